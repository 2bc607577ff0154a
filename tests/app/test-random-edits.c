/* Any run of edits keeps the plan valid, and undo and redo pass through the very same files. */

#include "app/document/document.h"
#include "io/json/job-file.h"
#include "model/check/validate.h"
#include "solve/run.h"
#include "support/random-job.h"

#define N_SEEDS 24
#define N_EDITS 25

/* A change works on `edit->job`, which is a private copy, and may fill in `rows`. */
typedef void (*Change) (InlayEdit *edit, guint *rows, GRand *random);

static guint
pick (GRand *random, guint n)
{
  return g_rand_int_range (random, 0, n);
}

static InlayPiece *
pick_piece (const InlayEdit *edit, GRand *random)
{
  return inlay_job_piece (edit->job, pick (random, edit->job->pieces->len));
}

static InlayStock *
pick_stock (const InlayEdit *edit, GRand *random)
{
  return inlay_job_stock (edit->job, pick (random, edit->job->stock->len));
}

static void
resize_piece (InlayEdit *edit, guint *rows, GRand *random)
{
  pick_piece (edit, random)->length = (1 + pick (random, 900)) * INLAY_MILLIMETRE;
}

static void
restrict_piece (InlayEdit *edit, guint *rows, GRand *random)
{
  InlayPiece *piece = pick_piece (edit, random);

  piece->quantity = 1 + pick (random, 3);
  piece->rotate = g_rand_boolean (random);
  piece->follows_material = FALSE;
}

static void
rename_piece (InlayEdit *edit, guint *rows, GRand *random)
{
  inlay_set_text (&pick_piece (edit, random)->label, "<Tür> & \"Böden\"");
}

static void
add_piece (InlayEdit *edit, guint *rows, GRand *random)
{
  inlay_job_add_piece (edit->job, (1 + pick (random, 400)) * INLAY_MILLIMETRE,
                       (1 + pick (random, 400)) * INLAY_MILLIMETRE, 1 + pick (random, 3));
}

static gboolean
remove_row (GArray *list, guint *rows, GRand *random)
{
  guint gone = pick (random, list->len);

  if (list->len == 1)
    return FALSE;
  for (guint row = 0; row < list->len; row++)
    rows[row] = row == gone ? INLAY_DOCUMENT_NO_ROW : row - (row > gone);
  g_array_remove_index (list, gone);
  return TRUE;
}

static void
remove_piece (InlayEdit *edit, guint *rows, GRand *random)
{
  if (remove_row (edit->job->pieces, rows, random))
    edit->piece_rows = rows;
}

static void
remove_stock (InlayEdit *edit, guint *rows, GRand *random)
{
  if (remove_row (edit->job->stock, rows, random))
    edit->stock_rows = rows;
}

static void
add_defect (InlayEdit *edit, guint *rows, GRand *random)
{
  InlayStock *stock = pick_stock (edit, random);
  InlayLength side = MIN (stock->width, stock->length > 0 ? stock->length : stock->width) / 8;

  inlay_stock_add_defect (
      stock, (InlayRect){ side * pick (random, 7), side * pick (random, 7), side, side });
}

static void
change_saw (InlayEdit *edit, guint *rows, GRand *random)
{
  edit->job->cutting.kerf = pick (random, 5) * INLAY_MILLIMETRE;
  edit->job->cutting.guillotine = g_rand_boolean (random);
  edit->job->cutting.max_stages = pick (random, 4);
}

static void
change_unit (InlayEdit *edit, guint *rows, GRand *random)
{
  edit->job->unit = pick (random, INLAY_N_UNITS);
}

static void
edit_job (InlayDocument *document, GRand *random)
{
  static const Change changes[] = {
    resize_piece, restrict_piece, rename_piece, add_piece,   remove_piece,
    remove_stock, add_defect,     change_saw,   change_unit,
  };
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));
  g_autofree guint *rows = g_new (guint, MAX (job->pieces->len, job->stock->len));
  InlayEdit edit = { .description = "Edit", .job = job };

  changes[pick (random, G_N_ELEMENTS (changes))](&edit, rows, random);
  inlay_document_commit (document, &edit);
}

