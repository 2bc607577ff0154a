/* The logic of the lists, without a display. */

#include "app/grid/clipboard.h"
#include "app/sidebar/lists/lists.h"
#include "io/json/job-file.h"
#include "support/random-job.h"

#define MM INLAY_MILLIMETRE

static InlayGridModel *
model_of_job (InlayJob *job, const InlayGridSpec *spec)
{
  g_autoptr (InlayDocument) document = inlay_document_new ();

  inlay_document_load (document, job, NULL);
  return inlay_grid_model_new (document, spec);
}

/* Returns a model of a job with one sheet, and a piece of 600 × 400 for each name. */
static InlayGridModel *
model_new (const char *labels, const InlayGridSpec *spec)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_auto (GStrv) names = g_strsplit (labels, ",", -1);

  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  for (char **name = names; *name != NULL; name++)
    inlay_set_text (&inlay_job_add_piece (job, 600 * MM, 400 * MM, 1)->label, *name);
  return model_of_job (job, spec);
}

static const InlayField *
field_of (InlayGridModel *model, const char *id)
{
  const InlayGridSpec *spec = inlay_grid_model_get_spec (model);

  return inlay_field_find (spec->fields, spec->n_fields, id);
}

static const InlayPiece *
piece_of (InlayGridModel *model, guint row)
{
  g_assert_cmpuint (row, <, inlay_grid_model_get_job (model)->pieces->len);
  return inlay_job_piece (inlay_grid_model_get_job (model), row);
}

static gboolean
type (InlayGridModel *model, guint line, const char *id, const char *text)
{
  g_autoptr (InlayGridEdit) edit = inlay_grid_edit_new (model);
  gboolean good = inlay_grid_edit_type (edit, line, field_of (model, id), text);

  return inlay_grid_edit_commit (edit, "Type") && good;
}

static void
assert_column (InlayGridModel *model, const char *id, const char *expected)
{
  g_autoptr (GString) cells = g_string_new (NULL);

  for (guint line = 0; line < inlay_grid_model_get_n_filled (model); line++)
    {
      g_autofree char *text = inlay_grid_model_dup_text (model, line, field_of (model, id));

      g_string_append_printf (cells, "%s%s", line > 0 ? "," : "", text);
    }
  g_assert_cmpstr (cells->str, ==, expected);
}

static gboolean
paste (InlayGridModel *model, guint line, guint first_column, const char *text)
{
  g_autoptr (InlayGridEdit) edit = inlay_grid_edit_new (model);
  g_autoptr (GArray) no_lines = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GPtrArray) columns = inlay_grid_spec_columns (inlay_grid_model_get_spec (model), 0,
                                                           inlay_grid_model_get_job (model));

  g_ptr_array_remove_range (columns, 0, first_column);
  return inlay_grid_paste (model, edit, text, &(InlayPasteTarget){ line, columns, no_lines, 1 })
         && inlay_grid_edit_commit (edit, "Paste");
}

static GArray *
lines_between (guint first, guint end)
{
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint line = first; line < end; line++)
    g_array_append_val (lines, line);
  return lines;
}

static void
test_row_joins_job_when_complete (void)
{
  g_autoptr (InlayGridModel) model = model_new ("", &inlay_pieces_spec);

  type (model, 0, "label", "Door");
  type (model, 0, "length", "700");
  g_assert_cmpuint (inlay_grid_model_get_job (model)->pieces->len, ==, 0);
  g_assert_cmpint (inlay_grid_model_get_line_state (model, 0, NULL), ==, INLAY_LINE_UNFINISHED);
  g_assert_cmpuint (inlay_grid_model_get_n_lines (model), ==, 2);

  type (model, 0, "width", "1300");
  g_assert_cmpstr (piece_of (model, 0)->label, ==, "Door");
  g_assert_cmpint (inlay_grid_model_get_line_state (model, 0, NULL), ==, INLAY_LINE_GOOD);
  type (model, 0, "grain", "yes");
  g_assert_cmpint (inlay_grid_model_get_line_state (model, 0, NULL), ==, INLAY_LINE_WARNING);
}

