#include "text/stock.h"

#include <glib/gi18n.h>

#include "base/isolate.h"
#include "base/length-format.h"
#include "model/cost/summary.h"
#include "model/extent.h"
#include "model/saw/cuts.h"
#include "text/names.h"
#include "text/quantities.h"

static InlayStockForm
sheet_form (const InlayJob *job, const InlaySheet *sheet)
{
  return inlay_stock_form (inlay_job_stock (job, sheet->stock));
}

gboolean
inlay_sheet_is_bar (const InlayJob *job, const InlaySheet *sheet)
{
  return sheet_form (job, sheet) == INLAY_FORM_BAR;
}

gboolean
inlay_stock_is_sold_by_length (const InlayStock *stock)
{
  switch (inlay_stock_form (stock))
    {
    case INLAY_FORM_SHEET:
    case INLAY_FORM_BAR:
      return FALSE;
    case INLAY_FORM_ROLL:
      return TRUE;
    }
  g_assert_not_reached ();
}

static char *
describe_irregular_size (const InlayStock *stock, InlayUnit unit)
{
  InlayRect box =
      inlay_rect_round_measurable ((InlayRect){ 0, 0, stock->length, stock->width }, unit);
  g_autofree char *size = inlay_describe_size (box.length, box.width, unit);

  /* Translators: %s is the size of the box around a sheet that is no rectangle. */
  return g_strdup_printf (_ ("irregular, within %s"), size);
}

static char *
describe_stock_size (const InlayStock *stock, InlayUnit unit)
{
  g_autofree char *length = inlay_length_format_with_unit (stock->length, unit);
  g_autofree char *width = inlay_length_format_with_unit (stock->width, unit);

  switch (inlay_stock_form (stock))
    {
    case INLAY_FORM_SHEET:
      return stock->shape != NULL ? describe_irregular_size (stock, unit)
                                  : inlay_describe_size (stock->length, stock->width, unit);
    case INLAY_FORM_BAR:
      return g_strdup_printf (_ ("%s long"), length);
    case INLAY_FORM_ROLL:
      return g_strdup_printf (_ ("%s wide"), width);
    }
  g_assert_not_reached ();
}

char *
inlay_describe_stock (const InlayJob *job, const InlayStock *stock)
{
  g_autofree char *material =
      inlay_describe_material_key (inlay_stock_material_key (stock), job->unit);
  g_autofree char *size = describe_stock_size (stock, job->unit);
  g_autofree char *label = inlay_isolate (stock->label);
  g_autofree char *plain_material = inlay_strip_isolates (material);
  gboolean says_more =
      strcmp (stock->label, stock->material) != 0 && strcmp (stock->label, plain_material) != 0;

  return INLAY_JOIN_PARTS (says_more ? label : NULL, material, size);
}

char *
inlay_describe_stock_amount (const InlayJob *job, const InlayPlan *plan, const InlayStock *stock,
                             guint n_sheets)
{
  if (stock->offcut && !inlay_stock_is_sold_by_length (stock))
    return g_strdup_printf (ngettext ("%u offcut", "%u offcuts", n_sheets), n_sheets);
  switch (inlay_stock_form (stock))
    {
    case INLAY_FORM_SHEET:
      return g_strdup_printf (ngettext ("%u sheet", "%u sheets", n_sheets), n_sheets);
    case INLAY_FORM_BAR:
      return g_strdup_printf (ngettext ("%u bar", "%u bars", n_sheets), n_sheets);
    case INLAY_FORM_ROLL:
      /* A job has only one roll. */
      return inlay_describe_distance (inlay_sheet_extent (job, inlay_plan_sheet (plan, 0)).length,
                                      job->unit);
    }
  g_assert_not_reached ();
}

static char *
name_entry (const InlayJob *job, const InlaySheet *sheet, guint index)
{
  gboolean is_offcut = inlay_job_stock (job, sheet->stock)->offcut;

  switch (sheet_form (job, sheet))
    {
    case INLAY_FORM_SHEET:
      return g_strdup_printf (is_offcut ? _ ("Offcut %u") : _ ("Sheet %u"), index + 1);
    case INLAY_FORM_BAR:
      return g_strdup_printf (is_offcut ? _ ("Offcut %u") : _ ("Bar %u"), index + 1);
    case INLAY_FORM_ROLL:
      return g_strdup (_ ("Roll"));
    }
  g_assert_not_reached ();
}

char *
inlay_sheet_name (const InlayJob *job, const InlayPlan *plan, guint index)
{
  return name_entry (job, inlay_plan_sheet (plan, index), index);
}

char *
inlay_sheet_copies_name (const InlayJob *job, const InlaySheet *sheet, guint index, guint copy,
                         guint n_copies)
{
  g_autofree char *name = name_entry (job, sheet, index);
  g_autofree char *copies = n_copies > 1 ? g_strdup_printf ("%u–%u", copy + 1, copy + n_copies)
                                         : g_strdup_printf ("%u", copy + 1);

  if (sheet->count == 1)
    return g_steal_pointer (&name);
  /* Translators: a name such as "Sheet 2", which of its like copies, and how many there are. */
  return g_strdup_printf (_ ("%s (%s of %u)"), name, copies, sheet->count);
}

