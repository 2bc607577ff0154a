#include "text/names.h"

#include <glib/gi18n.h>

#include "base/isolate.h"
#include "base/length-format.h"
#include "base/length-parse.h"
#include "model/outline.h"
#include "text/quantities.h"

char *
inlay_join_parts (const char *const *parts, guint n)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < n; i++)
    if (parts[i] != NULL && *parts[i] != '\0')
      g_string_append_printf (text, "%s%s", text->len > 0 ? " · " : "", parts[i]);
  return g_string_free (text, FALSE);
}

char *
inlay_piece_name (const InlayJob *job, guint row)
{
  const char *label = inlay_job_piece (job, row)->label;

  return *label != '\0' ? inlay_isolate (label) : g_strdup_printf (_ ("Piece %u"), row + 1);
}

char *
inlay_piece_number (guint row)
{
  return g_strdup_printf ("#%u", row + 1);
}

InlayRect
inlay_rect_round_measurable (InlayRect rect, InlayUnit unit)
{
  InlayLength step = unit == INLAY_UNIT_IN ? INLAY_INCH / 64 : INLAY_MILLIMETRE / 10;
  InlayLength *lengths[] = { &rect.x, &rect.y, &rect.length, &rect.width };

  for (guint i = 0; i < G_N_ELEMENTS (lengths); i++)
    *lengths[i] = llround ((double) *lengths[i] / step) * step;
  return rect;
}

gboolean
inlay_job_has_outlines (const InlayJob *job)
{
  for (guint row = 0; row < job->pieces->len; row++)
    if (inlay_piece_has_shape_fields (inlay_job_piece (job, row)))
      return TRUE;
  for (guint row = 0; row < job->stock->len; row++)
    if (inlay_job_stock (job, row)->shape != NULL)
      return TRUE;
  return FALSE;
}

const char *
inlay_unit_in_sentence (InlayUnit unit)
{
  return unit == INLAY_UNIT_IN ? _ ("inches") : inlay_unit_name (unit);
}

InlayLength
inlay_length_round_down (InlayLength length, InlayUnit unit)
{
  InlayLength step = unit == INLAY_UNIT_IN ? INLAY_INCH / 16 : INLAY_MILLIMETRE;

  return length < step ? length : length - length % step;
}

InlayRect
inlay_offcut_round_down (InlayRect offcut, InlayUnit unit)
{
  offcut.length = inlay_length_round_down (offcut.length, unit);
  offcut.width = inlay_length_round_down (offcut.width, unit);
  return offcut;
}

static InlayRect
shown_bounds (const InlayPiece *piece, InlayUnit unit)
{
  InlayRect bounds = inlay_piece_bounds (piece, FALSE);

  return piece->shape != NULL ? inlay_rect_round_measurable (bounds, unit) : bounds;
}

char *
inlay_piece_size_format (const InlayPiece *piece, InlayUnit unit)
{
  InlayRect bounds = shown_bounds (piece, unit);

  return piece->width == 0 ? inlay_length_format (bounds.length, unit)
                           : inlay_size_format (bounds.length, bounds.width, unit);
}

char *
inlay_describe_piece_size (const InlayPiece *piece, InlayUnit unit)
{
  InlayRect bounds = shown_bounds (piece, unit);

  return piece->width == 0 ? inlay_length_format_with_unit (bounds.length, unit)
                           : inlay_describe_size (bounds.length, bounds.width, unit);
}

char *
inlay_describe_sawn_size (const InlayJob *job, guint row)
{
  const InlayPiece *piece = inlay_job_piece (job, row);

  return inlay_piece_material_key (job, piece).is_bar
             ? inlay_length_format_with_unit (piece->length, job->unit)
             : inlay_describe_piece_size (piece, job->unit);
}

/* Tells whether a name such as "White 1mm" or "18 mm ply" states this thickness with a unit. */
static gboolean
states_thickness (const char *name, InlayLength thickness)
{
  for (const char *start = name; *start != '\0'; start++)
    {
      if (!g_ascii_isdigit (*start) || (start > name && start[-1] != ' '))
        continue;

      const char *unit = start + strspn (start, "0123456789.,/- ");
      g_autofree char *text = g_strndup (start, unit - start + strcspn (unit, " "));
      InlayLength stated;

      if (*unit != '\0' && inlay_length_parse (text, INLAY_UNIT_MM, &stated, NULL)
          && stated == thickness)
        return TRUE;
      start = unit - 1;
    }
  return FALSE;
}

char *
inlay_describe_material (const char *material, InlayLength thickness, InlayUnit unit)
{
  if (thickness == 0 || states_thickness (material, thickness))
    return inlay_isolate (material);

  g_autofree char *name = inlay_isolate (material);
  g_autofree char *size = inlay_length_format_with_unit (thickness, unit);
  return g_strconcat (name, *material != '\0' ? " " : "", size, NULL);
}

char *
inlay_describe_material_key (InlayMaterialKey key, InlayUnit unit)
{
  if (key.width == 0)
    return inlay_describe_material (key.name, key.thickness, unit);

  g_autofree char *name = inlay_isolate (key.name);
  g_autofree char *width = inlay_length_format_with_unit (key.width, unit);
  g_autofree char *section = key.thickness > 0
                                 ? inlay_describe_size (key.thickness, key.width, unit)
                                 : g_strdup_printf (_ ("%s wide"), width);

  return g_strconcat (name, *key.name != '\0' ? " " : "", section, NULL);
}

static gboolean
same_band (const InlayBand *a, const InlayBand *b)
{
  return g_strcmp0 (a->name, b->name) == 0 && a->thickness == b->thickness;
}

char *
inlay_describe_banding (const InlayPiece *piece, InlayUnit unit)
{
  static const struct
  {
    InlayEdge edge;
    const char *code;
  } edges[] = {
    /* Translators: the first edge along a piece's length. L2, W1 and W2 are the other edges. */
    { INLAY_EDGE_BOTTOM, NC_ ("edge", "L1") },
    { INLAY_EDGE_TOP, NC_ ("edge", "L2") },
    { INLAY_EDGE_LEFT, NC_ ("edge", "W1") },
    { INLAY_EDGE_RIGHT, NC_ ("edge", "W2") },
  };
  gboolean listed[INLAY_N_EDGES] = { FALSE };
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < INLAY_N_EDGES; i++)
    {
      const InlayBand *band = &piece->bands[edges[i].edge];

      if (band->name == NULL || listed[i])
        continue;

      g_string_append (text, text->len > 0 ? "; " : "");
      for (guint j = i; j < INLAY_N_EDGES; j++)
        if (same_band (band, &piece->bands[edges[j].edge]))
          {
            listed[j] = TRUE;
            g_string_append_printf (text, "%s%s", j > i ? " " : "",
                                    g_dpgettext2 (NULL, "edge", edges[j].code));
          }

      g_autofree char *kind = inlay_describe_material (band->name, band->thickness, unit);
      g_string_append_printf (text, "%s%s", *kind != '\0' ? ": " : "", kind);
    }
  return g_string_free (text, FALSE);
}

const char *
inlay_job_title (const InlayJob *job)
{
  if (*job->name != '\0')
    return job->name;
  return inlay_job_has_pieces (job) ? _ ("Cutting plan") : _ ("Layout");
}
