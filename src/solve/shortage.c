#include "solve/shortage.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "model/material/key.h"
#include "solve/run.h"

/* Above this many pieces, laying out the placed ones afresh takes too long to be worth a sheet. */
#define MAX_REPACKED_PIECES 2000

/* Returns the set of the keys of which pieces are left out. */
static GHashTable *
find_short_materials (const InlayJob *job, const InlayPlan *plan)
{
  GHashTable *keys = inlay_material_table_new (NULL);

  for (guint i = 0; i < plan->unplaced->len; i++)
    {
      const InlayPiece *piece =
          inlay_job_piece (job, g_array_index (plan->unplaced, InlayUnplaced, i).piece);

      g_hash_table_add (keys, inlay_material_key_dup (inlay_piece_material_key (job, piece)));
    }
  return keys;
}

static gboolean
is_short (GHashTable *short_materials, const InlayStock *stock)
{
  InlayMaterialKey key = inlay_stock_material_key (stock);

  return g_hash_table_contains (short_materials, &key);
}

/* Nobody can buy another offcut, so its size counts only if the job knows no whole sheet. */
static gboolean
can_be_bought (const InlayJob *job, const InlayStock *stock)
{
  for (guint row = 0; stock->offcut && row < job->stock->len; row++)
    {
      const InlayStock *other = inlay_job_stock (job, row);

      if (!other->offcut
          && inlay_material_key_equal (inlay_stock_material_key (other),
                                       inlay_stock_material_key (stock)))
        return FALSE;
    }
  return TRUE;
}

/* Returns a copy of the job without limits on the short materials, or NULL if it has none. */
static InlayJob *
lift_limits (const InlayJob *job, GHashTable *short_materials)
{
  InlayJob *unlimited = NULL;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);

      if (stock->quantity == INLAY_UNLIMITED || !is_short (short_materials, stock)
          || !can_be_bought (job, stock))
        continue;
      if (unlimited == NULL)
        unlimited = inlay_job_copy (job);
      inlay_job_stock (unlimited, row)->quantity = INLAY_UNLIMITED;
    }
  return unlimited;
}

static guint
count_placed (const InlayPlan *plan)
{
  guint n_placed = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    n_placed += inlay_plan_sheet (plan, i)->count * inlay_plan_sheet (plan, i)->placements->len;
  return n_placed;
}

/* Makes a first plan of `unlimited` that keeps the pinned sheets of `start`, and counts the sheets
 * that it takes beyond those of `job`. Returns NULL if they place no more pieces, or are none. */
static InlayShortage *
count_extra_sheets (const InlayJob *job, const InlayJob *unlimited, const InlayPlan *start,
                    GCancellable *cancellable)
{
  InlayRunOptions options = inlay_run_options_default ();

  options.threads = 1;
  options.start = start;
  options.stop.cancellable = cancellable;

  g_autoptr (InlayRun) run = inlay_run_new (unlimited, &options, NULL);
  g_autoptr (InlayPlan) plan = run != NULL ? inlay_run_get_plan (run) : NULL;

  if (plan == NULL || count_placed (plan) <= count_placed (start))
    return NULL;

  g_autofree InlayShortage *shortage =
      g_malloc0 (sizeof *shortage + job->stock->len * sizeof *shortage->sheets_of_rows);
  guint *sheets = shortage->sheets_of_rows;

  shortage->n_placed = count_placed (plan) - count_placed (start);
  shortage->finishes = plan->unplaced->len == 0;
  for (guint i = 0; i < plan->sheets->len; i++)
    sheets[inlay_plan_sheet (plan, i)->stock] += inlay_plan_sheet (plan, i)->count;
  for (guint row = 0; row < job->stock->len; row++)
    {
      sheets[row] -= MIN (sheets[row], inlay_stock_available (job, inlay_job_stock (job, row)));
      shortage->n_sheets += sheets[row];
    }
  return shortage->n_sheets > 0 ? g_steal_pointer (&shortage) : NULL;
}

