/* Arranges the bars of a plan by material, many to a page. */

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "model/cost/summary.h"
#include "model/extent.h"
#include "render/pages/bars/figure.h"
#include "render/pages/sections.h"
#include "text/names.h"
#include "text/quantities.h"

#define HEADING_SIZE 15
#define NOTE_SIZE 8.5
/* A material starts on a new page unless its heading, this many points, and a bar still fit. */
#define HEADING_ROOM 75

typedef struct
{
  InlayMaterialKey key;
  GPtrArray *patterns;    /* Each is an InlayEqualBars. */
  GHashTable *by_pattern; /* This finds one of them by the text from describe_pattern(). */
} Material;

/* This is one placement, with the number of copies of its bar. */
typedef struct
{
  InlayLength length;
  guint row, bar_index, count;
} StopUse;

static void
free_equal_bars (gpointer data)
{
  g_array_unref (((InlayEqualBars *) data)->indices);
  g_free (data);
}

static void
free_material (gpointer data)
{
  Material *material = data;

  g_ptr_array_unref (material->patterns);
  g_hash_table_unref (material->by_pattern);
  g_free (material);
}

/* Returns a text that is the same for bars that are cut alike. */
static char *
describe_pattern (const InlayJob *job, const InlaySheet *bar)
{
  g_autoptr (GArray) pieces = inlay_sheet_boxes (job, bar);
  GString *text = g_string_new (NULL);

  inlay_aabbs_sort ((InlayAabb *) pieces->data, pieces->len, INLAY_AXIS_X);
  g_string_append_printf (text, "%u", bar->stock);
  for (guint i = 0; i < pieces->len; i++)
    {
      const InlayPlacement *placement =
          inlay_sheet_placement (bar, g_array_index (pieces, InlayAabb, i).id);

      g_string_append_printf (text, " %u@%" G_GINT64_FORMAT, placement->piece, placement->x);
    }
  return g_string_free (text, FALSE);
}

static void
add_bar (Material *material, const InlayJob *job, const InlaySheet *bar, guint index)
{
  g_autofree char *pattern = describe_pattern (job, bar);
  InlayEqualBars *equal = g_hash_table_lookup (material->by_pattern, pattern);

  if (equal == NULL)
    {
      equal = g_new (InlayEqualBars, 1);
      *equal = (InlayEqualBars){ bar, g_array_new (FALSE, FALSE, sizeof (guint)) };
      g_ptr_array_add (material->patterns, equal);
      g_hash_table_insert (material->by_pattern, g_steal_pointer (&pattern), equal);
    }
  g_array_append_val (equal->indices, index);
  equal->count += bar->count;
}

/* Returns each Material of the plan's bars, in the order in which they first occur. */
static GPtrArray *
group_bars (const InlayJob *job, const InlayPlan *plan)
{
  GPtrArray *materials = g_ptr_array_new_with_free_func (free_material);
  g_autoptr (GHashTable) by_key = inlay_material_table_new (NULL);

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *bar = inlay_plan_sheet (plan, i);
      InlayMaterialKey key = inlay_stock_material_key (inlay_job_stock (job, bar->stock));
      Material *material = g_hash_table_lookup (by_key, &key);

      if (!key.is_bar)
        continue;
      if (material == NULL)
        {
          material = g_new (Material, 1);
          *material = (Material){ key, g_ptr_array_new_with_free_func (free_equal_bars),
                                  g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) };
          g_ptr_array_add (materials, material);
          g_hash_table_insert (by_key, inlay_material_key_dup (key), material);
        }
      add_bar (material, job, bar, i);
    }
  return materials;
}

static char *
describe_totals (const InlayJob *job, const Material *material)
{
  guint n_bars = 0, n_pieces = 0;
  double used = 0, whole = 0;

  for (guint i = 0; i < material->patterns->len; i++)
    {
      const InlayEqualBars *equal = material->patterns->pdata[i];
      double length = (double) equal->count * inlay_job_stock (job, equal->bar->stock)->length;

      n_bars += equal->count;
      n_pieces += equal->count * equal->bar->placements->len;
      whole += length;
      used += length * inlay_sheet_share_used (job, equal->bar);
    }

  g_autofree char *bars = g_strdup_printf (ngettext ("%u bar", "%u bars", n_bars), n_bars);
  g_autofree char *pieces =
      g_strdup_printf (ngettext ("%u piece", "%u pieces", n_pieces), n_pieces);
  g_autofree char *share = inlay_share_format (used / whole);
  g_autofree char *share_used = g_strdup_printf (_ ("%s used"), share);
  g_autofree char *width = inlay_length_format_with_unit (job->cutting.kerf, job->unit);
  g_autofree char *kerf = g_strdup_printf (_ ("Kerf %s"), width);

  return INLAY_JOIN_PARTS (bars, pieces, share_used, kerf,
                           _ ("The figures under a bar measure from its left end to the edges of "
                              "the pieces; saw outside each piece."));
}

static void
draw_heading (InlayPainter *painter, cairo_t *cr, InlayBox box, gconstpointer name)
{
  inlay_paint_text_within (painter, name, box.x, box.y + box.height - HEADING_SIZE + 3,
                           inlay_page_font (HEADING_SIZE, TRUE), box.width);
}

static int
compare_uses (gconstpointer first, gconstpointer second)
{
  const StopUse *a = first, *b = second;

  return a->length != b->length ? INLAY_COMPARE (b->length, a->length)
                                : INLAY_COMPARE (a->row, b->row);
}

static int
compare_bars (gconstpointer first, gconstpointer second)
{
  return INLAY_COMPARE (((const StopUse *) first)->bar_index,
                        ((const StopUse *) second)->bar_index);
}

