/* Works out a file's decimal mark and its unit from all of its cells together. */

#include <glib/gi18n.h>
#include <math.h>

#include "io/table/numeral.h"
#include "io/table/reader.h"

/* No piece or sheet is this long, so in "764,500" the comma marks no thousands. */
#define ABSURD_LENGTH (100 * INLAY_METRE)
/* Nor is a sheet this thick, so "19" beside centimetres is in millimetres. */
#define ABSURD_THICKNESS (60 * INLAY_MILLIMETRE)
/* Sizes above this are not in inches, whatever the thickness is in. */
#define MOST_INCHES 200
/* Timber may be this many inches thick. */
#define THICKEST_INCHES 8

static const InlayRole faces[] = { INLAY_ROLE_LENGTH, INLAY_ROLE_WIDTH, INLAY_ROLE_SIZE };

typedef struct
{
  gboolean point, comma;
} Marks;

/* The sizes of a set of cells, as logarithms of nanometres if they have a unit. */
typedef struct
{
  guint count;
  double mean, most;
} Spread;

typedef struct
{
  InlayNamedUnit unit; /* the first named */
  gboolean fractions;
  Spread named, bare;
} Survey;

static double
unit_size (InlayNamedUnit unit)
{
  return (double) inlay_unit_size (inlay_named_unit_for_job (unit))
         * (unit == INLAY_NAMED_FT ? 12 : 1);
}

static InlayNamedUnit
own_unit (const InlayReader *reader, guint row, InlayRole role)
{
  InlayNamedUnit unit = inlay_cell_unit (inlay_reader_cell (reader, row, role));

  if (unit == INLAY_NAMED_NONE)
    unit = reader->headings[reader->columns[role]].unit;
  if (unit == INLAY_NAMED_NONE && inlay_reader_has (reader, INLAY_ROLE_UNIT))
    unit = inlay_word_unit (inlay_reader_cell (reader, row, INLAY_ROLE_UNIT)->text);
  return unit;
}

/* That of a heading over the faces, or of a title such as "All sizes in cm". */
static InlayNamedUnit
declared_unit (const InlayReader *reader)
{
  InlayMeanings subjects = INLAY_MEANS (SIZE) | INLAY_MEANS (UNIT);

  for (gsize i = 0; i < G_N_ELEMENTS (faces); i++)
    if (inlay_reader_has (reader, faces[i])
        && reader->headings[reader->columns[faces[i]]].unit != INLAY_NAMED_NONE)
      return reader->headings[reader->columns[faces[i]]].unit;

  for (guint row = 0; row < reader->table->n_rows; row++)
    {
      if (reader->reading->rows[row].fate != INLAY_ROW_SKIPPED)
        continue;

      g_autofree char *title = g_strjoin (" ", inlay_table_cell (reader->table, row, 0),
                                          inlay_table_cell (reader->table, row, 1), NULL);
      InlayPhrase phrase = inlay_phrase_read (title, -1);
      InlayNamedUnit unit = inlay_phrase_unit (&phrase);

      if (unit != INLAY_NAMED_NONE && strpbrk (title, "0123456789") == NULL
          && ((phrase.any & subjects) != 0 || g_str_has_suffix (g_strchomp (title), ")")))
        return unit;
    }
  return INLAY_NAMED_NONE;
}

static void
note_marks (const char *text, InlayNamedUnit unit, Marks *sure, Marks *likely)
{
  for (const char *at = text; (at = strpbrk (at, "0123456789")) != NULL;)
    {
      InlayNumeral numeral = inlay_numeral_scan (at);
      gboolean absurd =
          unit != INLAY_NAMED_NONE
          && ((double) g_ascii_strtoull (at, NULL, 10) * 1000 * unit_size (unit) >= ABSURD_LENGTH
              || (unit == INLAY_NAMED_IN && numeral.mark == '.'));
      Marks *marks = !numeral.valid ? NULL : !numeral.unsure ? sure : absurd ? likely : NULL;

      if (marks != NULL)
        {
          marks->point |= numeral.mark == '.';
          marks->comma |= numeral.mark == ',';
        }
      at = numeral.end;
    }
}

static char
find_decimal (const InlayReader *reader, InlayNamedUnit bare_unit)
{
  static const InlayRole roles[] = { INLAY_ROLE_LENGTH,    INLAY_ROLE_WIDTH,    INLAY_ROLE_SIZE,
                                     INLAY_ROLE_THICKNESS, INLAY_ROLE_QUANTITY, INLAY_ROLE_COST,
                                     INLAY_ROLE_MASS,      INLAY_ROLE_VALUE,    INLAY_ROLE_TRIM };
  Marks sure = { 0 };
  Marks likely = { 0 };

  for (guint row = 0; row < reader->table->n_rows; row++)
    for (gsize i = 0; i < G_N_ELEMENTS (roles) && inlay_reader_takes (reader, row); i++)
      {
        const InlayCell *cell = inlay_reader_cell (reader, row, roles[i]);

        if (cell->kind != INLAY_CELL_TEXT || strpbrk (cell->text, ".,") == NULL)
          continue;

        InlayNamedUnit unit = own_unit (reader, row, roles[i]);

        if (unit == INLAY_NAMED_NONE)
          unit = bare_unit;
        note_marks (cell->text, roles[i] <= INLAY_ROLE_SIZE ? unit : INLAY_NAMED_NONE, &sure,
                    &likely);
      }

  Marks marks = sure.point || sure.comma ? sure : likely;

  return marks.point == marks.comma ? 0 : marks.point ? '.' : ',';
}