static void
test_bad_cells_stay (void)
{
  static const char *const cells[][2] = {
    { "length", "abc" },      { "length", "0" },     { "length", "-5" },     { "length", "" },
    { "width", "2000 m" },    { "quantity", "0" },   { "quantity", "1.5" },  { "quantity", "3 mm" },
    { "quantity", "100001" }, { "thickness", "-1" }, { "top", "Oak: thin" }, { "grain", "maybe" },
    { "value", "-1" },        { "value", "1.2.3" },  { "mass", "nan" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      g_autoptr (InlayGridModel) model = model_new ("A", &inlay_pieces_spec);
      InlayDocument *document = inlay_grid_model_get_document (model);
      g_autoptr (GBytes) before = inlay_job_serialise (inlay_document_get_job (document), NULL);

      g_assert_false (type (model, 0, cells[i][0], cells[i][1]));

      g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));

      g_assert_cmpuint (job->unfinished->len, ==, 1);
      g_ptr_array_set_size (job->unfinished, 0);

      g_autoptr (GBytes) after = inlay_job_serialise (job, NULL);

      g_assert_true (g_bytes_equal (before, after));
      assert_column (model, cells[i][0], cells[i][1]);
      g_assert_cmpint (inlay_grid_model_get_line_state (model, 0, NULL), ==, INLAY_LINE_BAD);

      inlay_document_undo (document);
      g_assert_cmpint (inlay_grid_model_get_line_state (model, 0, NULL), ==, INLAY_LINE_GOOD);
    }
}

static void
test_total_is_limited (void)
{
  g_autoptr (InlayGridModel) model = model_new ("A,B", &inlay_pieces_spec);

  g_assert_true (type (model, 0, "quantity", "99999"));
  g_assert_false (type (model, 1, "quantity", "2"));
  assert_column (model, "quantity", "99999,1");
}

static void
sort (InlayGridModel *model, const char *id, gboolean descending)
{
  g_autoptr (InlayGridEdit) edit = inlay_grid_edit_new (model);

  inlay_grid_edit_sort (edit, field_of (model, id), descending);
  inlay_grid_edit_commit (edit, "Sort");
}

static void
test_sort (void)
{
  g_autoptr (InlayGridModel) model = model_new ("shelf 10,,Shelf 2,Back", &inlay_pieces_spec);

  type (model, 3, "width", "bad");
  sort (model, "label", FALSE);
  assert_column (model, "label", "Back,Shelf 2,shelf 10,");
  assert_column (model, "width", "bad,400,400,400");

  type (model, 1, "group", "Fronts");
  type (model, 2, "group", "fronts");
  sort (model, "label", TRUE);
  assert_column (model, "label", "Shelf 2,shelf 10,Back,");
}

static void
test_search_hides_rows_from_edits (void)
{
  g_autoptr (InlayGridModel) model = model_new ("Tür 1,Side,TÜR 2,Top", &inlay_pieces_spec);
  g_autoptr (InlayGridEdit) edit = NULL;
  g_autoptr (GArray) last = lines_between (1, 2);

  inlay_grid_model_search (model, "tür 600");
  assert_column (model, "label", "Tür 1,TÜR 2");
  edit = inlay_grid_edit_new (model);
  g_assert_false (inlay_grid_edit_shift (edit, last, TRUE));
  g_assert_true (inlay_grid_edit_shift (edit, last, FALSE));
  inlay_grid_edit_commit (edit, "Move");
  type (model, 1, "label", "Lid");
  assert_column (model, "label", "TÜR 2,Lid");

  inlay_grid_model_search (model, "");
  assert_column (model, "label", "TÜR 2,Side,Lid,Top");
}

static void
test_finished_size_keeps_as_typed (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (InlayGridModel) model = NULL;

  job->banding.finished_sizes = TRUE;
  job->banding.allowance = MM;
  model = model_of_job (job, &inlay_pieces_spec);
  paste (model, 0, 0, "Door\t600\t400");
  type (model, 0, "left", "Oak: 2");
  type (model, 0, "right", "oak");
  assert_column (model, "right", "Oak: 2");
  assert_column (model, "length", "600");
  g_assert_cmpint (piece_of (model, 0)->length, ==, 597 * MM);
  g_assert_cmpint (piece_of (model, 0)->width, ==, 401 * MM);
  g_assert_false (type (model, 0, "length", "3"));
}

