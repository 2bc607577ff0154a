#include "app/sidebar/settings/job-values.h"

#include <math.h>

#include "app/goal-form.h"
#include "app/sidebar/lists/lists.h"
#include "app/sidebar/lists/piece-values.h"
#include "base/maxima.h"
#include "model/check/row-name.h"
#include "model/cost/banding.h"
#include "model/material/grain.h"
#include "model/point-measures.h"

/* A roll is one row without a length, priced by the metre. A sheet is made twice as long as
 * wide. A bar without a width becomes a roll a metre wide, without its knots. */
static void
convert_stock (InlayJob *job)
{
  InlayStock *stock;

  if (job->stock->len == 0)
    return;

  g_array_set_size (job->stock, 1);
  stock = inlay_job_stock (job, 0);
  if (inlay_stock_form (stock) == INLAY_FORM_BAR)
    g_array_set_size (stock->defects, 0);
  g_clear_pointer (&stock->shape, inlay_shape_unref);
  stock->length = inlay_form_for_goal (job->goal) == INLAY_FORM_ROLL
                      ? 0
                      : MIN (2 * stock->width, INLAY_MAX_LENGTH);
  stock->is_bar = FALSE;
  if (stock->width == 0)
    stock->width = INLAY_METRE;
  stock->quantity = INLAY_UNLIMITED;
  stock->cost = NAN;
}

gboolean
inlay_job_write_goal (const InlayField *field, const InlayJob *job, gpointer row,
                      const InlayValue *value, GError **error)
{
  InlayJob *changed = row;

  changed->goal = value->count;
  if (inlay_form_for_goal (job->goal) != inlay_form_for_goal (changed->goal))
    convert_stock (changed);

  /* A published method is for one kind of job. */
  g_clear_pointer (&changed->method, g_free);
  g_clear_pointer (&changed->settings, g_strfreev);
  return TRUE;
}

gboolean
inlay_job_write_finish (const InlayField *field, const InlayJob *job, gpointer row,
                        const InlayValue *value, GError **error)
{
  InlayJob *changed = row;

  if (field->type == INLAY_FIELD_FLAG)
    changed->banding.finished_sizes = value->flag;
  else
    changed->banding.allowance = value->length;

  for (guint i = 0; i < changed->pieces->len; i++)
    if (!inlay_piece_keep_shown_size (job, changed, inlay_job_piece (changed, i), error))
      return inlay_fail_in_piece (error, i, inlay_job_piece (changed, i)->label);
  return TRUE;
}

void
inlay_job_read_grained (const InlayField *field, const InlayJob *job, gconstpointer row,
                        InlayValue *value)
{
  value->flag = inlay_material_is_grained (row, field->id);
}

/* A piece whose turning matched its material's grain keeps following that material. */
gboolean
inlay_job_write_grained (const InlayField *field, const InlayJob *job, gpointer row,
                         const InlayValue *value, GError **error)
{
  InlayJob *changed = row;
  gboolean was_grained = inlay_material_is_grained (job, field->id);

  for (guint i = 0; i < changed->pieces->len; i++)
    {
      InlayPiece *piece = inlay_job_piece (changed, i);

      if (g_str_equal (piece->material, field->id) && piece->rotate != was_grained)
        piece->follows_material = TRUE;
    }
  inlay_job_set_grained (changed, field->id, value->flag);
  return TRUE;
}

void
inlay_job_read_band_price (const InlayField *field, const InlayJob *job, gconstpointer row,
                           InlayValue *value)
{
  value->amount = inlay_band_price (row, field->id);
}

gboolean
inlay_job_write_band_price (const InlayField *field, const InlayJob *job, gpointer row,
                            const InlayValue *value, GError **error)
{
  inlay_job_set_band_price (row, field->id, value->amount);
  return TRUE;
}

gboolean
inlay_job_write_edge_weight (const InlayField *field, const InlayJob *job, gpointer row,
                             const InlayValue *value, GError **error)
{
  if (!inlay_edge_weight_validate (value->amount, error))
    return FALSE;
  ((InlayJob *) row)->edge_weight = value->amount;
  return TRUE;
}

gboolean
inlay_job_write_exponent (const InlayField *field, const InlayJob *job, gpointer row,
                          const InlayValue *value, GError **error)
{
  if (!inlay_exponent_validate (value->amount, error))
    return FALSE;
  ((InlayJob *) row)->exponent = value->amount;
  return TRUE;
}

void
inlay_job_list_materials (const InlayJob *job, GArray *values)
{
  gboolean has_nameless = job->pieces->len == 0 && job->stock->len == 0;

  for (guint row = 0; row < job->stock->len; row++)
    has_nameless |= *inlay_job_stock (job, row)->material == '\0';
  for (guint row = 0; row < job->pieces->len; row++)
    has_nameless |= *inlay_job_piece (job, row)->material == '\0';

  inlay_suggest_materials (job, values);
  if (has_nameless)
    g_array_append_vals (values, &(InlayValue){ .text = "" }, 1);
}

void
inlay_job_list_bands (const InlayJob *job, GArray *values)
{
  for (guint row = 0; row < job->pieces->len; row++)
    for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
      inlay_field_offer (values, inlay_job_piece (job, row)->bands[edge].name, 0);
}
