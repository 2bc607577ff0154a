#include "app/sidebar/lists/piece-values.h"

#include <glib/gi18n.h>

#include "app/sidebar/lists/bars.h"
#include "base/error.h"
#include "base/maxima.h"
#include "model/cost/banding.h"
#include "model/material/grain.h"
#include "model/material/key.h"
#include "text/names.h"

/* Gets the sizes as the user enters them. A size that an unfinished row lacks is zero. */
static void
get_sizes (const InlayJob *job, const InlayPiece *piece, InlayLength *length, InlayLength *width)
{
  *length = piece->length;
  *width = piece->width;
  if (job->banding.finished_sizes && piece->shape == NULL)
    inlay_piece_finished_size (job, piece, length, width);
  *length = piece->length > 0 ? *length : 0;
  *width = piece->width > 0 ? *width : 0;
}

static gboolean
can_be_sawn (InlayLength size)
{
  return size >= INLAY_MIN_SIZE && size <= INLAY_MAX_LENGTH;
}

/* Sets the sawn sizes of `piece` as the banding of `banded` calls for. */
static gboolean
set_sizes (const InlayJob *job, InlayPiece *piece, InlayPiece banded, InlayLength length,
           InlayLength width, GError **error)
{
  if (piece->shape != NULL)
    return TRUE;

  banded.length = length;
  banded.width = width;
  if (job->banding.finished_sizes)
    inlay_piece_set_finished_size (job, &banded, length, width);

  if ((length != 0 && !can_be_sawn (banded.length)) || (width != 0 && !can_be_sawn (banded.width)))
    {
      g_set_error_literal (error, INLAY_ERROR, INLAY_ERROR_INPUT,
                           _ ("With its banding and allowance, this is no size that can be sawn"));
      return FALSE;
    }
  piece->length = length != 0 ? banded.length : 0;
  piece->width = width != 0 ? banded.width : 0;
  return TRUE;
}

gboolean
inlay_piece_keep_shown_size (const InlayJob *before, const InlayJob *job, InlayPiece *piece,
                             GError **error)
{
  InlayLength length, width;

  get_sizes (before, piece, &length, &width);
  return set_sizes (job, piece, *piece, length, width, error);
}

static gboolean
is_length (const InlayField *field)
{
  return field->offset == G_STRUCT_OFFSET (InlayPiece, length);
}

void
inlay_piece_read_size (const InlayField *field, const InlayJob *job, gconstpointer row,
                       InlayValue *value)
{
  InlayLength length, width;

  get_sizes (job, row, &length, &width);

  InlayRect shown = { 0, 0, length, width };

  if (((const InlayPiece *) row)->shape != NULL)
    shown = inlay_rect_round_measurable (shown, job->unit);
  value->length = is_length (field) ? shown.length : shown.width;
}

gboolean
inlay_piece_write_size (const InlayField *field, const InlayJob *job, gpointer row,
                        const InlayValue *value, GError **error)
{
  InlayPiece *piece = row;
  InlayLength length, width;

  get_sizes (job, piece, &length, &width);
  *(is_length (field) ? &length : &width) = value->length;
  return set_sizes (job, piece, *piece, length, width, error);
}

const char *
inlay_piece_why_size_is_locked (gconstpointer row)
{
  return ((const InlayPiece *) row)->shape != NULL
             ? _ ("The size of this piece follows from its outline, so it cannot be typed")
             : NULL;
}

void
inlay_piece_read_material (const InlayField *field, const InlayJob *job, gconstpointer row,
                           InlayValue *value)
{
  const InlayPiece *piece = row;

  value->text = piece->material;
  if (field->type == INLAY_FIELD_LAYER)
    value->length = piece->thickness;
}

/* Returns the piece's own thickness, unless its material is stocked only in others. It then returns
 * 0, so that the thickness is filled in if there is only one, and asked for if there are several.
 */
static InlayLength
keep_thickness (const InlayJob *job, const InlayPiece *piece)
{
  gboolean is_stocked = FALSE;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);

      if (!inlay_material_names_match (stock->material, piece->material))
        continue;
      if (stock->thickness == piece->thickness)
        return piece->thickness;
      is_stocked = TRUE;
    }
  return is_stocked ? 0 : piece->thickness;
}

gboolean
inlay_piece_write_material (const InlayField *field, const InlayJob *job, gpointer row,
                            const InlayValue *value, GError **error)
{
  InlayPiece *piece = row;
  gboolean has_thickness = field->type == INLAY_FIELD_LAYER && value->length != INLAY_FIELD_UNSET;

  inlay_set_text (&piece->material, value->text);
  if (has_thickness)
    piece->thickness = value->length;
  else if (field->type == INLAY_FIELD_LAYER && *value->text == '\0')
    piece->thickness = 0;
  else if (field->type == INLAY_FIELD_LAYER)
    piece->thickness = keep_thickness (job, piece);

  inlay_piece_take_bar_width (job, piece);
  if (piece->follows_material)
    piece->rotate = !inlay_material_is_grained (job, piece->material);
  return TRUE;
}

void
inlay_suggest_bands (const InlayJob *job, GArray *values)
{
  for (guint row = 0; row < job->pieces->len; row++)
    for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
      {
        const InlayBand *band = &inlay_job_piece (job, row)->bands[edge];

        inlay_field_offer (values, band->name, band->thickness);
      }
}

void
inlay_piece_read_band (const InlayField *field, const InlayJob *job, gconstpointer row,
                       InlayValue *value)
{
  const InlayBand *band = &((const InlayPiece *) row)->bands[field->offset];

  if (band->name != NULL)
    *value = (InlayValue){ .text = band->name, .length = band->thickness };
}

gboolean
inlay_piece_write_band (const InlayField *field, const InlayJob *job, gpointer row,
                        const InlayValue *value, GError **error)
{
  InlayPiece *piece = row, banded = *piece;
  InlayBand *band = &banded.bands[field->offset];
  g_autofree char *name = inlay_field_is_blank (field, value) ? NULL : g_strdup (value->text);
  InlayLength length, width;

  band->name = name;
  band->thickness = name != NULL ? MAX (value->length, 0) : 0;

  get_sizes (job, piece, &length, &width);
  if (!set_sizes (job, piece, banded, length, width, error))
    return FALSE;

  g_free (piece->bands[field->offset].name);
  piece->bands[field->offset].name = g_steal_pointer (&name);
  piece->bands[field->offset].thickness = band->thickness;
  return TRUE;
}