static char *
name_with_count (const InlayJob *job, const InlaySheet *sheet, guint index)
{
  g_autofree char *name = name_entry (job, sheet, index);

  return sheet->count > 1 ? g_strdup_printf ("%s ×%u", name, sheet->count)
                          : g_steal_pointer (&name);
}

char *
inlay_sheet_caption (const InlayJob *job, const InlayPlan *plan, guint index)
{
  const InlaySheet *sheet = inlay_plan_sheet (plan, index);
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  g_autofree char *material =
      inlay_describe_material_key (inlay_stock_material_key (stock), job->unit);
  g_autofree char *name = name_with_count (job, sheet, index);

  return INLAY_JOIN_PARTS (name, material);
}

static char *
describe_share_used (const InlayJob *job, const InlaySheet *sheet)
{
  g_autofree char *share = inlay_share_format (inlay_sheet_share_used (job, sheet));

  return g_strdup_printf (_ ("%s used"), share);
}

char *
inlay_describe_sheet (const InlayJob *job, const InlaySheet *sheet)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  guint n_pieces = sheet->placements->len;
  guint n_cuts = inlay_sheet_total_cuts (job, sheet).n_cuts / sheet->count;
  g_autofree char *name = inlay_describe_stock (job, stock);
  g_autofree char *pieces =
      g_strdup_printf (ngettext ("%u piece", "%u pieces", n_pieces), n_pieces);
  g_autofree char *used =
      inlay_stock_is_sold_by_length (stock) ? NULL : describe_share_used (job, sheet);
  g_autofree char *cuts = g_strdup_printf (ngettext ("%u cut", "%u cuts", n_cuts), n_cuts);

  return INLAY_JOIN_PARTS (name, pieces, used, n_cuts > 0 ? cuts : NULL);
}

guint
inlay_sheet_stack_size (const InlayJob *job, const InlaySheet *sheet)
{
  return sheet->cuts != NULL ? CLAMP (job->cutting.max_stack, 1, sheet->count) : 1;
}

static char *
describe_alike (const InlayJob *job, const InlaySheet *sheet)
{
  guint n = sheet->count;

  /* Translators: %u is how many offcuts, bars or sheets are cut in this same way. */
  if (inlay_job_stock (job, sheet->stock)->offcut)
    return g_strdup_printf (ngettext ("%u offcut alike", "%u offcuts alike", n), n);
  return g_strdup_printf (inlay_sheet_is_bar (job, sheet)
                              ? ngettext ("%u bar alike", "%u bars alike", n)
                              : ngettext ("%u sheet alike", "%u sheets alike", n),
                          n);
}

char *
inlay_describe_copies (const InlayJob *job, const InlaySheet *sheet)
{
  if (sheet->count == 1)
    return g_strdup ("");

  g_autofree char *alike = describe_alike (job, sheet);
  guint stack_size = inlay_sheet_stack_size (job, sheet);

  if (stack_size == 1)
    return g_steal_pointer (&alike);
  if (stack_size == sheet->count)
    /* Translators: %s is a text such as "3 sheets alike". */
    return g_strdup_printf (_ ("%s, sawn in one stack"), alike);
  /* Translators: %s is a text such as "5 sheets alike". */
  return g_strdup_printf (_ ("%s, sawn in stacks of up to %u"), alike, stack_size);
}

char *
inlay_describe_bar_leftover (const InlayJob *job, const InlaySheet *bar)
{
  InlayRect usable = inlay_stock_usable (inlay_job_stock (job, bar->stock));
  InlayLength rest = usable.x + usable.length - inlay_sheet_reach (job, bar) - job->cutting.kerf;
  g_autoptr (GString) kept = g_string_new (NULL);

  for (guint i = 0; bar->offcuts != NULL && i < bar->offcuts->len; i++)
    {
      InlayRect offcut = inlay_offcut_round_down (inlay_sheet_offcut (job, bar, i), job->unit);
      g_autofree char *length = inlay_length_format_with_unit (offcut.length, job->unit);

      g_string_append_printf (kept, "%s%s", i > 0 ? " + " : "", length);
    }
  if (kept->len > 0)
    /* Translators: an instruction; %s is the length of an offcut, or of several. */
    return g_strdup_printf (_ ("Keep %s"), kept->str);
  if (rest <= 0)
    return g_strdup (_ ("Nothing left over"));

  g_autofree char *length = inlay_length_format_with_unit (
      inlay_offcut_round_down ((InlayRect){ .length = rest }, job->unit).length, job->unit);

  /* Translators: %s is the length of the end of a bar, which is too short to keep. */
  return g_strdup_printf (_ ("%s left over"), length);
}
