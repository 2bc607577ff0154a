/* Tells the user which columns are missing, guessed or not used, and which of that could change
 * the plan. */

#include <glib/gi18n.h>

#include "io/import/cells/profile.h"
#include "io/import/columns/columns.h"

#define M INLAY_MEANS

static void
report_faces (InlayImportState *state, const InlayColumns *columns)
{
  guint face =
      state->columns[inlay_import_state_has_column (state, INLAY_ROLE_SIZE) ? INLAY_ROLE_SIZE
                                                                            : INLAY_ROLE_LENGTH];
  gboolean has_width = inlay_import_state_has_column (state, INLAY_ROLE_SIZE)
                       || inlay_import_state_has_column (state, INLAY_ROLE_WIDTH);

  if (face == INLAY_NO_INDEX)
    inlay_import_state_refuse (
        state, state->is_correctable ? INLAY_NO_INDEX : state->header, INLAY_NO_INDEX, "%s",
        has_width ? _ ("No column holds the length. Head one “Length”, or say which it is")
                  : _ ("No columns hold a length and a width. Head them “Length” and "
                       "“Width”, or say which they are"));
  else if (!has_width)
    inlay_import_state_notice (state, "%s",
                               state->list == INLAY_LIST_PIECES
                                   ? _ ("No column holds a width, so the pieces are cut from bars")
                                   : _ ("No column holds a width, so the stock is bars"));
  else if (state->titles[face].meanings & M (FINISHED))
    inlay_import_state_notice (
        state, _ ("The file has finished sizes only, so they are the sizes to saw"));
  if (!inlay_import_state_has_column (state, INLAY_ROLE_QUANTITY)
      && state->list == INLAY_LIST_PIECES && state->count_layout == INLAY_COUNT_PLAIN
      && (face == INLAY_NO_INDEX || columns->contents[face].counted_sizes == 0))
    inlay_import_state_notice (state, _ ("No column holds a quantity, so each row is one piece"));
}

static void
report_guessed (InlayImportState *state, const InlayColumns *columns)
{
  g_autoptr (GString) list = g_string_new (NULL);
  guint first = INLAY_NO_INDEX;
  guint n_guessed = 0;

  for (guint column = 0; column < state->table->n_columns; column++)
    {
      InlayRole role = inlay_import_state_role_of (state, column);

      if (!columns->guessed[column] || role == INLAY_ROLE_NONE)
        continue;

      g_autofree char *name = inlay_import_state_name_column (state, column);

      if (role == INLAY_ROLE_NAME)
        {
          inlay_import_state_notice (state, _ ("Column %s is read as “%s”"), name,
                                     inlay_role_title (role));
          continue;
        }
      first = MIN (first, column);
      g_string_append_printf (list, "%s%s: %s", n_guessed++ > 0 ? "; " : "", name,
                              inlay_role_title (role));
    }
  if (n_guessed > 0)
    inlay_import_state_doubt (state, INLAY_SETTLED_BY_COLUMNS, first,
                              ngettext ("This column is guessed from its cells. %s",
                                        "These columns are guessed from their cells. %s",
                                        n_guessed),
                              list->str);
}

static const char *
sample_cell (const InlayImportState *state, const InlayColumns *columns, guint index, guint column)
{
  return inlay_table_cell (state->table, g_array_index (columns->rows, guint, index), column);
}

static gboolean
repeats_role (const InlayImportState *state, const InlayColumns *columns, guint column,
              InlayRole role)
{
  for (guint i = 0; i < columns->rows->len; i++)
    if (!g_str_equal (sample_cell (state, columns, i, column),
                      sample_cell (state, columns, i, state->columns[role])))
      return FALSE;
  return TRUE;
}

