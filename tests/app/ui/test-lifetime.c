/* Whatever a window held goes with it. With `-m slow`, this is also the soak test. */

#include <malloc.h>

#include "app/support/ui.h"
#include "app/welcome/catalogue.h"
#include "io/json/job-file.h"

#define SOAK_ROUNDS 500
#define ROUNDS_PER_READING 50
/* Caches of glyphs, styles and icons fill during the first reading; after that, the heap may grow
 * by far less than one job's worth a round. */
#define MAX_GROWTH_PER_ROUND 4096

static void
count_down (gpointer counter, GObject *gone)
{
  --*(guint *) counter;
}

static void
watch (gpointer object, guint *n_alive)
{
  ++*n_alive;
  g_object_weak_ref (object, count_down, n_alive);
}

static void
watch_own_widgets (GtkWidget *widget, guint *n_alive)
{
  if (g_str_has_prefix (G_OBJECT_TYPE_NAME (widget), "Inlay"))
    watch (widget, n_alive);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    watch_own_widgets (child, n_alive);
}

static void
activate (InlayWindow *window, const char *action)
{
  g_assert_true (gtk_widget_activate_action (GTK_WIDGET (window), action, NULL));
}

static char *
write_example (const char *name)
{
  char *path = ui_scratch_path (name);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (InlayJob) job = inlay_catalogue_load_example (name, NULL);

  g_assert_true (inlay_job_save (job, NULL, file, NULL));
  return path;
}

static void
open_optimize_and_close (const char *example, gboolean stop_first)
{
  g_autofree char *path = write_example (example);
  InlayWindow *window = ui_open (NULL, NULL);
  InlayDocument *document = inlay_window_get_document (window);
  guint n_alive = 0;

  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-file", "s", path);
  UI_WAIT (inlay_document_get_file (document) != NULL);
  activate (window, "win.optimize");
  UI_WAIT (inlay_document_get_shown_plan (document) != NULL);
  ui_settle ();
  if (stop_first)
    activate (window, "win.stop");

  watch (document, &n_alive);
  watch (inlay_window_get_optimizer (window), &n_alive);
  watch_own_widgets (GTK_WIDGET (window), &n_alive);
  ui_close (window);
  UI_WAIT (n_alive == 0);
}

static void
test_closing_mid_run_finalises_everything (void)
{
  g_auto (GStrv) examples = inlay_catalogue_list_examples ();

  g_assert_nonnull (examples[0]);
  for (guint i = 0; examples[i] != NULL; i++)
    open_optimize_and_close (examples[i], FALSE);
}

static gint64
heap_in_use (void)
{
  struct mallinfo2 heap = mallinfo2 ();

  return heap.uordblks + heap.hblkhd;
}

static void
test_memory_stays_flat (void)
{
  g_auto (GStrv) examples = inlay_catalogue_list_examples ();
  gint64 warm = 0;

  for (guint round = 1; round <= SOAK_ROUNDS; round++)
    {
      open_optimize_and_close (examples[round % g_strv_length (examples)], TRUE);
      if (round == ROUNDS_PER_READING)
        warm = heap_in_use ();
      if (round % ROUNDS_PER_READING == 0)
        g_test_message ("round %u: %.2f MB of heap in use", round, heap_in_use () / 1e6);
    }
  g_assert_cmpint ((heap_in_use () - warm) / (SOAK_ROUNDS - ROUNDS_PER_READING), <,
                   MAX_GROWTH_PER_ROUND);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/lifetime/closing-mid-run", test_closing_mid_run_finalises_everything);
  if (g_test_slow ())
    g_test_add_func ("/lifetime/soak", test_memory_stays_flat);
  return ui_run ();
}