/* The uses must be sorted by row. */
static char *
list_pieces (const InlayJob *job, const StopUse *uses, guint n)
{
  GString *text = g_string_new (NULL);

  for (guint first = 0, end = 0; first < n; first = end)
    {
      guint row = uses[first].row, count = 0;
      g_autofree char *number = inlay_piece_number (row);
      g_autofree char *name = inlay_piece_name (job, row);

      for (; end < n && uses[end].row == row; end++)
        count += uses[end].count;
      g_string_append (text, first > 0 ? ", " : "");
      if (first > 0 || end < n)
        g_string_append_printf (text, "%u × ", count);
      g_string_append (text, number);
      if (*inlay_job_piece (job, row)->label != '\0')
        g_string_append_printf (text, " %s", name);
    }
  return g_string_free (text, FALSE);
}

/* Sorts the uses by bar, and lists each bar once. */
static char *
list_bars (StopUse *uses, guint n)
{
  GString *text = g_string_new (NULL);

  qsort (uses, n, sizeof *uses, compare_bars);
  for (guint i = 0; i < n; i++)
    if (i == 0 || uses[i].bar_index != uses[i - 1].bar_index)
      g_string_append_printf (text, "%s%u", i > 0 ? ", " : "", uses[i].bar_index + 1);
  return g_string_free (text, FALSE);
}

/* Returns a StopUse for each placement of the material, the longest first. */
static GArray *
find_stop_uses (const InlayJob *job, const InlayPlan *plan, const Material *material)
{
  GArray *uses = g_array_new (FALSE, FALSE, sizeof (StopUse));

  for (guint i = 0; i < material->patterns->len; i++)
    {
      const InlayEqualBars *equal = material->patterns->pdata[i];

      for (guint j = 0; j < equal->indices->len; j++)
        {
          guint index = g_array_index (equal->indices, guint, j);
          const InlaySheet *bar = inlay_plan_sheet (plan, index);

          for (guint k = 0; k < bar->placements->len; k++)
            {
              guint row = inlay_sheet_placement (bar, k)->piece;
              StopUse use = { inlay_job_piece (job, row)->length, row, index, bar->count };

              g_array_append_val (uses, use);
            }
        }
    }
  g_array_sort (uses, compare_uses);
  return uses;
}

static void
add_stops (InlayPages *pages, const InlayJob *job, const InlayPlan *plan, const Material *material,
           const char *name)
{
  const InlayPageTableColumn columns[] = {
    /* Translators: heads a column of the lengths to which the saw's stop is set. */
    { _ ("Stop"), INLAY_PAGE_TABLE_NUMBERS | INLAY_PAGE_TABLE_BOLD },
    { _ ("Qty"), INLAY_PAGE_TABLE_NUMBERS },
    { _ ("Pieces"), INLAY_PAGE_TABLE_GROWS },
    { _ ("From bars"), INLAY_PAGE_TABLE_GROWS },
  };
  char *title = INLAY_JOIN_PARTS (_ ("Stop settings"), name);
  InlayPageTable *table = inlay_page_table_new (
      pages, inlay_pages_keep (pages, title, g_free),
      INLAY_PAGE_TABLE_TICKS | INLAY_PAGE_TABLE_SIDE_BY_SIDE, columns, G_N_ELEMENTS (columns));
  g_autoptr (GArray) all = find_stop_uses (job, plan, material);
  StopUse *uses = (StopUse *) all->data;

  for (guint first = 0, end = 0; first < all->len; first = end)
    {
      guint count = 0;

      for (; end < all->len && uses[end].length == uses[first].length; end++)
        count += uses[end].count;
      inlay_page_table_take (table, inlay_length_format_with_unit (uses[first].length, job->unit));
      inlay_page_table_add_count (table, count);
      inlay_page_table_take (table, list_pieces (job, uses + first, end - first));
      inlay_page_table_take (table, list_bars (uses + first, end - first));
    }
  inlay_page_table_add_to_pages (table);
}

static void
add_material (InlayPages *pages, const InlayJob *job, const InlayPlan *plan,
              const Material *material, gboolean is_first)
{
  char *name =
      inlay_pages_keep (pages, inlay_describe_material_key (material->key, job->unit), g_free);
  const char *heading = *name != '\0' ? name : _ ("Bars");
  g_autofree char *totals = describe_totals (job, material);
  gboolean starts_page =
      is_first || inlay_pages_room (pages).height < HEADING_ROOM + inlay_bar_figure_height ();
  InlayLength longest = 1;

  if (starts_page)
    inlay_pages_begin_section (pages, heading);
  else
    inlay_pages_continue_as (pages, heading);
  inlay_pages_add_block (pages, starts_page ? HEADING_SIZE / 2.0 : HEADING_SIZE, draw_heading,
                         heading);
  inlay_pages_add_paragraph (pages, totals, inlay_page_faint_font (NOTE_SIZE));
  for (guint i = 0; i < material->patterns->len; i++)
    {
      const InlayEqualBars *equal = material->patterns->pdata[i];

      longest = MAX (longest, inlay_job_stock (job, equal->bar->stock)->length);
    }
  for (guint i = 0; i < material->patterns->len; i++)
    inlay_add_bar_figure (pages, job, material->patterns->pdata[i], longest);
  add_stops (pages, job, plan, material, name);
}

void
inlay_add_bar_sections (InlayPages *pages, const InlayJob *job, const InlayPlan *plan)
{
  g_autoptr (GPtrArray) materials = group_bars (job, plan);

  for (guint i = 0; i < materials->len; i++)
    add_material (pages, job, plan, materials->pdata[i], i == 0);
}
