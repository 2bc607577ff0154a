/* Works out a file's decimal mark and its unit from all of its cells together. */

#include <glib/gi18n.h>
#include <math.h>

#include "io/import/cells/numeral.h"
#include "io/import/cells/unit-guess.h"
#include "io/import/rows/bar-rows.h"
#include "io/import/state.h"

/* No piece or sheet is this long, so in "764,500" the comma marks no thousands. */
#define ABSURD_LENGTH (100 * INLAY_METRE)
/* Nor is a sheet this thick, so "19" beside centimetres is in millimetres. */
#define ABSURD_THICKNESS (60 * INLAY_MILLIMETRE)
/* Few parts are longer, so 23 beside "8 ft" is not in feet. */
#define MAX_LIKELY_LENGTH (5 * INLAY_METRE)
/* Timber may be this many inches thick. */
#define MAX_THICKNESS_INCHES 8

static const InlayRole faces[] = { INLAY_ROLE_LENGTH, INLAY_ROLE_WIDTH, INLAY_ROLE_SIZE };

typedef struct
{
  gboolean point, comma;
} Marks;

/* This holds what the numbers of a file show of its decimal mark. */
typedef struct
{
  Marks sure;         /* A number such as 71,6 leaves no doubt. */
  Marks likely;       /* A number such as 764,500 would be absurd as thousands. */
  const char *unsure; /* This is the first cell that could be read either way, or NULL. */
} Clues;

/* This holds the sizes of a set of cells, as logarithms of nanometres if they have a unit. */
typedef struct
{
  guint count;
  double mean, most;
} Spread;

typedef struct
{
  InlayNamedUnit unit; /* This is the first unit that is named. */
  gboolean fractions;
  Spread named, bare;
} Survey;

static double
unit_size (InlayNamedUnit unit)
{
  return (double) inlay_named_unit_size (unit);
}

static InlayNamedUnit
own_unit (const InlayImportState *state, guint row, InlayRole role)
{
  InlayCell cell = inlay_row_size_cell (state, row, role);
  InlayNamedUnit unit = inlay_cell_unit (&cell);

  if (unit == INLAY_NAMED_NONE)
    unit = state->titles[state->columns[role]].unit;
  if (unit == INLAY_NAMED_NONE && inlay_import_state_has_column (state, INLAY_ROLE_UNIT))
    unit = inlay_word_unit (inlay_import_state_cell (state, row, INLAY_ROLE_UNIT)->text);
  return unit;
}

/* Returns the unit in the title of a column of sizes, or in a line such as "All sizes in cm". */
static InlayNamedUnit
declared_unit (const InlayImportState *state)
{
  InlayMeanings subjects = INLAY_MEANS (SIZE) | INLAY_MEANS (UNIT);

  for (gsize i = 0; i < G_N_ELEMENTS (faces); i++)
    if (inlay_import_state_has_column (state, faces[i])
        && state->titles[state->columns[faces[i]]].unit != INLAY_NAMED_NONE)
      return state->titles[state->columns[faces[i]]].unit;

  for (guint row = 0; row < state->table->n_rows; row++)
    {
      if (state->result->rows[row].status != INLAY_ROW_SKIPPED)
        continue;

      g_autofree char *title = g_strjoin (" ", inlay_table_cell (state->table, row, 0),
                                          inlay_table_cell (state->table, row, 1), NULL);
      InlayPhrase phrase = inlay_phrase_read (title, -1);
      InlayNamedUnit unit = inlay_phrase_unit (&phrase);

      if (unit != INLAY_NAMED_NONE && strpbrk (title, "0123456789") == NULL
          && ((phrase.any & subjects) != 0 || g_str_has_suffix (g_strchomp (title), ")")))
        return unit;
    }
  return INLAY_NAMED_NONE;
}

