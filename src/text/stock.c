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

char *
inlay_sheet_name (const InlayJob *job, const InlayPlan *plan, guint index)
{
  switch (sheet_form (job, inlay_plan_sheet (plan, index)))
    {
    case INLAY_FORM_SHEET:
      /* Sheets and bars share one run of numbers, so its end counts neither. */
      if (inlay_job_has_bars (job))
        return g_strdup_printf (_ ("Sheet %u"), index + 1);
      return g_strdup_printf (_ ("Sheet %u of %u"), index + 1, plan->sheets->len);
    case INLAY_FORM_BAR:
      return g_strdup_printf (_ ("Bar %u"), index + 1);
    case INLAY_FORM_ROLL:
      return g_strdup (_ ("Roll"));
    }
  g_assert_not_reached ();
}

char *
inlay_sheet_copy_name (const InlayJob *job, const InlaySheet *sheet, guint index, guint copy)
{
  switch (sheet_form (job, sheet))
    {
    case INLAY_FORM_SHEET:
      if (sheet->count == 1)
        return g_strdup_printf (_ ("Sheet %u"), index + 1);
      /* Translators: on a label; the sheet's number, then which of its like copies. */
      return g_strdup_printf (_ ("Sheet %u (%u of %u)"), index + 1, copy + 1, sheet->count);
    case INLAY_FORM_BAR:
      if (sheet->count == 1)
        return g_strdup_printf (_ ("Bar %u"), index + 1);
      /* Translators: on a label; the bar's number, then which of its like copies. */
      return g_strdup_printf (_ ("Bar %u (%u of %u)"), index + 1, copy + 1, sheet->count);
    case INLAY_FORM_ROLL:
      return g_strdup (_ ("Roll"));
    }
  g_assert_not_reached ();
}

static char *
name_with_count (const InlayJob *job, const InlaySheet *sheet, guint index)
{
  switch (sheet_form (job, sheet))
    {
    case INLAY_FORM_SHEET:
      return sheet->count > 1 ? g_strdup_printf (_ ("Sheet %u ×%u"), index + 1, sheet->count)
                              : g_strdup_printf (_ ("Sheet %u"), index + 1);
    case INLAY_FORM_BAR:
      return sheet->count > 1 ? g_strdup_printf (_ ("Bar %u ×%u"), index + 1, sheet->count)
                              : g_strdup_printf (_ ("Bar %u"), index + 1);
    case INLAY_FORM_ROLL:
      return g_strdup (_ ("Roll"));
    }
  g_assert_not_reached ();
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

char *
inlay_describe_copies (const InlayJob *job, const InlaySheet *sheet)
{
  switch (sheet_form (job, sheet))
    {
    case INLAY_FORM_SHEET:
      /* Translators: an instruction; %u is how many sheets are cut in this same way. */
      return g_strdup_printf (
          ngettext ("Cut %u of this sheet", "Cut %u of this sheet", sheet->count), sheet->count);
    case INLAY_FORM_BAR:
      /* Translators: an instruction; %u is how many bars are cut in this same way. */
      return g_strdup_printf (ngettext ("Cut %u of this bar", "Cut %u of this bar", sheet->count),
                              sheet->count);
    case INLAY_FORM_ROLL:
      return g_strdup ("");
    }
  g_assert_not_reached ();
}

char *
inlay_describe_bar_leftover (const InlayJob *job, const InlaySheet *bar)
{
  InlayRect usable = inlay_stock_usable (inlay_job_stock (job, bar->stock));
  InlayLength rest = usable.x + usable.length - inlay_sheet_reach (job, bar) - job->cutting.kerf;
  g_autoptr (GString) kept = g_string_new (NULL);

  for (guint i = 0; bar->offcuts != NULL && i < bar->offcuts->len; i++)
    {
      g_autofree char *length =
          inlay_length_format_with_unit (inlay_sheet_offcut (job, bar, i).length, job->unit);

      g_string_append_printf (kept, "%s%s", i > 0 ? " + " : "", length);
    }
  if (kept->len > 0)
    /* Translators: an instruction; %s is the length of an offcut, or of several. */
    return g_strdup_printf (_ ("Keep %s"), kept->str);
  if (rest <= 0)
    return g_strdup (_ ("Nothing left over"));

  g_autofree char *length = inlay_length_format_with_unit (rest, job->unit);

  /* Translators: %s is the length of the end of a bar, which is too short to keep. */
  return g_strdup_printf (_ ("%s left over"), length);
}