/* Tells whether the column tells apart two rows that would share a sheet. */
static gboolean
divides_material (const InlayImportState *state, const InlayColumns *columns, guint column)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < columns->rows->len; i++)
    {
      guint row = g_array_index (columns->rows, guint, i);
      const char *text = inlay_table_cell (state->table, row, column);

      if (*text == '\0')
        continue;

      char *key = g_strjoin ("\n", inlay_import_state_cell (state, row, INLAY_ROLE_THICKNESS)->text,
                             inlay_import_state_cell (state, row, INLAY_ROLE_MATERIAL)->text,
                             inlay_import_state_cell (state, row, INLAY_ROLE_PROFILE)->text,
                             state->sections->rows[row].material, NULL);
      const char *before = g_hash_table_lookup (seen, key);

      g_hash_table_insert (seen, key, (gpointer) text);
      if (before != NULL && !g_str_equal (before, text))
        return TRUE;
    }
  return FALSE;
}

/* A column of sizes is left out without doubt if its column title ranks below one that took its
 * place.
 */
static gboolean
may_hold_size (const InlayImportState *state, const InlayColumns *columns, guint column)
{
  const InlayColumnTitle *title = &state->titles[column];
  guint size = state->columns[INLAY_ROLE_SIZE];
  guint material = state->columns[INLAY_ROLE_MATERIAL];

  /* The size of a tube may be only its profile, with its length in another column. */
  if (size != INLAY_NO_INDEX && material != INLAY_NO_INDEX
      && columns->contents[material].profiles > 0
      && (title->meanings & (M (LENGTH) | M (TOTAL) | M (EDGE) | M (UNRELATED))) == M (LENGTH))
    return TRUE;
  if (size != INLAY_NO_INDEX && columns->guessed[size] && columns->contents[column].sizes > 0
      && inlay_column_title_is_unknown (title))
    return (state->titles[size].meanings & M (SAWN)) == 0;
  if (title->role != INLAY_ROLE_LENGTH || columns->contents[column].numbers == 0
      || columns->contents[column].most == 0)
    return FALSE;
  for (InlayRole role = INLAY_ROLE_LENGTH; role <= INLAY_ROLE_SIZE; role++)
    {
      if (!inlay_import_state_has_column (state, role))
        continue;

      const InlayColumnTitle *used = &state->titles[state->columns[role]];
      gboolean is_rival = role == INLAY_ROLE_SIZE || used->extents[0] == title->extents[0];

      if (repeats_role (state, columns, column, role)
          || (is_rival && (used->rank > title->rank || columns->settled[state->columns[role]])))
        return FALSE;
    }
  return (title->meanings & INLAY_MEANS_NO_ROLE) == 0;
}

static gboolean
may_hold_quantity (const InlayImportState *state, const InlayColumns *columns, guint column)
{
  const InlayColumnTitle *title = &state->titles[column];
  const InlayColumnContent *content = &columns->contents[column];
  guint used = state->columns[INLAY_ROLE_QUANTITY];

  if (!inlay_content_is_numeric (content) || !content->whole)
    return FALSE;
  if (used != INLAY_NO_INDEX && state->titles[used].is_per_assembly && content->most > 1
      && (title->numeric_role == INLAY_ROLE_QUANTITY || inlay_column_title_is_unknown (title))
      && !(content->counts_up && column == 0))
    return TRUE;
  if (used != INLAY_NO_INDEX && state->titles[column].is_per_assembly
      && (state->titles[used].meanings & M (TOTAL)) != 0)
    return FALSE;
  if (used != INLAY_NO_INDEX)
    return !columns->settled[used] && !repeats_role (state, columns, column, INLAY_ROLE_QUANTITY)
           && (title->role == INLAY_ROLE_QUANTITY
               || (columns->guessed[used] && inlay_column_title_is_unknown (title)
                   && !content->counts_up));
  if (content->counts_up && (column == 0 || content->numbers > 2))
    return FALSE;
  return title->numeric_role == INLAY_ROLE_QUANTITY
         || (title->meanings & (M (QUANTITY) | M (SUBSTANCE))) != 0
         || (title->meanings & ~M (FILLER)) == M (TOTAL)
         || (inlay_column_title_is_unknown (title) && title->unit == INLAY_NAMED_NONE
             && !title->is_axis);
}