static void
note_marks (const char *text, InlayNamedUnit unit, Clues *clues)
{
  for (const char *at = text; (at = strpbrk (at, "0123456789")) != NULL;)
    {
      InlayNumeral numeral = inlay_numeral_scan (at);
      gboolean absurd =
          unit != INLAY_NAMED_NONE
          && ((double) g_ascii_strtoull (at, NULL, 10) * 1000 * unit_size (unit) >= ABSURD_LENGTH
              || (unit == INLAY_NAMED_IN && numeral.mark == '.'));
      Marks *marks = !numeral.valid    ? NULL
                     : !numeral.unsure ? &clues->sure
                     : absurd          ? &clues->likely
                                       : NULL;

      if (numeral.valid && marks == NULL && clues->unsure == NULL)
        clues->unsure = text;
      if (marks != NULL)
        {
          marks->point |= numeral.mark == '.';
          marks->comma |= numeral.mark == ',';
        }
      at = numeral.end;
    }
}

static Clues
find_clues (const InlayImportState *state, InlayNamedUnit bare_unit)
{
  static const InlayRole roles[] = { INLAY_ROLE_LENGTH,    INLAY_ROLE_WIDTH,    INLAY_ROLE_SIZE,
                                     INLAY_ROLE_THICKNESS, INLAY_ROLE_QUANTITY, INLAY_ROLE_COST,
                                     INLAY_ROLE_MASS,      INLAY_ROLE_VALUE,    INLAY_ROLE_TRIM };
  Clues clues = { 0 };

  for (guint row = 0; row < state->table->n_rows; row++)
    for (gsize i = 0; i < G_N_ELEMENTS (roles) && inlay_import_state_reads_row (state, row); i++)
      {
        const InlayCell *cell = inlay_import_state_cell (state, row, roles[i]);

        if (cell->kind != INLAY_CELL_TEXT || strpbrk (cell->text, ".,") == NULL)
          continue;

        InlayNamedUnit unit = own_unit (state, row, roles[i]);

        if (unit == INLAY_NAMED_NONE)
          unit = bare_unit;
        note_marks (cell->text, roles[i] <= INLAY_ROLE_SIZE ? unit : INLAY_NAMED_NONE, &clues);
      }
  return clues;
}

/* Returns 0 if the clues show neither mark, or both. */
static char
decimal_mark (const Clues *clues)
{
  Marks marks = clues->sure.point || clues->sure.comma ? clues->sure : clues->likely;

  return marks.point == marks.comma ? 0 : marks.point ? '.' : ',';
}

static void
spread_add (Spread *spread, double size)
{
  spread->mean += (log (size) - spread->mean) / ++spread->count;
  spread->most = MAX (spread->most, size);
}

/* Reads a cell's lengths, taking bare numbers as millimetres. Returns how many there are. */
static guint
read_lengths (const InlayImportState *state, guint row, InlayRole role, InlayNamedUnit *unit,
              InlayLength lengths[INLAY_MAX_MEASURES])
{
  *unit = INLAY_NAMED_NONE;
  if (*inlay_import_state_cell (state, row, role)->text == '\0')
    return 0;
  *unit = own_unit (state, row, role);

  InlayNotation notation = { state->decimal != 0 ? state->decimal : '.', 0,
                             *unit != INLAY_NAMED_NONE ? *unit : INLAY_NAMED_MM };
  InlayCell cell = inlay_row_size_cell (state, row, role);
  guint count = inlay_cell_read_measures (&cell, &notation, lengths, NULL);

  return count > 0 && lengths[0] > 0 ? count : 0;
}

