#include "render/labels/qr-code.h"

#include <qrencode.h>
#include <string.h>

/* The quiet zone is this many modules wide. The label's margin makes up the standard's four. */
#define QUIET_ZONE 1
/* Without this mark, readers guess the encoding. */
#define ECI_UTF8 26

static QRcode *
encode (const char *text)
{
  QRinput *input = QRinput_new2 (0, QR_ECLEVEL_M);

  if (!g_str_is_ascii (text))
    QRinput_appendECIheader (input, ECI_UTF8);
  QRinput_append (input, QR_MODE_8, (int) strlen (text), (const unsigned char *) text);

  QRcode *code = QRcode_encodeInput (input);
  QRinput_free (input);
  return code;
}

/* Makes a mask with one bit for each module. Rectangles would take ten times the space and time in
 * a PDF. */
static cairo_surface_t *
new_stencil (const QRcode *code)
{
  cairo_surface_t *stencil = cairo_image_surface_create (CAIRO_FORMAT_A1, code->width, code->width);
  unsigned char *row = cairo_image_surface_get_data (stencil);

  for (int y = 0; y < code->width; y++, row += cairo_image_surface_get_stride (stencil))
    for (int x = 0; x < code->width; x++)
      if (code->data[y * code->width + x] & 1)
        row[x / 8] |= G_BYTE_ORDER == G_LITTLE_ENDIAN ? 1 << x % 8 : 0x80 >> x % 8;
  cairo_surface_mark_dirty (stencil);
  return stencil;
}

void
inlay_draw_qr_code (cairo_t *cr, const char *text, InlayBox box)
{
  QRcode *code = encode (text);

  g_return_if_fail (code != NULL);

  cairo_surface_t *stencil = new_stencil (code);
  cairo_pattern_t *mask = cairo_pattern_create_for_surface (stencil);

  cairo_pattern_set_filter (mask, CAIRO_FILTER_NEAREST);
  cairo_save (cr);
  cairo_translate (cr, box.x, box.y);
  cairo_scale (cr, box.width / (code->width + 2 * QUIET_ZONE),
               box.height / (code->width + 2 * QUIET_ZONE));
  cairo_translate (cr, QUIET_ZONE, QUIET_ZONE);
  cairo_set_source_rgb (cr, 0, 0, 0);
  cairo_mask (cr, mask);
  cairo_restore (cr);
  cairo_pattern_destroy (mask);
  cairo_surface_destroy (stencil);
  QRcode_free (code);
}
