#include "app/support/display.h"

#include <ftw.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/prctl.h>

static GSubprocess *server;
static char *scratch;

static const char *const ENVIRONMENT[][2] = {
  { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
  { "GDK_BACKEND", "x11" },
  { "GDK_DEBUG", "gl-disable" },
  { "GIO_USE_VFS", "local" },
  { "GIO_USE_VOLUME_MONITOR", "unix" },
  { "GSETTINGS_BACKEND", "memory" },
  { "GSK_RENDERER", "cairo" },
  { "GTK_A11Y", "test" },
  { "GTK_IM_MODULE", "gtk-im-context-simple" },
};

static const char *const HOMES[] = {
  "HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR",
};

static void
end_with_parent (gpointer unused)
{
  prctl (PR_SET_PDEATHSIG, SIGTERM);
}

GSubprocessLauncher *
ui_launcher_new (GSubprocessFlags flags)
{
  GSubprocessLauncher *launcher = g_subprocess_launcher_new (flags);

  g_subprocess_launcher_set_child_setup (launcher, end_with_parent, NULL, NULL);
  return launcher;
}

static void
start_server (void)
{
  g_autoptr (GSubprocessLauncher) launcher =
      ui_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_autoptr (GDataInputStream) output = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *number = NULL, *name = NULL;

  server = g_subprocess_launcher_spawn (launcher, &error, "Xvfb", "-displayfd", "1", "-screen", "0",
                                        "1280x720x24", "-nolisten", "tcp", "-noreset", "-r",
                                        "-extension", "GLX", NULL);
  g_assert_no_error (error);

  /* The server names its display when it is ready. */
  output = g_data_input_stream_new (g_subprocess_get_stdout_pipe (server));
  number = g_data_input_stream_read_line (output, NULL, NULL, &error);
  g_assert_nonnull (number);
  name = g_strconcat (":", number, NULL);
  g_setenv ("DISPLAY", name, TRUE);
}

void
ui_display_start (void)
{
  scratch = g_dir_make_tmp ("inlay-ui-XXXXXX", NULL);
  g_assert_nonnull (scratch);
  for (gsize i = 0; i < G_N_ELEMENTS (ENVIRONMENT); i++)
    g_setenv (ENVIRONMENT[i][0], ENVIRONMENT[i][1], TRUE);
  for (gsize i = 0; i < G_N_ELEMENTS (HOMES); i++)
    {
      g_autofree char *folder = ui_scratch_path (HOMES[i]);

      g_assert_no_errno (g_mkdir (folder, 0700));
      g_setenv (HOMES[i], folder, TRUE);
    }
  start_server ();
}

static int
remove_entry (const char *path, const struct stat *status, int type, struct FTW *walk)
{
  return g_remove (path);
}

void
ui_display_stop (void)
{
  nftw (scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
  g_clear_pointer (&scratch, g_free);
  g_clear_object (&server);
}

char *
ui_scratch_path (const char *name)
{
  return g_build_filename (scratch, name, NULL);
}