static gboolean
search (InlayDocument *document)
{
  InlayRunOptions options = inlay_run_options_default ();
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (GError) error = NULL;

  if (!inlay_job_validate (inlay_document_get_job (document), NULL))
    return FALSE;
  options.generations = 0;
  options.threads = 1;
  options.start = inlay_document_get_plan (document);
  options.resume = options.start != NULL;
  plan = inlay_solve (inlay_document_get_job (document), &options, NULL, &error);
  g_assert_no_error (error);
  inlay_document_commit (document,
                         &(InlayEdit){ .description = "Search", .plan = plan, .searched = TRUE });
  g_assert_false (inlay_document_is_outdated (document));
  return TRUE;
}

static gboolean
pin (InlayDocument *document, GRand *random)
{
  const InlayPlan *old = inlay_document_get_plan (document);
  g_autoptr (InlayPlan) plan = old != NULL ? inlay_plan_copy (old) : NULL;

  if (plan == NULL || plan->sheets->len == 0)
    return FALSE;
  inlay_plan_sheet (plan, pick (random, plan->sheets->len))->pinned ^= TRUE;
  inlay_document_commit (document, &(InlayEdit){ .description = "Pin", .plan = plan });
  return TRUE;
}

static GBytes *
serialise_checked (InlayDocument *document)
{
  const InlayJob *job = inlay_document_get_job (document);
  const InlayPlan *plan = inlay_document_get_plan (document);
  g_autoptr (GError) error = NULL;

  if (plan != NULL)
    inlay_plan_validate (job, plan, &error);
  g_assert_no_error (error);
  return inlay_job_serialise (job, plan);
}

static void
assert_holds (InlayDocument *document, GBytes *expected)
{
  g_autoptr (GBytes) bytes = serialise_checked (document);

  g_assert_true (g_bytes_equal (bytes, expected));
}

/* An edit after some undoing replaces the future, and must leave the past as it was. */
static void
check_new_branch (InlayDocument *document, const GPtrArray *files, GRand *random)
{
  guint fork = pick (random, N_EDITS);

  for (guint i = N_EDITS; i > fork; i--)
    inlay_document_undo (document);
  edit_job (document, random);
  g_assert_false (inlay_document_redo (document));
  for (guint i = fork + 1; i-- > 0;)
    {
      g_assert_true (inlay_document_undo (document));
      assert_holds (document, files->pdata[i]);
    }
}

static void
check_seed (guint32 seed)
{
  static const InlayGoal goals[] = { INLAY_GOAL_CHEAPEST_STOCK, INLAY_GOAL_FILL,
                                     INLAY_GOAL_SHORTEST_LENGTH };
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (InlayJob) job = random_job_new_full (seed, goals[seed % 3], RANDOM_JOB_ALL, 5);
  g_autoptr (InlayDocument) document = inlay_document_new ();
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);

  inlay_document_load (document, job, NULL);
  g_ptr_array_add (files, serialise_checked (document));
  for (guint i = 0; i < N_EDITS; i++)
    {
      if (!(i % 10 == 0 && search (document)) && !(pick (random, 8) == 0 && pin (document, random)))
        edit_job (document, random);
      g_ptr_array_add (files, serialise_checked (document));
    }

  for (guint i = N_EDITS; i-- > 0;)
    {
      g_assert_true (inlay_document_is_modified (document));
      g_assert_true (inlay_document_undo (document));
      assert_holds (document, files->pdata[i]);
    }
  g_assert_false (inlay_document_undo (document));
  g_assert_false (inlay_document_is_modified (document));
  for (guint i = 1; i <= N_EDITS; i++)
    {
      g_assert_true (inlay_document_redo (document));
      assert_holds (document, files->pdata[i]);
    }
  g_assert_false (inlay_document_redo (document));
  check_new_branch (document, files, random);
}

static void
test_undo_and_redo_everything (void)
{
  for (guint32 seed = 1; seed <= N_SEEDS; seed++)
    {
      g_test_message ("seed %u", seed);
      check_seed (seed);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/undo-and-redo-everything", test_undo_and_redo_everything);
  return g_test_run ();
}
