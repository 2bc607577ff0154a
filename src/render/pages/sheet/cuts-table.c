/* The printed list of a sheet's cuts. */

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "render/pages/sheet/tables.h"
#include "text/cuts.h"

/* A row stands for one cut, or for several that slice like parts off one panel. */
typedef struct
{
  guint first, n_cuts;
  InlayCutSide first_measured;
  InlayCutSides last;
} Row;

static const InlaySawStep *
get_step (const InlayPrintedSheet *printed, guint index)
{
  return &g_array_index (printed->steps, InlaySawStep, index);
}

static InlayCutSides
get_sides (const InlayPrintedSheet *printed, guint index)
{
  return inlay_cut_sides (printed->job, printed->sheet, printed->steps, index);
}

/* Tells whether the cut after the row repeats the row's last one on what that has left. */
static gboolean
is_repeated (const InlayPrintedSheet *printed, const Row *row)
{
  if (row->last.rest.kind != INLAY_SIDE_NEXT)
    return FALSE;

  const InlaySawStep *first = get_step (printed, row->first), *next = first + row->n_cuts;
  InlayCutSide before = row->last.measured;
  InlayCutSide after = get_sides (printed, row->first + row->n_cuts).measured;

  return next->run_length == 0 && next->kind == first->kind
         && inlay_step_edge (next) == inlay_step_edge (first) && after.kind == before.kind
         && after.number == before.number + (before.kind == INLAY_SIDE_SET_ASIDE);
}

static Row
find_row (const InlayPrintedSheet *printed, guint first)
{
  InlayCutSides sides = get_sides (printed, first);
  Row row = { first, 1, sides.measured, sides };

  while (is_repeated (printed, &row))
    row.last = get_sides (printed, first + row.n_cuts++);
  return row;
}

static const char *
edge_name (InlayEdge edge)
{
  const char *const names[INLAY_N_EDGES] = {
    /* Translators: the edge of a panel that a cut is measured from. Keep it short. */
    [INLAY_EDGE_LEFT] = C_ ("fence edge", "left"),
    [INLAY_EDGE_RIGHT] = C_ ("fence edge", "right"),
    [INLAY_EDGE_BOTTOM] = C_ ("fence edge", "bottom"),
    [INLAY_EDGE_TOP] = C_ ("fence edge", "top"),
  };

  return names[edge];
}

static char *
describe_measure (const InlaySawStep *step, InlayUnit unit)
{
  if (!inlay_step_takes_off (step))
    return inlay_length_format (step->fence, unit);

  g_autofree char *amount = inlay_length_format (step->trim, unit);

  /* Translators: an instruction for a trim cut; %s is a length. Keep it short. */
  return g_strdup_printf (_ ("take %s off"), amount);
}

static char *
describe_measured (const Row *row)
{
  g_autofree char *first = inlay_cut_side_name (row->first_measured);
  g_autofree char *last = inlay_cut_side_name (row->last.measured);

  if (row->n_cuts == 1)
    return g_steal_pointer (&first);
  return row->first_measured.kind == INLAY_SIDE_SET_ASIDE
             ? g_strdup_printf ("%s–%s", first, last)
             : g_strdup_printf ("%u × %s", row->n_cuts, first);
}

static void
add_row (InlayPageTable *table, const InlayPrintedSheet *printed, const Row *row)
{
  const InlaySawStep *step = get_step (printed, row->first);
  InlayUnit unit = printed->job->unit;
  gboolean trims_again = step->is_trim && row->first > 0 && step->trim == step[-1].trim;

  if (step->run_length == 0 || trims_again)
    inlay_page_table_continue_group (table);
  if (row->n_cuts == 1)
    inlay_page_table_add_count (table, row->first + 1);
  else
    inlay_page_table_take (table,
                           g_strdup_printf ("%u–%u", row->first + 1, row->first + row->n_cuts));
  inlay_page_table_add (table, inlay_describe_cut_kind (step));
  inlay_page_table_take (table, step->picks_up > 0 ? inlay_panel_letters (step->picks_up) : NULL);
  inlay_page_table_take (table, inlay_size_format (step->panel.length, step->panel.width, unit));
  inlay_page_table_take (table, describe_measure (step, unit));
  inlay_page_table_add (table, edge_name (inlay_step_edge (step)));
  inlay_page_table_take (table, describe_measured (row));
  inlay_page_table_take (table, inlay_cut_side_name (row->last.rest));
}

InlayPageTable *
inlay_cuts_table_new (InlayPages *pages, const InlayPrintedSheet *printed)
{
  const InlayPageTableColumn columns[] = {
    { "", INLAY_PAGE_TABLE_NUMBERS | INLAY_PAGE_TABLE_BOLD },
    { _ ("Cut") },
    { "", INLAY_PAGE_TABLE_NUMBERS | INLAY_PAGE_TABLE_BOLD },
    { _ ("Panel") },
    { _ ("Fence"), INLAY_PAGE_TABLE_NUMBERS | INLAY_PAGE_TABLE_HEADS_GROUP },
    /* Translators: heads a column of edges: left, right, top, bottom. */
    { _ ("from") },
    /* Translators: heads a column of what lies between the fence and the blade. Keep it short. */
    { _ ("Gives") },
    /* Translators: heads a column of what lies on the other side of the blade. Keep it short. */
    { _ ("Leaves") },
  };
  InlayPageTable *table = inlay_page_table_new (
      pages, _ ("Cuts"), INLAY_PAGE_TABLE_TICKS | INLAY_PAGE_TABLE_SIDE_BY_SIDE, columns,
      G_N_ELEMENTS (columns));

  for (guint first = 0; first < printed->steps->len;)
    {
      Row row = find_row (printed, first);

      add_row (table, printed, &row);
      first += row.n_cuts;
    }
  return table;
}
