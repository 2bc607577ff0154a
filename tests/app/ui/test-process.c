/* The program as a process: its command line, and what is left when it is killed. */

#include <signal.h>

#include "app/support/ui.h"
#include "io/json/job-file.h"

#define SHELVES_JOB                                                                                \
  "{\"format\": \"inlay-job\", \"version\": 1, \"kind\": \"sheets\","                              \
  " \"stock\": [{\"length\": 2440, \"width\": 1220}],"                                             \
  " \"pieces\": [{\"label\": \"Shelf\", \"length\": 800, \"width\": 300, \"quantity\": 2}]}"

static char *
write_file (const char *name, const char *text)
{
  char *path = ui_scratch_path (name);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

static gboolean
backup_contains (const char *wanted)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "inlay", "backups", NULL);
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *name;

  while (entries != NULL && (name = g_dir_read_name (entries)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *text = NULL;

      if (g_str_has_suffix (name, ".inlay") && g_file_get_contents (path, &text, NULL, NULL)
          && strstr (text, wanted) != NULL)
        return TRUE;
    }
  return FALSE;
}

static void
end_process (GSubprocess *process, int signal_number)
{
  g_subprocess_send_signal (process, signal_number);
  g_assert_true (g_subprocess_wait (process, NULL, NULL));
}

/* Activates the application as its next start would, and answers the offer of recovery. */
static InlayWindow *
start_and_answer (const char *answer)
{
  g_application_activate (g_application_get_default ());
  ui_screenshot ("recover");
  ui_answer (answer);
  UI_WAIT (INLAY_IS_WINDOW (ui_top_window ()));
  return INLAY_WINDOW (ui_top_window ());
}

static void
test_kill_and_recover (void)
{
  g_autofree char *path = write_file ("shelves.inlay", SHELVES_JOB);
  g_autoptr (GSubprocess) process = ui_spawn ((const char *const[]){ path, "--optimize", NULL });
  g_autoptr (InlayPlan) plan = NULL;
  g_autoptr (InlayJob) job = NULL;
  InlayWindow *window;

  UI_WAIT (backup_contains ("placements"));
  ui_focus_process (process);
  ui_type ("Plinth\t");
  UI_WAIT (backup_contains ("Plinth"));
  end_process (process, SIGKILL);

  ui_close (start_and_answer ("Later"));
  window = start_and_answer ("Recover");
  g_assert_true (inlay_document_is_modified (inlay_window_get_document (window)));
  job = ui_save (window, &plan);
  g_assert_cmpstr (g_file_peek_path (inlay_document_get_file (inlay_window_get_document (window))),
                   ==, path);
  g_assert_cmpstr (inlay_job_piece (job, 0)->label, ==, "Plinth");
  g_assert_cmpuint (inlay_plan_sheet (plan, 0)->placements->len, ==, 2);
  UI_WAIT (!backup_contains ("Plinth"));
  ui_close (window);
}

static void
test_table_is_optimized_and_outlives_a_logout (void)
{
  g_autofree char *path = write_file ("list.csv", "Name,Length,Width,Qty\nDoor,700,400,3\n");
  g_autoptr (GSubprocess) process = ui_spawn ((const char *const[]){ "--optimize", path, NULL });

  UI_WAIT (backup_contains ("placements"));
  end_process (process, SIGTERM);
  g_assert_true (g_subprocess_get_successful (process));
  g_assert_true (backup_contains ("Door"));
  ui_close (start_and_answer ("Discard"));
  UI_WAIT (!backup_contains ("Door"));
}

static void
test_wrong_usage (void)
{
  static const char *const flags[] = { "--optimize", "--unheard-of" };

  for (gsize i = 0; i < G_N_ELEMENTS (flags); i++)
    {
      g_autoptr (GSubprocess) process = ui_spawn ((const char *const[]){ flags[i], NULL });
      g_autofree char *complaint = NULL;

      g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, NULL, &complaint, NULL));
      g_assert_cmpint (g_subprocess_get_exit_status (process), ==, 2);
      g_assert_nonnull (strstr (complaint, flags[i]));
    }
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/process/wrong-usage", test_wrong_usage);
  g_test_add_func ("/process/kill-and-recover", test_kill_and_recover);
  g_test_add_func ("/process/table-outlives-a-logout",
                   test_table_is_optimized_and_outlives_a_logout);
  return ui_run ();
}
