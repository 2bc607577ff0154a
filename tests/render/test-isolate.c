/* A right-to-left name leaves the words and numbers around it in order. */

#include <pango/pangocairo.h>

#include "base/isolate.h"
#include "model/check/row-name.h"
#include "render/painter/painter.h"
#include "text/names.h"

/* The marks are given as numbers, because compilers warn of them in a string. */
#define OPEN "\xe2\x80\x8e\xe2\x81\xa8"
#define CLOSE "\xe2\x81\xa9"
#define OAK "עץ אלון"

/* Lays out the text as a GtkLabel does, and checks that the words appear from left to right. */
static void
assert_order (const char *text, const char *const *words)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  g_autoptr (PangoLayout) layout = pango_layout_new (context);
  int last_x = -1;

  g_object_unref (context);
  pango_layout_set_text (layout, text, -1);
  for (; *words != NULL; words++)
    {
      const char *word = strstr (text, *words);
      PangoRectangle place;

      g_assert_nonnull (word);
      pango_layout_index_to_pos (layout, (int) (word - text), &place);
      g_assert_cmpint (place.x, >, last_x);
      last_x = place.x;
    }
}

static void
test_other_text_is_unchanged (void)
{
  static const char *const texts[] = {
    "", "Side 2 ", "Полка", "棚板", "١٢", ("a" CLOSE), "caf\xe9"
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autofree char *isolated = inlay_isolate (texts[i]);

      g_assert_cmpstr (isolated, ==, texts[i]);
    }
}

static void
test_pasted_marks (void)
{
  g_autofree char *isolated = inlay_isolate (CLOSE OAK);

  g_assert_cmpstr (isolated, ==, OPEN OAK CLOSE);
}

static void
test_order_in_sentences (void)
{
  g_autofree char *material = inlay_describe_material (OAK, 18 * INLAY_METRE / 1000, INLAY_UNIT_MM);
  g_autoptr (GError) error = g_error_new_literal (G_FILE_ERROR, 0, "25 is too much");

  assert_order (material, (const char *[]){ "אלון", "עץ", "18", "mm", NULL });
  inlay_fail_in_piece (&error, 2, OAK);
  assert_order (error->message, (const char *[]){ "3", "אלון", "עץ", "25", "much", NULL });
}

static void
test_thickness_is_stated_once (void)
{
  static const char *const cases[][2] = {
    { "White 1mm", "White 1mm" },          { "1 mm white", "1 mm white" },
    { "White 11mm", "White 11mm 1 mm" },   { "White 1", "White 1 1 mm" },
    { "Grade 1 oak", "Grade 1 oak 1 mm" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text =
          inlay_describe_material (cases[i][0], INLAY_MILLIMETRE, INLAY_UNIT_MM);

      g_assert_cmpstr (text, ==, cases[i][1]);
    }
}

static void
test_wrapped_and_shortened (void)
{
  g_autoptr (InlayPainter) painter = inlay_painter_new ();
  const InlayFont font = { .size = 10 };
  const char *text = OPEN "אלון אלון אלון אלון" CLOSE " 18 mm";
  double width = inlay_text_width (painter, OPEN "אלון אלון אלון" CLOSE, font) + 1;
  g_auto (GStrv) lines = inlay_text_wrap (painter, text, font, width);
  g_autofree char *shortened = inlay_text_shorten (painter, text, font, width);

  g_assert_cmpstr (lines[0], ==, OPEN "אלון אלון אלון" CLOSE);
  g_assert_true (g_str_has_prefix (lines[1], OPEN "אלון" CLOSE " 18"));
  g_assert_true (g_str_has_suffix (shortened, "…" CLOSE));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/isolate/other-text-is-unchanged", test_other_text_is_unchanged);
  g_test_add_func ("/isolate/pasted-marks", test_pasted_marks);
  g_test_add_func ("/isolate/order-in-sentences", test_order_in_sentences);
  g_test_add_func ("/isolate/wrapped-and-shortened", test_wrapped_and_shortened);
  g_test_add_func ("/isolate/thickness-is-stated-once", test_thickness_is_stated_once);
  return g_test_run ();
}