static void
test_materials_stay_in_step (void)
{
  g_autoptr (InlayGridModel) stock = model_new ("A,B", &inlay_stock_spec);
  g_autoptr (InlayGridModel) pieces =
      inlay_grid_model_new (inlay_grid_model_get_document (stock), &inlay_pieces_spec);

  type (stock, 0, "board", "Birch: 18");
  assert_column (pieces, "board", "Birch: 18,Birch: 18");

  type (pieces, 1, "board", "MDF: 6");
  paste (stock, 1, 1, "2800\t2070");
  assert_column (stock, "board", "Birch: 18,MDF: 6");

  /* Two materials must not be merged. */
  type (stock, 1, "board", "Birch: 18");
  assert_column (pieces, "board", "Birch: 18,MDF: 6");
}

static void
test_paste_leaves_doubts_to_the_importer (void)
{
  static const char *const doubtful[] = {
    "Bezeichnung\tLänge\tBreite\nSeite\t720\t560\n",
    "Side,720,560,2\nBack,764,700,1\n",
    "Side,720,560,2",
    "720\t560\t2\n764\t700\t1\n",
    "Side\t1,200\t560\n",
    "Side\t720\t560\t2\tno\tOak\t18\n",
  };
  g_autoptr (InlayGridModel) model = model_new ("A,B,C", &inlay_pieces_spec);

  for (gsize i = 0; i < G_N_ELEMENTS (doubtful); i++)
    g_assert_false (paste (model, 3, 0, doubtful[i]));

  g_assert_true (paste (model, 0, 1, "100\n\n30 cm\n"));
  assert_column (model, "length", "100,600,300");
}

static char *
copy_all (InlayGridModel *model, guint first)
{
  g_autoptr (GArray) lines = lines_between (first, inlay_grid_model_get_n_filled (model));

  return inlay_grid_copy_lines (model, lines);
}

/* Rows paste back unchanged in any unit, whichever row they come to follow. */
static void
test_copied_rows_paste_back (void)
{
  for (guint32 seed = 0; seed < 100; seed++)
    {
      g_autoptr (InlayJob) job = random_job_new (seed, seed % 3);
      gboolean of_stock = seed % 4 == 0 && job->goal != INLAY_GOAL_SHORTEST_LENGTH;
      g_autoptr (InlayGridModel) model =
          model_of_job (job, of_stock ? &inlay_stock_spec : &inlay_pieces_spec);
      guint n_rows = inlay_grid_model_get_n_filled (model);
      g_autofree char *copied = copy_all (model, 0);
      g_autofree char *again = NULL;

      g_assert_true (paste (model, n_rows, 0, copied));
      again = copy_all (model, n_rows);
      g_assert_cmpstr (again, ==, copied);
      for (guint row = 0; !of_stock && row < n_rows; row++)
        g_assert_cmpint (piece_of (model, n_rows + row)->length, ==, piece_of (model, row)->length);
    }
}

static void
edit_at_random (InlayGridModel *model, GRand *random)
{
  static const char *const texts[] = { "", "300", "12 1/2", "Oak: 2", "x", "2", "-", "a\tb\nc" };
  const InlayGridSpec *spec = inlay_grid_model_get_spec (model);
  const InlayField *field = &spec->fields[g_rand_int_range (random, 0, spec->n_fields)];
  guint n_filled = inlay_grid_model_get_n_filled (model);
  guint line = g_rand_int_range (random, 0, n_filled + 1);
  g_autoptr (GArray) lines = lines_between (line, MIN (line + 2, n_filled));
  g_autoptr (InlayGridEdit) edit = inlay_grid_edit_new (model);
  int choice = g_rand_int_range (random, 0, line < n_filled ? 10 : 5);

  /* The user never sees a column that does not apply to the job. */
  if (!inlay_field_applies (field, inlay_grid_model_get_job (model)))
    return;
  if (choice < 5)
    inlay_grid_edit_type (edit, line, field,
                          texts[g_rand_int_range (random, 0, G_N_ELEMENTS (texts))]);
  else if (choice == 5)
    inlay_grid_edit_remove (edit, line);
  else if (choice == 6)
    inlay_grid_edit_duplicate (edit, line, line);
  else if (choice == 7)
    inlay_grid_edit_insert (edit, line);
  else if (choice == 8)
    inlay_grid_edit_shift (edit, lines, g_rand_boolean (random));
  else
    inlay_grid_edit_sort (edit, field, g_rand_boolean (random));
  inlay_grid_edit_commit (edit, "Edit");
}