static void
survey_role (const InlayImportState *state, InlayRole role, Survey *survey)
{
  for (guint row = 0; row < state->table->n_rows && inlay_import_state_has_column (state, role);
       row++)
    {
      if (!inlay_import_state_reads_row (state, row))
        continue;

      const InlayCell *cell = inlay_import_state_cell (state, row, role);
      InlayNamedUnit unit = INLAY_NAMED_NONE;
      InlayLength lengths[INLAY_MAX_MEASURES];

      if (read_lengths (state, row, role, &unit, lengths) == 0)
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

  if (survey->bare.most * unit_size (survey->unit) > MAX_LIKELY_LENGTH)
    return fallback;
  if (survey->bare.count == 0
      || fabs (gap - log (unit_size (survey->unit))) <= fabs (gap - log (unit_size (fallback))))
    return survey->unit;
  return fallback;
}

/* Leaves the smallest of a row's three sides last. */
static void
sort_thinnest_last (double sides[3])
{
  for (guint i = 0; i < 2; i++)
    if (sides[i] < sides[2])
      {
        double thinner = sides[i];

        sides[i] = sides[2];
        sides[2] = thinner;
      }
}

static void
add_bare_row (const InlayImportState *state, guint row, InlayBareSizes *sizes)
{
  double sides[3] = { 0 };
  guint n_sides = 0;
  InlayNamedUnit unit = INLAY_NAMED_NONE;
  InlayLength lengths[INLAY_MAX_MEASURES];

  for (gsize i = 0; i < G_N_ELEMENTS (faces); i++)
    {
      guint count = read_lengths (state, row, faces[i], &unit, lengths);

      for (guint k = 0; k < count && unit == INLAY_NAMED_NONE && n_sides < G_N_ELEMENTS (sides);
           k++)
        sides[n_sides++] = inlay_length_in_unit (lengths[k], INLAY_UNIT_MM);
    }
  if (n_sides < 3 && read_lengths (state, row, INLAY_ROLE_THICKNESS, &unit, lengths) == 1)
    {
      double thickness = inlay_length_in_unit (lengths[0], INLAY_UNIT_MM);

      if (unit == INLAY_NAMED_NONE)
        sides[2] = thickness;
      else
        sizes->named_thickest = MAX (sizes->named_thickest, thickness);
    }
  if (n_sides == 3 || (n_sides == 2 && state->thickness_may_be_face))
    {
      sort_thinnest_last (sides);
      sizes->one_unit = TRUE;
    }
  sizes->nominal_lumber = sizes->nominal_lumber || inlay_row_has_nominal_size (state, row);
  inlay_bare_sizes_add (sizes, sides[0], sides[1], sides[2]);
}

/* `all` and `thin` are the surveys of the faces and of the thicknesses. */
static InlayUnitGuess
guess_units (const InlayImportState *state, const InlayImportOptions *options, const Survey *all,
             const Survey *thin)
{
  InlayBareSizes sizes = { .inch_notation =
                               all->fractions || thin->fractions || thin->unit == INLAY_NAMED_IN };
  InlayImportOptions preferences = *options;

  for (guint row = 0; row < state->table->n_rows; row++)
    if (inlay_import_state_reads_row (state, row))
      add_bare_row (state, row, &sizes);
  if (all->unit != INLAY_NAMED_NONE)
    preferences.default_unit = all->unit >= INLAY_NAMED_IN ? INLAY_UNIT_IN : INLAY_UNIT_MM;

  InlayUnitGuess guess = inlay_unit_guess (&sizes, &preferences);

  if (all->unit != INLAY_NAMED_NONE)
    {
      InlayNamedUnit unit = unit_of_bare_numbers (all, guess.faces);

      return (InlayUnitGuess){ unit, unit,
                               unit != all->unit     ? all->unit
                               : unit != guess.faces ? guess.faces
                                                     : INLAY_NAMED_NONE };
    }
  if (all->bare.count == 0)
    guess.faces = guess.thickness = inlay_named_unit_from (options->default_unit);
  return guess;
}

static const char *
unit_in_sentence (InlayNamedUnit unit)
{
  /* Translators: this completes "Sizes that name no unit are taken to be in". */
  return unit == INLAY_NAMED_IN ? _ ("inches") : inlay_named_unit_name (unit);
}

/* Millimetres, inches that are written as fractions and the unit of the pieces are all routine, so
 * long as the sizes are believable in no other unit. */
static void
report_guess (InlayImportState *state, const InlayImportOptions *options, InlayUnitGuess guess,
              gboolean fractions)
{
  const char *name = unit_in_sentence (guess.faces);
  gboolean as_job = guess.faces == inlay_named_unit_from (options->default_unit);
  gboolean routine = state->list == INLAY_LIST_STOCK
                         ? as_job
                         : guess.faces == (fractions ? INLAY_NAMED_IN : INLAY_NAMED_MM);

  if (options->beside_pieces && !as_job)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_UNIT, INLAY_NO_INDEX,
        _ ("Sizes that name no unit are taken to be in %s, though the pieces are in %s"), name,
        unit_in_sentence (inlay_named_unit_from (options->default_unit)));
  else if (guess.rival != INLAY_NAMED_NONE)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_UNIT, INLAY_NO_INDEX,
        _ ("Sizes that name no unit are taken to be in %s, but could be in %s"), name,
        unit_in_sentence (guess.rival));
  else if (routine)
    inlay_import_state_notice (state, _ ("Sizes that name no unit are taken to be in %s"), name);
  else
    inlay_import_state_doubt (state, INLAY_SETTLED_BY_UNIT, INLAY_NO_INDEX,
                              _ ("Sizes that name no unit are taken to be in %s"), name);
}

