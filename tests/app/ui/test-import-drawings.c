/* The preview of drawings. */

#include "app/files/opening.h"
#include "app/import/drawing/parts.h"
#include "app/remembered.h"
#include "app/support/ui.h"
#include "io/import/drawing/import.h"
#include "model/outline.h"

#define MM INLAY_MILLIMETRE
#define PAGE "width='900mm' height='900mm' viewBox='0 0 900 900'"
#define ELL "d='M0 0h200v40h-160v60h-40z'"
#define RING                                                                                       \
  "<circle id='Ring' cx='96' cy='96' r='96'/><circle stroke='red' cx='96' cy='96' r='48'/>"

static GFile *
write_svg (const char *name, const char *page, const char *body)
{
  g_autofree char *path = ui_scratch_path (name);
  g_autofree char *text = g_strdup_printf (
      "<svg xmlns='http://www.w3.org/2000/svg' %s fill='none' stroke='black'>%s</svg>", page, body);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return g_file_new_for_path (path);
}

static const InlayJob *
job_of (InlayWindow *window)
{
  return inlay_document_get_job (inlay_window_get_document (window));
}

/* The preview shows a busy cursor for as long as it reads. */
static GtkWindow *
wait_for_preview (void)
{
  UI_WAIT (ui_top_window () != NULL && ui_find_id (ui_top_window (), "turning") != NULL
           && gtk_widget_get_cursor (GTK_WIDGET (ui_top_window ())) == NULL);
  ui_settle ();
  return ui_top_window ();
}

/* Moves down so many items in the drop-down that is opening. */
static void
choose (const char *downs)
{
  ui_keys ("Home");
  ui_keys (downs);
  ui_keys ("Return");
  wait_for_preview ();
}

static void
type_into (GtkWidget *entry, const char *text)
{
  gtk_widget_grab_focus (entry);
  ui_keys ("ctrl+a");
  ui_type (text);
}

static void
test_import_nest_and_export (void)
{
  InlayWindow *window = ui_open (NULL, NULL);
  g_autoptr (GFile) ells = write_svg ("ells.svg", PAGE,
                                      "<path id='Ell' " ELL "/>"
                                      "<path transform='translate(500 0) rotate(90)' " ELL "/>"
                                      "<path d='M0 400h300a50 50 0 0 1 0 100h-300v-80'/>");
  g_autoptr (GFile) ring = write_svg ("ring.svg", PAGE, RING);

  gtk_window_set_default_size (GTK_WINDOW (window), 800, 600);
  UI_WAIT (gtk_widget_get_width (GTK_WIDGET (window)) <= 800);
  inlay_window_open_files (window, (GFile *[]){ ells, ring }, 2, FALSE);

  GtkWindow *dialog = wait_for_preview ();

  ui_screenshot ("drawings");
  g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (dialog)), <=, 800);
  g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (dialog)), <=, 600);
  g_assert_nonnull (ui_find_text (ui_find_type (dialog, INLAY_TYPE_DRAWING_PARTS), "not closed"));
  g_assert_nonnull (ui_find_text (dialog, "192 × 192"));

  type_into (ui_find_text (dialog, "Quantity of Ring"), "3\t");
  ui_click (ui_find_text (dialog, "Set Grain"));
  choose ("Down Down");
  g_assert_nonnull (ui_find_text (dialog, "Ell (turned 270°)"));
  g_assert_null (ui_find_text (dialog, "Set Grain"));
  ui_click (ui_find_text (dialog, "Meaning of #ff0000"));
  choose ("Down");
  type_into (ui_find_id (dialog, "material"), "Ply");
  type_into (ui_find_id (dialog, "thickness"), "6o");
  g_assert_false (gtk_widget_get_sensitive (ui_find_id (dialog, "add")));
  type_into (ui_find_id (dialog, "thickness"), "6\n");
  UI_WAIT (job_of (window)->pieces->len == 3);

  const InlayPiece *piece = inlay_job_piece (job_of (window), 2);
  g_autoptr (InlayJob) next = inlay_job_new_remembered (INLAY_GOAL_CHEAPEST_STOCK);

  g_assert_cmpuint (piece->quantity, ==, 3);
  g_assert_cmpuint (piece->shape->holes->len, ==, 1);
  g_assert_cmpint (piece->thickness, ==, 6 * MM);
  g_assert_cmpstr (inlay_job_stock (job_of (window), 0)->material, ==, "Ply");
  g_assert_true (inlay_job_is_nested (job_of (window)));
  /* The next cut list is still for a saw. */
  g_assert_true (next->cutting.guillotine);

  ui_keys ("ctrl+Return");
  UI_WAIT (inlay_document_get_plan (inlay_window_get_document (window)) != NULL);
  inlay_optimizer_stop (inlay_window_get_optimizer (window));
  UI_WAIT (!inlay_document_is_running (inlay_window_get_document (window)));

  g_autofree char *path = ui_scratch_path ("nest.dxf");
  g_autoptr (GFile) nest = g_file_new_for_path (path);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.export-dxf", NULL);
  ui_choose_file (path);
  ui_wait_for_text (window, "Exported");

  g_autoptr (InlayFoundParts) found = inlay_drawing_import (&nest, 1, NULL, NULL, NULL);
  guint n_parts = 0;

  for (guint i = 0; i < found->parts->len; i++)
    n_parts += g_array_index (found->parts, InlayFoundPart, i).quantity;
  g_assert_cmpuint (n_parts, ==, 5);
  ui_close (window);
}