InlayShortage *
inlay_shortage_find (const InlayJob *job, const InlayPlan *plan, GCancellable *cancellable)
{
  if (job->goal != INLAY_GOAL_CHEAPEST_STOCK)
    return NULL;

  g_autoptr (GHashTable) short_materials = find_short_materials (job, plan);
  g_autoptr (InlayJob) unlimited = lift_limits (job, short_materials);

  if (unlimited == NULL)
    return NULL;

  /* The first try keeps every sheet as it is, and adds sheets for the rest. */
  g_autoptr (InlayPlan) start = inlay_plan_copy (plan);

  for (guint i = 0; i < start->sheets->len; i++)
    inlay_plan_sheet (start, i)->pinned = TRUE;

  g_autofree InlayShortage *added = count_extra_sheets (job, unlimited, start, cancellable);

  if (added == NULL || added->n_sheets == 1
      || count_placed (plan) + added->n_placed > MAX_REPACKED_PIECES)
    return g_steal_pointer (&added);

  /* The second lays the short materials out afresh, which can mix large and small pieces better. */
  for (guint i = 0; i < start->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);

      inlay_plan_sheet (start, i)->pinned =
          sheet->pinned || !is_short (short_materials, inlay_job_stock (job, sheet->stock));
    }

  g_autofree InlayShortage *afresh = count_extra_sheets (job, unlimited, start, cancellable);

  if (afresh != NULL && afresh->n_placed >= added->n_placed && afresh->n_sheets < added->n_sheets)
    return g_steal_pointer (&afresh);
  return g_steal_pointer (&added);
}

guint
inlay_shortage_count_bars (const InlayShortage *shortage, const InlayJob *job)
{
  guint n_bars = 0;

  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_stock_form (inlay_job_stock (job, row)) == INLAY_FORM_BAR)
      n_bars += shortage->sheets_of_rows[row];
  return n_bars;
}

static void
append_sheets (GString *list, const InlayJob *job, const InlayStock *stock, guint n_sheets)
{
  gboolean is_bar = inlay_stock_form (stock) == INLAY_FORM_BAR;
  g_autofree char *size = is_bar ? inlay_length_format_with_unit (stock->length, job->unit)
                                 : inlay_size_format (stock->length, stock->width, job->unit);
  g_autofree char *thickness = inlay_length_format_with_unit (stock->thickness, job->unit);
  g_autofree char *width = inlay_length_format_with_unit (stock->width, job->unit);

  if (list->len > 0)
    g_string_append (list, "; ");
  /* Translators: a number of sheets or bars and their size, as in "2 of 2440 × 1220". */
  g_string_append_printf (list, _ ("%u of %s"), n_sheets, size);
  if (*stock->material != '\0')
    g_string_append_printf (list, " · %s", stock->material);
  if (stock->thickness > 0)
    g_string_append_printf (list, " · %s", thickness);
  if (is_bar && stock->width > 0)
    g_string_append_printf (list, stock->thickness > 0 ? " × %s" : " · %s", width);
}

static const char *
finishing_format (guint n, guint n_bars)
{
  /* Translators: %s lists the sheets or bars. */
  if (n_bars == 0)
    return ngettext ("%u more sheet would finish the job: %s",
                     "%u more sheets would finish the job: %s", n);
  if (n_bars == n)
    return ngettext ("%u more bar would finish the job: %s",
                     "%u more bars would finish the job: %s", n);
  return ngettext ("%u more sheet or bar would finish the job: %s",
                   "%u more sheets and bars would finish the job: %s", n);
}

static const char *
holding_format (guint n, guint n_bars)
{
  /* Translators: a number of sheets or bars, a number of pieces, and a list of the stock. */
  if (n_bars == 0)
    return ngettext ("%u more sheet would hold %u of the pieces left out: %s",
                     "%u more sheets would hold %u of the pieces left out: %s", n);
  if (n_bars == n)
    return ngettext ("%u more bar would hold %u of the pieces left out: %s",
                     "%u more bars would hold %u of the pieces left out: %s", n);
  return ngettext ("%u more sheet or bar would hold %u of the pieces left out: %s",
                   "%u more sheets and bars would hold %u of the pieces left out: %s", n);
}

char *
inlay_shortage_describe (const InlayShortage *shortage, const InlayJob *job)
{
  g_autoptr (GString) list = g_string_new (NULL);
  guint n = shortage->n_sheets, n_bars = inlay_shortage_count_bars (shortage, job);

  for (guint row = 0; row < job->stock->len; row++)
    if (shortage->sheets_of_rows[row] > 0)
      append_sheets (list, job, inlay_job_stock (job, row), shortage->sheets_of_rows[row]);
  if (shortage->finishes)
    return g_strdup_printf (finishing_format (n, n_bars), n, list->str);
  return g_strdup_printf (holding_format (n, n_bars), n, shortage->n_placed, list->str);
}