/* Sets the state's units for a file that declares none. */
static void
choose_units (InlayImportState *state, const InlayImportOptions *options, const Survey *thin)
{
  Survey all = { 0 };

  for (gsize i = 0; i < G_N_ELEMENTS (faces); i++)
    survey_role (state, faces[i], &all);

  InlayUnitGuess guess = guess_units (state, options, &all, thin);

  state->unit = guess.faces;
  state->thin_unit = guess.thickness;
  if (all.bare.count > 0)
    report_guess (state, options, guess, all.fractions || thin->fractions);
}

/* Thicknesses are often in another unit than the faces: 19 beside centimetres, 3/4 beside
 * millimetres. */
static void
correct_thickness_unit (InlayImportState *state, const Survey *thin)
{
  InlayNamedUnit expected = state->unit == INLAY_NAMED_FT ? INLAY_NAMED_IN : state->unit;

  if (thin->bare.count == 0 || state->thickness_may_be_face)
    return;
  if (thin->fractions && thin->bare.most <= MAX_THICKNESS_INCHES)
    state->thin_unit = INLAY_NAMED_IN;
  else if (exp (thin->bare.mean) * unit_size (state->thin_unit) > ABSURD_THICKNESS
           && (state->thin_unit != INLAY_NAMED_IN || thin->bare.most > MAX_THICKNESS_INCHES))
    state->thin_unit = INLAY_NAMED_MM;
  if (state->thin_unit != expected)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, state->columns[INLAY_ROLE_THICKNESS],
        _ ("Thicknesses that name no unit are taken to be in %s. If they are not, "
           "name their unit in the heading"),
        unit_in_sentence (state->thin_unit));
}

/* Decides on numbers such as 11.250 that nothing else explains. Their point is a decimal one if the
 * sizes turned out to be in inches. */
static void
choose_decimal (InlayImportState *state, const char *unsure)
{
  if (state->unit == INLAY_NAMED_IN)
    {
      Clues clues = find_clues (state, INLAY_NAMED_IN);

      state->decimal = decimal_mark (&clues);
    }

  g_autofree char *simple =
      inlay_numerals_simplify (unsure, state->decimal, state->table->separator, NULL);

  /* A number that cannot be read at all becomes a fault of its row. */
  if (simple != NULL)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_DECIMAL, INLAY_NO_INDEX,
        _ ("“%s” is read as %s, though its mark could also stand for thousands"), unsure, simple);
}

void
inlay_import_state_find_notation (InlayImportState *state, const InlayImportOptions *options)
{
  InlayUnit chosen = INLAY_UNIT_MM;
  gboolean is_chosen = inlay_unit_from_name (options->unit, &chosen);
  InlayNamedUnit declared = declared_unit (state);
  InlayNamedUnit unit =
      declared == INLAY_NAMED_NONE && is_chosen ? inlay_named_unit_from (chosen) : declared;
  Clues clues = find_clues (state, unit != INLAY_NAMED_NONE ? unit : INLAY_NAMED_MM);
  Survey thin = { 0 };

  if (options->decimal != NULL)
    state->decimal = g_str_equal (options->decimal, "comma") ? ',' : '.';
  else
    state->decimal = decimal_mark (&clues);

  survey_role (state, INLAY_ROLE_THICKNESS, &thin);
  state->unit = state->thin_unit = unit;
  if (unit == INLAY_NAMED_NONE)
    choose_units (state, options, &thin);
  if (state->thin_unit == INLAY_NAMED_FT)
    state->thin_unit = INLAY_NAMED_IN;
  if (!is_chosen || declared != INLAY_NAMED_NONE)
    correct_thickness_unit (state, &thin);
  if (state->decimal == 0 && clues.unsure != NULL)
    choose_decimal (state, clues.unsure);
  state->result->job->unit = is_chosen ? chosen : inlay_named_unit_for_job (state->unit);
}
