/* Roles for columns that no heading explains. */

#include <glib/gi18n.h>
#include <math.h>

#include "io/table/header.h"
#include "io/table/reader.h"

#define SAMPLE_ROWS 200
/* Fewer rows may count 1, 2, 3 by chance. */
#define SURE_ROW_NUMBERS 4
/* In any unit, a larger number is no thickness. */
#define THICKEST 60

typedef struct
{
  guint column;
  guint numbers, sizes, texts;
  double magnitude; /* the mean logarithm of its numbers */
  gboolean whole, counts_up;
} Profile;

static Profile
profile_column (const InlayReader *reader, const GArray *rows, guint column)
{
  static const InlayNotation any = { .decimal = '.', .unit = INLAY_NAMED_MM };
  Profile profile = { .column = column, .whole = TRUE, .counts_up = TRUE };
  double previous = NAN;

  for (guint i = 0; i < rows->len; i++)
    {
      const InlayCell *cell =
          inlay_table_get (reader->table, g_array_index (rows, guint, i), column);
      InlayLength lengths[INLAY_MAX_MEASURES];
      guint measures = inlay_cell_read_measures (cell, &any, lengths, NULL);
      guint count = 0;
      gboolean whole = inlay_cell_read_count (cell, &any, &count, NULL);

      if (measures == 1 || whole)
        {
          double number = whole ? count : inlay_length_in_unit (lengths[0], INLAY_UNIT_MM);

          profile.numbers++;
          profile.magnitude += (log (MAX (number, 0.01)) - profile.magnitude) / profile.numbers;
          profile.whole &= whole;
          profile.counts_up &= isnan (previous) ? number <= 1 : number == previous + 1;
          previous = number;
        }
      else if (measures > 1)
        profile.sizes++;
      else
        profile.texts += *cell->text != '\0';
    }
  return profile;
}

static void
give (InlayReader *reader, InlayRole role, GArray *profiles, guint index, GString *report)
{
  guint column = g_array_index (profiles, Profile, index).column;
  g_autofree char *name = inlay_reader_name_column (reader, column);

  reader->columns[role] = column;
  g_array_remove_index (profiles, index);
  g_string_append_printf (report, "%s%s: %s", report->len > 0 ? "; " : "", name,
                          inlay_role_title (role));
}

/* The faces are the neighbours with the largest numbers. */
static void
give_faces (InlayReader *reader, GArray *numeric, GString *report)
{
  const Profile *profiles = (const Profile *) numeric->data;
  guint best = 0;

  if (numeric->len < 2 || inlay_reader_has (reader, INLAY_ROLE_SIZE)
      || inlay_reader_has (reader, INLAY_ROLE_LENGTH)
      || inlay_reader_has (reader, INLAY_ROLE_WIDTH))
    return;
  for (guint i = 1; i + 1 < numeric->len; i++)
    if (profiles[i].magnitude + profiles[i + 1].magnitude
        > profiles[best].magnitude + profiles[best + 1].magnitude)
      best = i;
  give (reader, INLAY_ROLE_LENGTH, numeric, best, report);
  give (reader, INLAY_ROLE_WIDTH, numeric, best, report);
}

static void
give_quantity (InlayReader *reader, GArray *numeric, GString *report)
{
  const Profile *profiles = (const Profile *) numeric->data;
  guint best = INLAY_NO_INDEX;

  for (guint i = 0; i < numeric->len; i++)
    if (profiles[i].whole && profiles[i].magnitude >= 0
        && (best == INLAY_NO_INDEX || profiles[i].magnitude < profiles[best].magnitude))
      best = i;
  if (best != INLAY_NO_INDEX && !inlay_reader_has (reader, INLAY_ROLE_QUANTITY))
    give (reader, INLAY_ROLE_QUANTITY, numeric, best, report);
}

static void
give_first (InlayReader *reader, InlayRole role, GArray *profiles, GString *report)
{
  if (profiles->len > 0 && !inlay_reader_has (reader, role))
    give (reader, role, profiles, 0, report);
}

void
inlay_reader_guess_columns (InlayReader *reader, const gboolean *settled)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) numeric = g_array_new (FALSE, FALSE, sizeof (Profile));
  g_autoptr (GArray) sizes = g_array_new (FALSE, FALSE, sizeof (Profile));
  g_autoptr (GArray) texts = g_array_new (FALSE, FALSE, sizeof (Profile));
  g_autoptr (GString) report = g_string_new (NULL);
  gboolean headed = reader->reading->header != INLAY_NO_INDEX;

  for (guint row = headed ? reader->reading->header + 1 : 0;
       row < reader->table->n_rows && rows->len < SAMPLE_ROWS; row++)
    if (inlay_row_count_measures (reader->table, row) >= 2)
      g_array_append_val (rows, row);

  for (guint column = 0; column < reader->table->n_columns; column++)
    {
      if (settled[column] || reader->headings[column].role != INLAY_ROLE_NONE
          || (reader->headings[column].meanings & (INLAY_MEANS (TOTAL) | INLAY_MEANS (UNRELATED)))
                 != 0)
        continue;

      Profile profile = profile_column (reader, rows, column);

      if (profile.sizes > profile.numbers + profile.texts)
        g_array_append_val (sizes, profile);
      else if (profile.numbers >= MAX (profile.texts, 1))
        g_array_append_val (numeric, profile);
      else if (profile.texts > 0)
        g_array_append_val (texts, profile);
    }

  const Profile *first = (const Profile *) numeric->data;
  guint needed = sizes->len > 0 ? 1 : 3;

  if (numeric->len > 0 && first->column == 0 && first->counts_up
      && (numeric->len > needed || (numeric->len == needed && first->numbers >= SURE_ROW_NUMBERS)))
    g_array_remove_index (numeric, 0);

  if (!inlay_reader_has (reader, INLAY_ROLE_LENGTH))
    give_first (reader, INLAY_ROLE_SIZE, sizes, report);
  give_faces (reader, numeric, report);
  if (!headed)
    {
      give_quantity (reader, numeric, report);
      if (reader->list == INLAY_LIST_PIECES && numeric->len > 0
          && g_array_index (numeric, Profile, 0).magnitude < log (THICKEST))
        give_first (reader, INLAY_ROLE_THICKNESS, numeric, report);
      give_first (reader, INLAY_ROLE_NAME, texts, report);
      give_first (reader, INLAY_ROLE_MATERIAL, texts, report);
    }
  if (report->len > 0)
    inlay_reader_notice (reader, _ ("No header explains these columns, so they are guessed. %s"),
                         report->str);
}