/* Undo and redo also bring back bad cells, and rows that are not in the job. */
static void
test_random_edits_undo_and_redo (void)
{
  for (guint32 seed = 0; seed < 40; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (InlayJob) job = random_job_new (seed, seed % 3);
      g_autoptr (InlayGridModel) model =
          model_of_job (job, seed % 2 == 0 ? &inlay_stock_spec : &inlay_pieces_spec);
      InlayDocument *document = inlay_grid_model_get_document (model);
      g_autofree char *first = copy_all (model, 0);
      g_autofree char *last = NULL, *undone = NULL, *redone = NULL;
      g_autoptr (GBytes) file = NULL;
      g_autoptr (InlayJob) reread = NULL;

      for (int i = 0; i < 60; i++)
        edit_at_random (model, random);
      last = copy_all (model, 0);
      file = inlay_job_serialise (inlay_grid_model_get_job (model), NULL);
      reread = inlay_job_parse (file, NULL, NULL);
      g_assert_nonnull (reread);

      while (inlay_document_undo (document))
        continue;
      undone = copy_all (model, 0);
      g_assert_cmpstr (undone, ==, first);
      while (inlay_document_redo (document))
        continue;
      redone = copy_all (model, 0);
      g_assert_cmpstr (redone, ==, last);
    }
}

static void
assert_same_after_reopening (InlayGridModel *model)
{
  const InlayJob *job = inlay_grid_model_get_job (model);
  g_autoptr (GBytes) file = inlay_job_serialise (job, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayJob) reread = inlay_job_parse (file, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (reread->unfinished->len, ==, job->unfinished->len);

  g_autoptr (InlayGridModel) reopened = model_of_job (reread, inlay_grid_model_get_spec (model));
  g_autofree char *before = copy_all (model, 0), *after = copy_all (reopened, 0);

  g_assert_cmpstr (after, ==, before);
}

static void
test_random_edits_survive_reopening (void)
{
  static const InlayGridSpec *const specs[] = { &inlay_pieces_spec, &inlay_stock_spec,
                                                &inlay_defects_spec, &inlay_corners_spec };

  for (guint32 seed = 0; seed < 48; seed++)
    {
      const InlayGridSpec *spec = specs[seed % G_N_ELEMENTS (specs)];
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (InlayJob) job = spec == &inlay_corners_spec ? inlay_job_new (INLAY_GOAL_POINTS)
                                                             : random_job_new (seed, seed % 3);

      job->banding.finished_sizes = seed % 8 == 0;

      g_autoptr (InlayGridModel) model = model_of_job (job, spec);

      for (int i = 0; i < 40; i++)
        {
          edit_at_random (model, random);
          assert_same_after_reopening (model);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/grid/row-joins-job-when-complete", test_row_joins_job_when_complete);
  g_test_add_func ("/grid/bad-cells-stay", test_bad_cells_stay);
  g_test_add_func ("/grid/total-is-limited", test_total_is_limited);
  g_test_add_func ("/grid/sort", test_sort);
  g_test_add_func ("/grid/search-hides-rows-from-edits", test_search_hides_rows_from_edits);
  g_test_add_func ("/grid/finished-size-keeps-as-typed", test_finished_size_keeps_as_typed);
  g_test_add_func ("/grid/materials-stay-in-step", test_materials_stay_in_step);
  g_test_add_func ("/grid/paste-leaves-doubts", test_paste_leaves_doubts_to_the_importer);
  g_test_add_func ("/grid/copied-rows-paste-back", test_copied_rows_paste_back);
  g_test_add_func ("/grid/random-edits-undo-and-redo", test_random_edits_undo_and_redo);
  g_test_add_func ("/grid/random-edits-survive-reopening", test_random_edits_survive_reopening);
  return g_test_run ();
}
