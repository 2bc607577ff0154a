/* Finds quantities that are spread over several columns: one for each material, or one each for the
 * left and the right hand. */

#include <glib/gi18n.h>

#include "io/import/columns/columns.h"

#define M INLAY_MEANS

static gboolean
holds_counts (const InlayColumns *columns, guint column)
{
  const InlayColumnContent *content = &columns->contents[column];

  return !columns->settled[column] && content->filled > 0 && content->numbers == content->filled
         && content->whole;
}

/* Such a title is "Left", "Qty R" or "LH". */
static gboolean
names_hand (const InlayImportState *state, guint column)
{
  const InlayColumnTitle *title = &state->titles[column];
  const char *text = inlay_table_cell (state->table, state->header, column);

  if (title->role == INLAY_ROLE_QUANTITY)
    return (title->meanings & (M (LEFT) | M (RIGHT))) != 0
           || g_regex_match_simple ("(?<!\\pL)[LR]H?(?!\\pL)", text, G_REGEX_CASELESS, 0);
  return title->role == INLAY_ROLE_NONE
         && (title->meanings == M (LEFT) || title->meanings == M (RIGHT)
             || g_regex_match_simple ("^[LR]H$", text, G_REGEX_CASELESS, 0));
}

static gboolean
names_material (const InlayImportState *state, guint column)
{
  const InlayColumnTitle *title = &state->titles[column];

  return (title->meanings & M (SUBSTANCE)) != 0 && inlay_column_title_is_unknown (title);
}

static guint
mark_columns (InlayImportState *state, const InlayColumns *columns,
              gboolean (*suits) (const InlayImportState *, guint))
{
  guint n_marked = 0;

  for (guint column = 0; column < state->table->n_columns; column++)
    {
      state->counts_in[column] = holds_counts (columns, column) && suits (state, column);
      n_marked += state->counts_in[column];
    }
  return n_marked;
}

static char *
name_marked_columns (const InlayImportState *state)
{
  GString *names = g_string_new (NULL);

  for (guint column = 0; column < state->table->n_columns; column++)
    if (state->counts_in[column])
      {
        g_autofree char *name = inlay_import_state_name_column (state, column);

        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", name);
      }
  return g_string_free (names, FALSE);
}

static InlayCountLayout
choose_layout (InlayImportState *state, const InlayColumns *columns)
{
  guint quantity = state->columns[INLAY_ROLE_QUANTITY];

  if (state->header == INLAY_NO_INDEX || state->list != INLAY_LIST_PIECES)
    return INLAY_COUNT_PLAIN;
  if (mark_columns (state, columns, names_hand) == 2
      && (quantity == INLAY_NO_INDEX || state->counts_in[quantity]))
    return INLAY_COUNT_BY_HAND;
  if (quantity == INLAY_NO_INDEX && !inlay_import_state_has_column (state, INLAY_ROLE_MATERIAL)
      && mark_columns (state, columns, names_material) >= 2)
    return INLAY_COUNT_BY_MATERIAL;
  return INLAY_COUNT_PLAIN;
}

void
inlay_import_state_find_count_columns (InlayImportState *state, InlayColumns *columns)
{
  state->count_layout = choose_layout (state, columns);
  for (guint column = 0; column < state->table->n_columns; column++)
    {
      state->counts_in[column] &= state->count_layout != INLAY_COUNT_PLAIN;
      columns->settled[column] |= state->counts_in[column];
    }

  g_autofree char *names = name_marked_columns (state);

  if (state->count_layout == INLAY_COUNT_BY_MATERIAL)
    inlay_import_state_notice (
        state, _ ("Each of these columns counts the pieces of a material: %s"), names);
  else if (state->count_layout == INLAY_COUNT_BY_HAND
           && inlay_import_state_has_column (state, INLAY_ROLE_QUANTITY))
    inlay_import_state_notice (state, _ ("These columns are added up as the quantity: %s"), names);
  else if (state->count_layout == INLAY_COUNT_BY_HAND)
    inlay_import_state_doubt (state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
                              _ ("These columns are added up as the quantity: %s. If they hold "
                                 "something else, add a column “Quantity”"),
                              names);
}
