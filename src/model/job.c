#include "model/job.h"

#include <math.h>

#include "model/edit/unfinished.h"

/* Smaller leftovers are rarely worth the shelf space. */
#define DEFAULT_OFFCUT_LENGTH (300 * INLAY_MILLIMETRE)
#define DEFAULT_OFFCUT_WIDTH (100 * INLAY_MILLIMETRE)

typedef void (*RowFunc) (gpointer row);

static GArray *
rows_new (gsize row_size, RowFunc clear)
{
  GArray *rows = g_array_new (FALSE, TRUE, row_size);

  g_array_set_clear_func (rows, clear);
  return rows;
}

/* Appends the bytes of each row, then has `own` replace its pointers with copies. */
static void
rows_append (GArray *rows, GArray *source, RowFunc own)
{
  guint first = rows->len;

  g_array_append_vals (rows, source->data, source->len);
  for (guint i = first; i < rows->len; i++)
    own (rows->data + (gsize) i * g_array_get_element_size (rows));
}

static void
defect_own (gpointer row)
{
  InlayDefect *defect = row;

  defect->extra = g_strdup (defect->extra);
}

static void
defect_clear (gpointer row)
{
  g_free (((InlayDefect *) row)->extra);
}

static void
material_own (gpointer row)
{
  InlayMaterial *material = row;

  material->name = g_strdup (material->name);
  material->extra = g_strdup (material->extra);
}

static void
material_clear (gpointer row)
{
  InlayMaterial *material = row;

  g_free (material->name);
  g_free (material->extra);
}

static void
price_own (gpointer row)
{
  InlayBandPrice *price = row;

  price->name = g_strdup (price->name);
  price->extra = g_strdup (price->extra);
}

static void
price_clear (gpointer row)
{
  InlayBandPrice *price = row;

  g_free (price->name);
  g_free (price->extra);
}

void
inlay_piece_copy (const InlayPiece *piece, InlayPiece *copy)
{
  *copy = *piece;
  copy->label = g_strdup (piece->label);
  copy->material = g_strdup (piece->material);
  copy->group = g_strdup (piece->group);
  copy->extra = g_strdup (piece->extra);
  copy->shape = piece->shape != NULL ? inlay_shape_ref (piece->shape) : NULL;
  copy->angles = piece->angles != NULL ? g_array_ref (piece->angles) : NULL;
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    copy->bands[edge].name = g_strdup (piece->bands[edge].name);
}

void
inlay_piece_clear (InlayPiece *piece)
{
  g_free (piece->label);
  g_free (piece->material);
  g_free (piece->group);
  g_free (piece->extra);
  g_clear_pointer (&piece->shape, inlay_shape_unref);
  g_clear_pointer (&piece->angles, g_array_unref);
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    g_free (piece->bands[edge].name);
}

void
inlay_stock_copy (const InlayStock *stock, InlayStock *copy)
{
  *copy = *stock;
  copy->label = g_strdup (stock->label);
  copy->material = g_strdup (stock->material);
  copy->library_id = g_strdup (stock->library_id);
  copy->extra = g_strdup (stock->extra);
  copy->shape = stock->shape != NULL ? inlay_shape_ref (stock->shape) : NULL;
  copy->defects = rows_new (sizeof (InlayDefect), defect_clear);
  rows_append (copy->defects, stock->defects, defect_own);
}

void
inlay_stock_clear (InlayStock *stock)
{
  g_free (stock->label);
  g_free (stock->material);
  g_free (stock->library_id);
  g_free (stock->extra);
  g_clear_pointer (&stock->shape, inlay_shape_unref);
  g_array_unref (stock->defects);
}

static void
job_make_arrays (InlayJob *job)
{
  job->banding.prices = rows_new (sizeof (InlayBandPrice), price_clear);
  job->materials = rows_new (sizeof (InlayMaterial), material_clear);
  job->stock = rows_new (sizeof (InlayStock), (RowFunc) inlay_stock_clear);
  job->pieces = rows_new (sizeof (InlayPiece), (RowFunc) inlay_piece_clear);
  job->region = rows_new (sizeof (InlayCorner), NULL);
  job->unfinished = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_unfinished_row_unref);
}

