#include "app/document/outdating.h"

#include <math.h>
#include <string.h>

typedef gboolean (*SameRow) (gconstpointer a, gconstpointer b);

static gboolean
same_number (double a, double b)
{
  return a == b || (isnan (a) && isnan (b));
}

static gboolean
same_rows (GArray *old_rows, GArray *rows, const guint *map, SameRow same)
{
  gsize size = g_array_get_element_size (rows);

  if (old_rows->len != rows->len)
    return FALSE;
  for (guint i = 0; i < old_rows->len; i++)
    {
      guint row = map != NULL ? map[i] : i;

      if (row >= rows->len || !same (old_rows->data + i * size, rows->data + row * size))
        return FALSE;
    }
  return TRUE;
}

static gboolean
same_bytes (const GArray *a, const GArray *b)
{
  if (a == b || a == NULL || b == NULL)
    return a == b;
  return a->len == b->len
         && (a->len == 0
             || memcmp (a->data, b->data, (gsize) a->len * g_array_get_element_size ((GArray *) a))
                    == 0);
}

/* Marks take no room, so they make no difference to a search. */
static gboolean
same_shape (const InlayShape *a, const InlayShape *b)
{
  if (a == b || a == NULL || b == NULL)
    return a == b;
  if (a->holes->len != b->holes->len)
    return FALSE;
  for (guint i = 0; i < a->holes->len; i++)
    if (!same_bytes (a->holes->pdata[i], b->holes->pdata[i]))
      return FALSE;
  return same_bytes (a->outline, b->outline);
}

static gboolean
same_piece (gconstpointer first, gconstpointer second)
{
  const InlayPiece *a = first, *b = second;

  return a->length == b->length && a->width == b->width && a->thickness == b->thickness
         && inlay_piece_wanted (a) == inlay_piece_wanted (b) && !a->rotate == !b->rotate
         && same_number (a->value, b->value) && a->mass == b->mass
         && g_str_equal (a->material, b->material) && g_str_equal (a->group, b->group)
         && same_shape (a->shape, b->shape) && same_bytes (a->angles, b->angles)
         && !a->any_angle == !b->any_angle && !a->mirror == !b->mirror;
}

static gboolean
same_defect (gconstpointer first, gconstpointer second)
{
  const InlayDefect *a = first, *b = second;

  return memcmp (&a->rect, &b->rect, sizeof a->rect) == 0;
}

static gboolean
same_stock (gconstpointer first, gconstpointer second)
{
  const InlayStock *a = first, *b = second;

  return a->length == b->length && a->width == b->width && a->thickness == b->thickness
         && a->quantity == b->quantity && same_number (a->cost, b->cost) && !a->offcut == !b->offcut
         && memcmp (a->trim, b->trim, sizeof a->trim) == 0 && g_str_equal (a->material, b->material)
         && same_rows (a->defects, b->defects, NULL, same_defect)
         && inlay_stock_form (a) == inlay_stock_form (b) && same_shape (a->shape, b->shape);
}

static gboolean
same_corner (gconstpointer first, gconstpointer second)
{
  const InlayCorner *a = first, *b = second;

  return a->x == b->x && a->y == b->y;
}

static gboolean
same_cutting (const InlayCutting *a, const InlayCutting *b)
{
  return a->kerf == b->kerf && !a->guillotine == !b->guillotine && a->max_stages == b->max_stages
         && a->first_cut == b->first_cut && !a->fewer_cuts_first == !b->fewer_cuts_first
         && a->priority == b->priority && a->min_strip == b->min_strip && a->max_cut == b->max_cut
         && a->max_stack == b->max_stack;
}

static gboolean
same_goal (const InlayJob *a, const InlayJob *b)
{
  return a->goal == b->goal && a->fill_measure == b->fill_measure && a->max_mass == b->max_mass
         && a->side == b->side && a->count == b->count && a->points_measure == b->points_measure
         && a->edge_weight == b->edge_weight && a->exponent == b->exponent;
}

gboolean
inlay_edit_outdates_plan (const InlayEdit *edit, const InlayJob *old_job)
{
  const InlayJob *job = edit->job;

  if (job == NULL)
    return FALSE;
  return !same_goal (old_job, job) || !same_cutting (&old_job->cutting, &job->cutting)
         || !same_rows (old_job->region, job->region, NULL, same_corner)
         || !same_rows (old_job->stock, job->stock, edit->stock_rows, same_stock)
         || !same_rows (old_job->pieces, job->pieces, edit->piece_rows, same_piece);
}

gboolean
inlay_edit_moves_rows (const InlayEdit *edit)
{
  return edit->piece_rows != NULL || edit->stock_rows != NULL;
}

gboolean
inlay_edit_touches_plan (const InlayEdit *edit, const InlayJob *old_job)
{
  if (edit->job == NULL)
    return FALSE;
  return inlay_edit_moves_rows (edit) || inlay_edit_outdates_plan (edit, old_job)
         || edit->job->cutting.offcut_length != old_job->cutting.offcut_length
         || edit->job->cutting.offcut_width != old_job->cutting.offcut_width;
}
