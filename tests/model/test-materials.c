/* Matching the materials of pieces and stock. */

#include "model/edit/stock-supply.h"
#include "model/fixture.h"
#include "model/material/grain.h"
#include "model/material/match.h"

/* Both lists are written as "Oak:18,Ash:0". */
static InlayJob *
job_of (const char *pieces, const char *stock)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  const char *const lists[] = { pieces, stock };

  for (gsize list = 0; list < G_N_ELEMENTS (lists); list++)
    {
      g_auto (GStrv) rows = g_strsplit (lists[list], ",", -1);

      for (char **row = rows; *row != NULL; row++)
        {
          g_auto (GStrv) cells = g_strsplit (*row, ":", 2);
          InlayMaterialKey key = { cells[0], g_ascii_strtoll (cells[1], NULL, 10) * MM };

          if (list == 0)
            inlay_piece_set_material_key (inlay_job_add_piece (job, 300 * MM, 200 * MM, 1), key);
          else
            inlay_stock_set_material_key (inlay_job_add_stock (job, 900 * MM, 600 * MM), key);
        }
    }
  return job;
}

static void
assert_key (InlayMaterialKey key, InlayMaterialKey expected)
{
  g_assert_cmpstr (key.name, ==, expected.name);
  g_assert_cmpint (key.thickness, ==, expected.thickness);
}

static void
assert_materials (const InlayJob *job, const char *pieces, const char *stock)
{
  g_autoptr (InlayJob) expected = job_of (pieces, stock);

  g_assert_cmpuint (job->pieces->len, ==, expected->pieces->len);
  g_assert_cmpuint (job->stock->len, ==, expected->stock->len);
  for (guint row = 0; row < job->pieces->len; row++)
    assert_key (inlay_piece_material_key (job, inlay_job_piece (job, row)),
                inlay_piece_material_key (job, inlay_job_piece (expected, row)));
  for (guint row = 0; row < job->stock->len; row++)
    assert_key (inlay_stock_material_key (inlay_job_stock (job, row)),
                inlay_stock_material_key (inlay_job_stock (expected, row)));
}

static void
test_names (void)
{
  g_assert_true (inlay_material_names_match ("9 mm OSB", " 9mm\u00a0osb\t"));
  g_assert_true (inlay_material_names_match ("Weiß", "WEISS"));
  g_assert_true (inlay_material_names_match ("Ch\u00eane", "che\u0302ne"));
  g_assert_true (inlay_material_names_match ("Fir 1  1/8", "fir 1 1/8"));
  g_assert_false (inlay_material_names_match ("Fir 1 1/8", "Fir 11/8"));
  g_assert_false (inlay_material_names_match ("Oak", "Oak ply"));
}

static void
test_match (void)
{
  static const struct
  {
    const char *pieces, *stock, *matched_pieces, *matched_stock;
    guint n_notices;
  } cases[] = {
    { "Red oak:0,red  oak:0", "", "Red oak:0,Red oak:0", "", 1 },
    { "osb:9,osb:12", "OSB:9", "OSB:9,OSB:12", "OSB:9", 1 },
    { "osb:0", "OSB:9", "OSB:9", "OSB:9", 2 },
    { "OSB:9,OSB:0", "OSB:0", "OSB:9,OSB:9", "OSB:9", 1 },
    { "OSB:0", "OSB:9,OSB:12", "OSB:0", "OSB:9,OSB:12", 0 },
    { "OSB:9,OSB:12", "OSB:0", "OSB:9,OSB:12", "OSB:0", 0 },
    { "OSB:0,OSB:12", "OSB:9", "OSB:0,OSB:12", "OSB:9", 0 },
    { "Ash:0,:0", "Elm:20", "Ash:0,:0", "Elm:20", 0 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (InlayJob) job = job_of (cases[i].pieces, cases[i].stock);
      g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

      inlay_job_match_materials (job, NULL, notices);
      assert_materials (job, cases[i].matched_pieces, cases[i].matched_stock);
      g_assert_cmpuint (notices->len, ==, cases[i].n_notices);
    }
}

static void
test_only_materials_with_new_rows_change (void)
{
  g_autoptr (InlayJob) before = job_of ("elm:0,ash:0", "Elm:20");
  g_autoptr (InlayJob) job = job_of ("elm:0,ash:0", "Elm:20,ASH:25");
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

  inlay_job_match_materials (job, before, notices);
  assert_materials (job, "elm:0,ash:25", "Elm:20,ash:25");
}

static void
test_grain_survives_a_new_spelling (void)
{
  g_autoptr (InlayJob) job = job_of ("elm:20", "Elm:20");
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

  inlay_job_piece (job, 0)->follows_material = TRUE;
  inlay_job_set_grained (job, "elm", TRUE);
  inlay_job_match_materials (job, NULL, notices);
  assert_materials (job, "Elm:20", "Elm:20");
  g_assert_false (inlay_job_piece (job, 0)->rotate);
}

static void
test_stock_without_a_material_serves_each (void)
{
  g_autoptr (InlayJob) job = job_of ("Elm:20,elm:0,Ash:0", "");
  g_autoptr (InlayJob) offered = job_of ("", ":0,Ash:25,:0");
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

  inlay_job_stock (offered, 2)->quantity = 4;
  inlay_job_add_offered_stock (job, offered, NULL, notices);
  assert_materials (job, "Elm:20,Elm:20,Ash:25", "Elm:20,Ash:25,Ash:25,:0");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/materials/names", test_names);
  g_test_add_func ("/materials/match", test_match);
  g_test_add_func ("/materials/only-new-rows", test_only_materials_with_new_rows_change);
  g_test_add_func ("/materials/grain", test_grain_survives_a_new_spelling);
  g_test_add_func ("/materials/serves-each", test_stock_without_a_material_serves_each);
  return g_test_run ();
}