InlayJob *
inlay_job_new (InlayGoal goal)
{
  InlayJob *job = g_atomic_rc_box_new0 (InlayJob);

  job->name = g_strdup ("");
  job->goal = goal;
  job->cutting.guillotine = TRUE;
  job->cutting.max_stack = 1;
  job->cutting.offcut_length = DEFAULT_OFFCUT_LENGTH;
  job->cutting.offcut_width = DEFAULT_OFFCUT_WIDTH;
  job->max_mass = INFINITY;
  job->edge_weight = 1;
  job->exponent = 1;
  job_make_arrays (job);
  return job;
}

InlayJob *
inlay_job_copy_settings (const InlayJob *job)
{
  InlayJob *copy = g_atomic_rc_box_new (InlayJob);

  *copy = *job;
  copy->name = g_strdup (job->name);
  copy->method = g_strdup (job->method);
  copy->settings = g_strdupv (job->settings);
  copy->cut_id = g_strdup (job->cut_id);
  copy->extra = g_strdup (job->extra);
  copy->cutting.extra = g_strdup (job->cutting.extra);
  copy->banding.extra = g_strdup (job->banding.extra);
  job_make_arrays (copy);
  rows_append (copy->banding.prices, job->banding.prices, price_own);
  rows_append (copy->materials, job->materials, material_own);
  g_array_append_vals (copy->region, job->region->data, job->region->len);
  for (guint i = 0; i < job->unfinished->len; i++)
    g_ptr_array_add (copy->unfinished, inlay_unfinished_row_ref (job->unfinished->pdata[i]));
  return copy;
}

InlayJob *
inlay_job_copy (const InlayJob *job)
{
  InlayJob *copy = inlay_job_copy_settings (job);

  for (guint row = 0; row < job->stock->len; row++)
    inlay_job_add_stock_copy (copy, inlay_job_stock (job, row));
  for (guint row = 0; row < job->pieces->len; row++)
    inlay_job_add_piece_copy (copy, inlay_job_piece (job, row));
  return copy;
}

InlayJob *
inlay_job_ref (InlayJob *job)
{
  return g_atomic_rc_box_acquire (job);
}

static void
job_clear (gpointer data)
{
  InlayJob *job = data;

  g_free (job->name);
  g_free (job->method);
  g_strfreev (job->settings);
  g_free (job->cut_id);
  g_free (job->extra);
  g_free (job->cutting.extra);
  g_free (job->banding.extra);
  g_array_unref (job->banding.prices);
  g_array_unref (job->materials);
  g_array_unref (job->stock);
  g_array_unref (job->pieces);
  g_array_unref (job->region);
  g_ptr_array_unref (job->unfinished);
}

void
inlay_job_unref (InlayJob *job)
{
  g_atomic_rc_box_release_full (job, job_clear);
}

InlayPiece *
inlay_job_add_piece (InlayJob *job, InlayLength length, InlayLength width, guint quantity)
{
  InlayPiece piece = {
    .label = g_strdup (""),
    .material = g_strdup (""),
    .group = g_strdup (""),
    .length = length,
    .width = width,
    .quantity = quantity,
    .rotate = TRUE,
    .enabled = TRUE,
    .value = NAN,
  };

  g_array_append_val (job->pieces, piece);
  return inlay_job_piece (job, job->pieces->len - 1);
}

InlayPiece *
inlay_job_add_piece_copy (InlayJob *job, const InlayPiece *piece)
{
  InlayPiece copy;

  inlay_piece_copy (piece, &copy);
  g_array_append_val (job->pieces, copy);
  return inlay_job_piece (job, job->pieces->len - 1);
}

InlayStock *
inlay_job_add_stock (InlayJob *job, InlayLength length, InlayLength width)
{
  InlayStock stock = {
    .label = g_strdup (""),
    .material = g_strdup (""),
    .length = length,
    .width = width,
    .quantity = INLAY_UNLIMITED,
    .cost = NAN,
    .defects = rows_new (sizeof (InlayDefect), defect_clear),
  };

  g_array_append_val (job->stock, stock);
  return inlay_job_stock (job, job->stock->len - 1);
}

InlayStock *
inlay_job_add_stock_copy (InlayJob *job, const InlayStock *stock)
{
  InlayStock copy;

  inlay_stock_copy (stock, &copy);
  g_array_append_val (job->stock, copy);
  return inlay_job_stock (job, job->stock->len - 1);
}

void
inlay_stock_add_defect (InlayStock *stock, InlayRect rect)
{
  InlayDefect defect = { .rect = rect };

  g_array_append_val (stock->defects, defect);
}