static void
spread_add (Spread *spread, double size)
{
  spread->mean += (log (size) - spread->mean) / ++spread->count;
  spread->most = MAX (spread->most, size);
}

static void
survey_role (const InlayReader *reader, InlayRole role, Survey *survey)
{
  for (guint row = 0; row < reader->table->n_rows && inlay_reader_has (reader, role); row++)
    {
      if (!inlay_reader_takes (reader, row))
        continue;

      const InlayCell *cell = inlay_reader_cell (reader, row, role);
      InlayNamedUnit unit = own_unit (reader, row, role);
      InlayNotation notation = { reader->decimal != 0 ? reader->decimal : '.', 0,
                                 unit != INLAY_NAMED_NONE ? unit : INLAY_NAMED_MM };
      InlayLength lengths[INLAY_MAX_MEASURES];

      if (inlay_cell_read_measures (cell, &notation, lengths, NULL) == 0 || lengths[0] <= 0)
        continue;
      if (survey->unit == INLAY_NAMED_NONE)
        survey->unit = unit;
      survey->fractions |= inlay_cell_has_fraction (cell);
      if (unit != INLAY_NAMED_NONE)
        spread_add (&survey->named, (double) lengths[0]);
      else
        spread_add (&survey->bare, inlay_length_in_unit (lengths[0], INLAY_UNIT_MM));
    }
}

/* Where only some cells name a unit, the others are in it if that makes them of like size. */
static InlayNamedUnit
unit_of_bare_numbers (const Survey *survey, InlayNamedUnit fallback)
{
  double gap = survey->named.mean - survey->bare.mean;

  if (survey->bare.count == 0
      || fabs (gap - log (unit_size (survey->unit))) <= fabs (gap - log (unit_size (fallback))))
    return survey->unit;
  return fallback;
}

static InlayNamedUnit
guess_unit (InlayReader *reader, const Survey *thin, InlayNamedUnit fallback)
{
  Survey survey = { 0 };

  for (gsize i = 0; i < G_N_ELEMENTS (faces); i++)
    survey_role (reader, faces[i], &survey);

  InlayNamedUnit unit = fallback;

  if (survey.unit != INLAY_NAMED_NONE)
    unit = unit_of_bare_numbers (&survey, fallback);
  else if ((survey.fractions || thin->fractions || thin->unit == INLAY_NAMED_IN)
           && survey.bare.most <= MOST_INCHES)
    unit = INLAY_NAMED_IN;
  if (survey.bare.count > 0)
    inlay_reader_notice (reader, _ ("Sizes that name no unit are taken to be in %s"),
                         inlay_named_unit_name (unit));
  return unit;
}

void
inlay_reader_find_notation (InlayReader *reader, const InlayImportOptions *options)
{
  InlayNamedUnit fallback = inlay_named_unit_from (options->default_unit);
  InlayUnit chosen = INLAY_UNIT_MM;
  gboolean is_chosen = inlay_unit_from_name (options->unit, &chosen);
  InlayNamedUnit declared = declared_unit (reader);
  InlayNamedUnit unit =
      declared == INLAY_NAMED_NONE && is_chosen ? inlay_named_unit_from (chosen) : declared;
  Survey thin = { 0 };

  if (options->decimal != NULL)
    reader->decimal = g_str_equal (options->decimal, "comma") ? ',' : '.';
  else
    reader->decimal = find_decimal (reader, unit != INLAY_NAMED_NONE ? unit : fallback);

  survey_role (reader, INLAY_ROLE_THICKNESS, &thin);
  reader->unit = reader->thin_unit =
      unit != INLAY_NAMED_NONE ? unit : guess_unit (reader, &thin, fallback);
  reader->reading->job->unit = is_chosen ? chosen : inlay_named_unit_for_job (reader->unit);

  if (reader->unit == INLAY_NAMED_FT)
    reader->thin_unit = INLAY_NAMED_IN;
  if ((!is_chosen || declared != INLAY_NAMED_NONE) && !reader->loose_thickness
      && reader->unit != INLAY_NAMED_MM && thin.bare.count > 0 && !thin.fractions
      && exp (thin.bare.mean) * unit_size (reader->thin_unit) > ABSURD_THICKNESS
      && (reader->thin_unit != INLAY_NAMED_IN || thin.bare.most > THICKEST_INCHES))
    {
      reader->thin_unit = INLAY_NAMED_MM;
      inlay_reader_notice (reader, _ ("Thicknesses that name no unit are taken to be in mm"));
    }
}
