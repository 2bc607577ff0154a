/* Pieces and sheets with outlines in the lists, and their files for a machine. */

#include <glib/gstdio.h>

#include "app/support/ui.h"
#include "model/fixture.h"
#include "model/outline.h"

#define MM INLAY_MILLIMETRE
#define RING                                                                                       \
  "{'label': 'Ring', 'outline': [[0, 170, 1], [340, 170, 1]], 'angles': [0, 45], 'mirror': true,"  \
  " 'holes': [[[90, 170, 1], [250, 170, 1]]]}"
#define GUSSET "{'label': 'Gusset', 'outline': [[0, 0], [400.123456, 0], [0, 250]], 'quantity': 2}"
#define PLANK "{'label': 'Plank', 'length': 480, 'width': 400, 'quantity': 2}"
#define USED_SHEET "{'outline': [[0, 0], [900, 0], [900, 300], [400, 600], [0, 600]]}"

static InlayWindow *
open_job (const char *stock)
{
  g_autofree char *fields = g_strdup_printf ("'version': 2, 'kind': 'sheets', 'name': 'A/B', "
                                             "'cutting': {'guillotine': false}, 'stock': [%s], "
                                             "'pieces': [" RING ", " GUSSET ", " PLANK "]",
                                             stock);
  g_autoptr (InlayJob) job = fixture_job (fields, NULL);

  return ui_open (job, NULL);
}

static const InlayJob *
job_of (InlayWindow *window)
{
  return inlay_document_get_job (inlay_window_get_document (window));
}

static const InlayPiece *
piece_of (InlayWindow *window, guint row)
{
  g_assert_cmpuint (row, <, job_of (window)->pieces->len);
  return inlay_job_piece (job_of (window), row);
}

static void
assert_is_ring (const InlayPiece *piece)
{
  g_assert_cmpstr (piece->label, ==, "Ring");
  g_assert_nonnull (piece->shape);
  g_assert_cmpuint (piece->shape->holes->len, ==, 1);
  g_assert_cmpint (piece->length, ==, 340 * MM);
  g_assert_true (piece->mirror);
  g_assert_true (inlay_piece_may_turn (piece, 45));
  g_assert_false (inlay_piece_may_turn (piece, 90));
}

static void
test_size_cannot_be_typed_over (void)
{
  InlayWindow *window = open_job (USED_SHEET);

  ui_type ("\t500 x 300\n");
  ui_wait_for_text (window, "The size of this piece follows from its outline");
  ui_screenshot ("outlines-list");
  ui_keys ("alt+2 Right Delete");
  ui_wait_for_text (window, "The size of this sheet follows from its outline");
  assert_is_ring (piece_of (window, 0));
  g_assert_false (inlay_document_is_modified (inlay_window_get_document (window)));
  ui_close (window);
}

static void
test_rows_keep_their_shapes (void)
{
  InlayWindow *window = open_job (USED_SHEET);

  ui_keys ("shift+space shift+Down ctrl+c ctrl+End ctrl+v");
  UI_WAIT (job_of (window)->pieces->len == 5);
  assert_is_ring (piece_of (window, 3));
  g_assert_cmpint (piece_of (window, 4)->length, ==, piece_of (window, 1)->length);

  ui_keys ("ctrl+Home ctrl+d");
  assert_is_ring (piece_of (window, 1));
  gtk_widget_activate_action (gtk_window_get_focus (GTK_WINDOW (window)), "grid.sort", NULL);
  for (guint row = 3; row < 6; row++)
    assert_is_ring (piece_of (window, row));

  ui_keys ("alt+2 shift+space ctrl+x ctrl+v");
  UI_WAIT (job_of (window)->stock->len == 1);

  g_autoptr (InlayJob) saved = ui_save (window, NULL);

  g_assert_nonnull (inlay_job_stock (saved, 0)->shape);
  assert_is_ring (inlay_job_piece (saved, 5));
  ui_close (window);
}

static void
test_angles_and_mirror (void)
{
  InlayWindow *window = open_job (USED_SHEET);

  ui_click (ui_wait_for_text (window, "Angles"));
  ui_keys ("ctrl+Home Right");
  ui_type ("Grain\nany\n0, 22.5 -90\t ");
  ui_screenshot ("outlines-angles");
  g_assert_true (inlay_piece_may_turn (piece_of (window, 0), 180));
  g_assert_false (inlay_piece_may_turn (piece_of (window, 0), 45));
  g_assert_true (inlay_piece_may_turn (piece_of (window, 1), 17));
  g_assert_true (inlay_piece_may_turn (piece_of (window, 2), 22.5));
  g_assert_true (inlay_piece_may_turn (piece_of (window, 2), 270));
  g_assert_false (inlay_piece_may_turn (piece_of (window, 2), 90));
  g_assert_true (piece_of (window, 2)->mirror);

  ui_keys ("Left");
  ui_type ("0 4x5\n");
  ui_wait_for_text (window, "degrees up to 360");
  g_assert_true (inlay_piece_may_turn (piece_of (window, 2), 22.5));

  g_autoptr (InlayJob) saved = ui_save (window, NULL);

  g_assert_true (inlay_job_piece (saved, 1)->any_angle);
  g_assert_cmpuint (saved->unfinished->len, ==, 1);
  ui_close (window);
}

static void
export_sheets (InlayWindow *window, const char *folder)
{
  gtk_widget_activate_action (GTK_WIDGET (window), "win.export-sheets-dxf", NULL);
  ui_choose_file (folder);
}

static void
test_file_for_each_sheet (void)
{
  InlayWindow *window = open_job ("{'length': 700, 'width': 500}");
  g_autofree char *folder = ui_scratch_path ("sheets");
  g_autofree char *first = g_build_filename (folder, "A-B-1.dxf", NULL);
  g_autofree char *second = g_build_filename (folder, "A-B-2.dxf", NULL);
  g_autofree char *kept = NULL, *content = NULL;

  g_mkdir (folder, 0700);
  g_assert_true (g_file_set_contents (first, "mine", -1, NULL));
  inlay_optimizer_set_limits (inlay_window_get_optimizer (window), (InlayRunLimits){ 1, 3 });
  ui_optimize (window);

  export_sheets (window, folder);
  ui_answer ("Cancel");
  g_assert_true (g_file_get_contents (first, &kept, NULL, NULL));
  g_assert_cmpstr (kept, ==, "mine");
  g_assert_false (g_file_test (second, G_FILE_TEST_EXISTS));

  export_sheets (window, folder);
  ui_answer ("Replace");
  ui_wait_for_text (window, "files to “sheets”");
  ui_screenshot ("outlines-exported");
  g_assert_true (g_file_get_contents (first, &content, NULL, NULL));
  g_assert_nonnull (strstr (content, "ENTITIES"));
  g_assert_true (g_file_test (second, G_FILE_TEST_EXISTS));
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/outline-lists/size-cannot-be-typed-over", test_size_cannot_be_typed_over);
  g_test_add_func ("/outline-lists/rows-keep-their-shapes", test_rows_keep_their_shapes);
  g_test_add_func ("/outline-lists/angles-and-mirror", test_angles_and_mirror);
  g_test_add_func ("/outline-lists/file-for-each-sheet", test_file_for_each_sheet);
  return ui_run ();
}
