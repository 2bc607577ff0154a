#include "render/qr-code.h"

#include <qrencode.h>
#include <string.h>

/* In modules. The label's own margin makes up the four that the standard asks for. */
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

void
inlay_draw_qr_code (cairo_t *cr, const char *text, InlayBox box)
{
  QRcode *code = encode (text);

  g_return_if_fail (code != NULL);

  cairo_save (cr);
  cairo_translate (cr, box.x, box.y);
  cairo_scale (cr, box.width / (code->width + 2 * QUIET_ZONE),
               box.height / (code->width + 2 * QUIET_ZONE));
  cairo_translate (cr, QUIET_ZONE, QUIET_ZONE);
  for (int y = 0; y < code->width; y++)
    for (int x = 0, start = 0; x <= code->width; x++)
      if (x == code->width || !(code->data[y * code->width + x] & 1))
        {
          if (x > start)
            cairo_rectangle (cr, start, y, x - start, 1);
          start = x + 1;
        }
  /* In one fill, so that no seams show between the rows. */
  cairo_set_source_rgb (cr, 0, 0, 0);
  cairo_fill (cr);
  cairo_restore (cr);
  QRcode_free (code);
}