static void
test_add_undo_and_replace (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (GFile) ring = write_svg ("pixels.svg", "", RING);

  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  inlay_job_add_piece (job, 500 * MM, 400 * MM, 1);

  InlayWindow *window = ui_open (job, NULL);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.import-pieces", NULL);
  ui_enter_path (g_file_peek_path (ring));
  g_assert_nonnull (ui_find_text (wait_for_preview (), "rectangular blanks"));
  g_assert_nonnull (ui_find_text (ui_top_window (), "50.8 × 50.8"));
  ui_click (ui_find_text (ui_top_window (), "Set Unit"));
  choose ("Down");
  ui_click (ui_find_id (ui_top_window (), "add"));
  UI_WAIT (job_of (window)->pieces->len == 2);
  g_assert_cmpint (inlay_job_piece (job_of (window), 1)->length, ==, 192 * MM);
  g_assert_true (job_of (window)->cutting.guillotine);
  inlay_document_undo (inlay_window_get_document (window));
  g_assert_cmpuint (job_of (window)->pieces->len, ==, 1);

  /* The content tells a drawing that lacks the usual name. */
  g_autoptr (GFile) unnamed = write_svg ("download", PAGE, RING);

  inlay_window_open_file (window, unnamed);
  ui_click (ui_find_id (wait_for_preview (), "replace"));
  UI_WAIT (inlay_job_is_nested (job_of (window)));
  g_assert_cmpuint (job_of (window)->pieces->len, ==, 1);
  ui_close (window);
}

static void
test_optimize_waits_only_for_doubts (void)
{
  g_autoptr (GFile) sound = write_svg ("sound.svg", PAGE, "<rect width='90' height='50'/>");
  g_autoptr (GFile) damaged = write_svg ("damaged.svg", PAGE, "<g>");
  InlayWindow *window = ui_open (NULL, NULL);

  inlay_window_open_files (window, &damaged, 1, TRUE);
  g_assert_nonnull (ui_find_text (wait_for_preview (), "damaged.svg: "));
  g_assert_false (gtk_widget_get_sensitive (ui_find_id (ui_top_window (), "add")));
  ui_keys ("Escape");
  UI_WAIT (ui_top_window () == GTK_WINDOW (window));

  inlay_window_open_files (window, &sound, 1, TRUE);
  UI_WAIT (inlay_document_get_plan (inlay_window_get_document (window)) != NULL);
  g_assert_cmpstr (job_of (window)->name, ==, "sound");
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/import-drawings/import-nest-and-export", test_import_nest_and_export);
  g_test_add_func ("/import-drawings/add-undo-and-replace", test_add_undo_and_replace);
  g_test_add_func ("/import-drawings/optimize-waits-only-for-doubts",
                   test_optimize_waits_only_for_doubts);
  return ui_run ();
}