static gboolean
may_hold_material (const InlayImportState *state, const InlayColumns *columns, guint column)
{
  const InlayColumnTitle *title = &state->titles[column];
  const InlayColumnContent *content = &columns->contents[column];
  gboolean has_material = inlay_import_state_has_column (state, INLAY_ROLE_MATERIAL);
  gboolean is_unknown = inlay_column_title_is_unknown (title);
  gboolean has_profile = inlay_import_state_has_column (state, INLAY_ROLE_PROFILE);
  gboolean lists_bars = !inlay_import_state_has_column (state, INLAY_ROLE_WIDTH)
                        && !inlay_import_state_has_column (state, INLAY_ROLE_SIZE);
  gboolean suggests = FALSE;

  /* Each material may have a column of its own, in which its pieces are ticked. */
  if (!has_material && (title->meanings & (M (SUBSTANCE) | M (EDGE))) == M (SUBSTANCE)
      && content->filled < columns->rows->len)
    return TRUE;
  if (inlay_content_is_switch (content)
      || (has_material && columns->settled[state->columns[INLAY_ROLE_MATERIAL]]))
    return FALSE;
  if (lists_bars && content->profiles > 0)
    suggests = is_unknown || !has_profile;
  else if (lists_bars && has_profile && is_unknown && inlay_content_is_numeric (content))
    suggests = !content->counts_up; /* It may give the wall of a tube. */
  else if (title->role == INLAY_ROLE_MATERIAL)
    suggests = (title->meanings & M (DESCRIPTION)) == 0;
  else if (inlay_content_names_materials (content))
    suggests = (title->meanings & M (EDGE)) == 0 && (is_unknown || !has_material);
  else if (!has_material && content->texts > content->numbers)
    suggests =
        is_unknown
        && (content->substances > 0
            || (content->distinct < content->filled && (title->meanings & M (FINISHED)) == 0));
  return suggests && divides_material (state, columns, column);
}

/* Returns FALSE if leaving the column out cannot change the plan. */
static gboolean
doubt_unused (InlayImportState *state, const InlayColumns *columns, guint column, const char *name)
{
  if (columns->settled[column])
    return FALSE;
  if (may_hold_size (state, columns, column))
    inlay_import_state_doubt (state, INLAY_SETTLED_BY_COLUMNS, column,
                              _ ("Column %s is not used, but may hold a size"), name);
  else if (may_hold_quantity (state, columns, column))
    inlay_import_state_doubt (state, INLAY_SETTLED_BY_COLUMNS, column,
                              _ ("Column %s is not used, but may hold the quantity"), name);
  else if (may_hold_material (state, columns, column))
    inlay_import_state_doubt (state, INLAY_SETTLED_BY_COLUMNS, column,
                              _ ("Column %s is not used, but may hold the material"), name);
  else
    return FALSE;
  return TRUE;
}

