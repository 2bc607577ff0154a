/* One list, saved in each encoding, with each separator and each spelling of its numbers. */

#include "io/support/imported.h"

static void
test_encodings (void)
{
  static const struct
  {
    const char *header, *names[2], *encodings;
  } lists[] = {
    { "Bezeichnung;Länge;Breite;Stück",
      { "Tür", "Rückwand weiß" },
      "WINDOWS-1252 ISO-8859-15 MACINTOSH IBM850" },
    { "Désignation;Longueur;Largeur;Quantité",
      { "Côté", "Étagère" },
      "WINDOWS-1252 MACINTOSH IBM850" },
    { "Descripción;Largo;Ancho;Cantidad", { "Cajón", "Travesaño" }, "WINDOWS-1252 MACINTOSH" },
    { "Nome;Lunghezza;Larghezza;Quantità", { "Anta più alta", "Metà" }, "WINDOWS-1252" },
    { "Peça;Comprimento;Largura;Qtd", { "Divisória", "Armação" }, "WINDOWS-1252" },
    { "Naam;Lengte;Breedte;Aantal", { "Zijkant", "Eén plank" }, "WINDOWS-1252" },
    { "Nazwa;Długość;Szerokość;Ilość", { "Półka", "Ścianka" }, "WINDOWS-1250 ISO-8859-2 IBM852" },
    { "Деталь;Длина;Ширина;Кол-во", { "Полка", "Стенка" }, "WINDOWS-1251 KOI8-R IBM866" },
    { "Name;Length;Width;Qty", { "棚板", "側板" }, "CP932" },
    { "Name;Length;Width;Qty", { "侧板", "柜子门板" }, "GBK" },
    { "Name;Length;Width;Qty", { "선반", "옆판" }, "CP949" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    {
      const char *const *names = lists[i].names;
      g_autofree char *text = g_strdup_printf ("\uFEFF%s\n%s;716;396;2\n%s;720;800;1\n",
                                               lists[i].header, names[0], names[1]);
      g_autofree char *expected =
          g_strdup_printf ("mm: %s 716x396 *2; %s 720x800 *1", names[0], names[1]);
      g_autofree char *all = g_strconcat ("UTF-8 UTF-16LE UTF-16BE ", lists[i].encodings, NULL);
      g_auto (GStrv) encodings = g_strsplit (all, " ", -1);

      for (char **encoding = encodings; *encoding != NULL; encoding++)
        for (int marked = g_str_has_prefix (*encoding, "UTF"); marked >= 0; marked--)
          {
            gsize size = 0;
            char *data = g_convert (marked ? text : g_utf8_next_char (text), -1, *encoding, "UTF-8",
                                    NULL, &size, NULL);
            g_autoptr (GBytes) bytes = g_bytes_new_take (data, size);

            assert_outcome (imported_from_bytes (bytes, NULL), expected, *encoding);
          }
    }
}

static void
test_separators (void)
{
  static const char *const separators[] = { ",", ", ", ";", "\t", "|", " | ", "   ", " " };
  static const char *const line_ends[] = { "\n", "\r\n", "\r", "\n\n" };
  static const char *const headers[] = { "Name_Length_Width_Qty/",
                                         "Kitchen, upper row//Name_Length_Width_Qty/", "" };

  for (gsize s = 0; s < G_N_ELEMENTS (separators); s++)
    for (gsize e = 0; e < G_N_ELEMENTS (line_ends); e++)
      for (gsize h = 0; h < G_N_ELEMENTS (headers); h++)
        {
          g_autoptr (GString) text = g_string_new (headers[h]);

          g_string_append (text, "Left side_1800_300.5_2/Shelf_764_280_5/");
          g_string_replace (text, "_", separators[s], 0);
          g_string_replace (text, "/", line_ends[e], 0);
          assert_outcome (imported_from_text (text->str, NULL),
                          "mm: Left side 1800x300.5 *2; Shelf 764x280 *5", text->str);
        }
}

static void
check_length (const char *spelling, const char *expected, const InlayImportOptions *options)
{
  g_autofree char *text = g_strdup_printf ("Length\tWidth\n%s\t10\n", spelling);

  assert_outcome (imported_from_text (text, options), expected, text);
}

static void
test_metric_spellings (void)
{
  static const char *const spellings[] = {
    "1210.5",   "1210,5",    "1,210.5",  "1.210,5",    "1 210,5",  "1\u00A0210,5", "1\u202F210.5",
    "1'210.5",  "1210.50",   "+1210.5",  "1.2105e+03", "1210.5mm", "1210,5 MM",    "121,05 cm",
    "1.2105 m", "1210,5 мм", "~ 1210.5", "1210 1/2",   "1210.500", "\"1210,5\"",   "１２１０.５",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (spellings); i++)
    check_length (spellings[i], "mm: 1210.5x10 *1", &(InlayImportOptions){ .unit = "mm" });
}

static void
test_inch_spellings (void)
{
  static const char *const spellings[] = {
    "34 1/2",       "34-1/2\"", "34½",       "34 ½″",    "2' 10 1/2\"", "2'-10 1/2\"", "2′10½″",
    "2 ft 10.5 in", "34.5 in",  "34,5 Zoll", "34 1/2''", "34.5”",       "~34 1/2\"",   "2'10.5",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (spellings); i++)
    check_length (spellings[i], "in: 34.5x10 *1", NULL);
}

static void
test_bad_spellings (void)
{
  static const char *const spellings[] = { "76o",     "800-600", "720/560",    "720*560", "1.2.3",
                                           "12,34,5", "4-Mar",   "03/04/2024", "#REF!",   "-5",
                                           "NaN",     "50%",     "600 (2)",    "1,200",   "1.200",
                                           "0x10",    "600+18" };

  for (gsize i = 0; i < G_N_ELEMENTS (spellings); i++)
    {
      g_autofree char *expected =
          g_strdup_printf ("error: Row 2, column A (Length): “%s”", spellings[i]);

      check_length (spellings[i], expected, NULL);
    }
}

static void
test_thousands_need_a_clue (void)
{
  static const char *const cases[][2] = {
    { "L,W\n\"1,200\",300\n", "error: set the decimal mark" },
    { "L,W\n\"1,200\",300.5\n", "mm: 1200x300.5 *1" },
    { "L;W\n1.200;300,5\n", "mm: 1200x300.5 *1" },
    { "L;W\n2.440;1.220\n", "error: “2.440” is ambiguous" },
    { "L;W\n1,200;300,5\n1.5;2\n", "error: “1,200” is ambiguous" },
    { "L (m);W (m)\n1,200;1,100\n", "m: 1.2x1.1 *1" },
    { "L,W,T\n764.000,280.000,18.000\n", "mm: 764x280x18 *1" },
    { "L,W\n11.125,23.625\n", "in: 11.125x23.625 *1" },
    { "L (in)\tW (in)\n11.250\t23.500\n", "in: 11.25x23.5 *1" },
    { "L;W;Qty\n50,5;40;1.200\n", "mm: 50.5x40 *1200" },
    { "L,W,Qty\n71,6,39,6,2\n", "error: Row 2: It has 5 values where 3 are expected" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_outcome (imported_from_text (cases[i][0], NULL), cases[i][1], cases[i][0]);
  check_length ("1,200", "mm: 1200x10 *1", &(InlayImportOptions){ .decimal = "point" });
  check_length ("1,200", "mm: 1.2x10 *1", &(InlayImportOptions){ .decimal = "comma" });
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/import/spelling/encodings", test_encodings);
  g_test_add_func ("/import/spelling/separators", test_separators);
  g_test_add_func ("/import/spelling/metric", test_metric_spellings);
  g_test_add_func ("/import/spelling/inches", test_inch_spellings);
  g_test_add_func ("/import/spelling/bad", test_bad_spellings);
  g_test_add_func ("/import/spelling/thousands", test_thousands_need_a_clue);
  return g_test_run ();
}