/* Returns the column from which the header repeats, or the number of columns if it does not. */
static guint
find_second_table (const InlayImportState *state, const InlayColumns *columns)
{
  const InlayTable *table = state->table;
  guint first = state->is_markdown ? 1 : 0;
  guint last_used = 0;

  for (InlayRole role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
    if (inlay_import_state_has_column (state, role))
      last_used = MAX (last_used, state->columns[role]);
  for (guint start = last_used + 1; state->header != INLAY_NO_INDEX && start < table->n_columns;
       start++)
    {
      gboolean repeats = TRUE;

      for (guint column = first; column <= last_used && repeats; column++)
        repeats =
            g_ascii_strcasecmp (inlay_table_cell (table, state->header, column),
                                inlay_table_cell (table, state->header, start + column - first))
            == 0;
      if (repeats && last_used > first && !columns->settled[start])
        return start;
    }
  return table->n_columns;
}

static void
report_unused (InlayImportState *state, const InlayColumns *columns)
{
  g_autoptr (GString) unused = g_string_new (NULL);
  guint n_unused = 0;
  guint end = find_second_table (state, columns);

  if (end < state->table->n_columns)
    {
      g_autofree char *name = inlay_import_state_name_column (state, end);

      inlay_import_state_doubt (
          state, INLAY_SETTLED_BY_FILE, end,
          _ ("A second table starts in column %s, and is not read. Move it below the first"), name);
    }
  for (guint column = 0; column < end; column++)
    if (inlay_import_state_role_of (state, column) == INLAY_ROLE_NONE && !state->counts_in[column]
        && columns->contents[column].filled > 0)
      {
        g_autofree char *name = inlay_import_state_name_column (state, column);

        if (!doubt_unused (state, columns, column, name))
          g_string_append_printf (unused, "%s%s", n_unused++ > 0 ? ", " : "", name);
      }
  if (n_unused > 0)
    inlay_import_state_notice (
        state, ngettext ("This column is not used: %s", "These columns are not used: %s", n_unused),
        unused->str);
}

/* Without a column for quantities, a list may have them in its names, as in "Leg ×4". */
static void
report_counts_in_names (InlayImportState *state, const InlayColumns *columns)
{
  guint column = state->columns[INLAY_ROLE_NAME];

  if (inlay_import_state_has_column (state, INLAY_ROLE_QUANTITY) || column == INLAY_NO_INDEX)
    return;

  for (guint i = 0; i < columns->rows->len; i++)
    if (inlay_text_holds_count (sample_cell (state, columns, i, column)))
      {
        inlay_import_state_doubt (
            state, INLAY_SETTLED_BY_FILE, column,
            _ ("The name in row %u seems to hold a quantity, which is not used. Give quantities a "
               "column of their own"),
            inlay_table_row (state->table, g_array_index (columns->rows, guint, i))->number);
        return;
      }
}

/* Without a column for materials, a list may have them in its names, as in "Back (6 mm MDF)". */
static void
report_materials_in_names (InlayImportState *state, const InlayColumns *columns)
{
  guint column = state->columns[INLAY_ROLE_NAME];
  gboolean lacks_thickness = !inlay_import_state_has_column (state, INLAY_ROLE_THICKNESS)
                             && !inlay_import_state_has_column (state, INLAY_ROLE_PROFILE);

  if (state->list != INLAY_LIST_PIECES || inlay_import_state_has_column (state, INLAY_ROLE_MATERIAL)
      || column == INLAY_NO_INDEX || columns->rows->len < 2
      || (columns->contents[column].substances == 0 && !lacks_thickness))
    return;
  for (guint i = 0; i < columns->rows->len; i++)
    {
      guint row = g_array_index (columns->rows, guint, i);
      g_autofree char *material =
          inlay_text_find_material (sample_cell (state, columns, i, column));

      if (material != NULL && !inlay_text_names_sure_profile (material)
          && state->sections->rows[row].material == NULL)
        {
          inlay_import_state_doubt (
              state, INLAY_SETTLED_BY_FILE, column,
              _ ("The name in row %u seems to hold a material, which is not used. Give "
                 "materials a column of their own"),
              inlay_table_row (state->table, row)->number);
          return;
        }
    }
}

/* Such a list has its column titles down the first column, and so only guesses for its faces. */
static gboolean
runs_across (const InlayImportState *state, const InlayColumns *columns)
{
  guint length = state->columns[INLAY_ROLE_LENGTH];
  InlayMeanings seen = 0;

  if (length != INLAY_NO_INDEX && !columns->guessed[length])
    return FALSE;
  for (guint i = 0; i < columns->rows->len; i++)
    {
      InlayColumnTitle title =
          inlay_column_title_read (sample_cell (state, columns, i, state->is_markdown ? 1 : 0));

      if (title.role == INLAY_ROLE_LENGTH
          && (title.meanings & (INLAY_MEANS_NO_ROLE | M (INITIAL) | M (PART) | M (SHEET))) == 0)
        seen |= title.meanings;
    }
  return (seen & M (WIDTH)) != 0 && (seen & (M (LENGTH) | M (HEIGHT))) != 0;
}

void
inlay_import_state_report_columns (InlayImportState *state, const InlayColumns *columns)
{
  if (!inlay_import_state_has_column (state, INLAY_ROLE_SIZE) && runs_across (state, columns))
    {
      inlay_import_state_refuse (
          state, INLAY_NO_INDEX, INLAY_NO_INDEX,
          _ ("The headings run down the first column. Transpose the table, so that "
             "they stand in one row"));
      return;
    }
  report_guessed (state, columns);
  report_faces (state, columns);
  report_unused (state, columns);
  report_counts_in_names (state, columns);
  report_materials_in_names (state, columns);
}
