#include "app/support/ui.h"

#include <gdk/x11/gdkx.h>
#include <math.h>
#include <string.h>

#include "app/application.h"
#include "app/main-window.h"
#include "base/user-locale.h"
#include "io/json/job-file.h"

/* Only a failing test waits this long, however busy the machine. */
#define DEFAULT_PATIENCE_S 120
/* Some conditions, such as a file appearing, bring no event with them. */
#define RECHECK_INTERVAL_MS 20

static InlayApplication *application;

static gboolean
keep_waking (gpointer unused)
{
  return G_SOURCE_CONTINUE;
}

/* The tests turn the session bus off on purpose, so the warning that it is missing is dropped. */
static GLogWriterOutput
write_log (GLogLevelFlags level, const GLogField *fields, gsize n_fields, gpointer unused)
{
  for (gsize i = 0; i < n_fields; i++)
    if (g_str_equal (fields[i].key, "MESSAGE") && level & G_LOG_LEVEL_WARNING
        && strstr (fields[i].value, "transport “disabled”") != NULL)
      return G_LOG_WRITER_HANDLED;
  return g_log_writer_default (level, fields, n_fields, NULL);
}

void
ui_init (int *argc, char ***argv)
{
  g_autoptr (GError) error = NULL;

  ui_display_start ();
  g_test_init (argc, argv, NULL);
  g_log_set_writer_func (write_log, NULL, NULL);
  inlay_locale_init ();

  application = inlay_application_new ();
  g_application_register (G_APPLICATION (application), NULL, &error);
  g_assert_no_error (error);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                FALSE, NULL);
  g_timeout_add (RECHECK_INTERVAL_MS, keep_waking, NULL);
}

int
ui_run (void)
{
  int status = g_test_run ();

  ui_display_stop ();
  return status;
}

void
ui_wait_more (gint64 since, const char *condition, const char *place)
{
  const char *chosen = g_getenv ("INLAY_PATIENCE");
  double patience = chosen != NULL ? g_ascii_strtod (chosen, NULL) : DEFAULT_PATIENCE_S;

  if ((double) (g_get_monotonic_time () - since) / G_TIME_SPAN_SECOND > patience)
    {
      ui_screenshot ("failure");
      g_error ("%s: waited in vain for %s", place, condition);
    }
  g_main_context_iteration (NULL, TRUE);
}

GtkWindow *
ui_top_window (void)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (windows); i-- > 0;)
    {
      g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);

      if (gtk_widget_get_visible (window))
        return GTK_WINDOW (window);
    }
  return NULL;
}

static void
raise_flag (gboolean *flag)
{
  *flag = TRUE;
}

static void
wait_for_frame (void)
{
  GtkWindow *top = ui_top_window ();
  g_autoptr (GtkWidget) window = top != NULL ? g_object_ref (GTK_WIDGET (top)) : NULL;
  g_autoptr (GdkFrameClock) clock = NULL;
  gboolean painted = FALSE;

  if (window == NULL)
    return;
  clock = g_object_ref (gtk_widget_get_frame_clock (window));
  g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (raise_flag), &painted);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  UI_WAIT (painted || !gtk_widget_get_mapped (window));
  /* If the window has closed meanwhile, its clock has dropped the handler already. */
  g_signal_handlers_disconnect_by_data (clock, &painted);
}

static void
handle_pending (void)
{
  /* The loop is bounded, since on a slow machine an animation always has another frame due. */
  gdk_display_sync (gdk_display_get_default ());
  for (int i = 0; i < 20 && g_main_context_iteration (NULL, FALSE); i++)
    continue;
}

/* GDK holds back input from the start of a frame to its end, and the last motion of the pointer
 * until the next frame. The first frame may have begun before the input came, so only the second
 * is sure to follow all of it. */
void
ui_settle (void)
{
  handle_pending ();
  wait_for_frame ();
  wait_for_frame ();
  handle_pending ();
}

static void
on_exited (GObject *process, GAsyncResult *result, gpointer flag)
{
  g_autoptr (GError) error = NULL;

  g_subprocess_wait_check_finish (G_SUBPROCESS (process), result, &error);
  g_assert_no_error (error);
  raise_flag (flag);
}

static void
run_tool (const char *const *argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = g_subprocess_newv (argv, G_SUBPROCESS_FLAGS_NONE, &error);
  gboolean exited = FALSE;

  g_assert_no_error (error);
  g_subprocess_wait_check_async (process, NULL, on_exited, &exited);
  UI_WAIT (exited);
  ui_settle ();
}

G_GNUC_PRINTF (1, 2)
static void
xdotool (const char *format, ...)
{
  g_autoptr (GString) line = g_string_new ("xdotool ");
  g_auto (GStrv) argv = NULL;
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (line, format, arguments);
  va_end (arguments);
  argv = g_strsplit (line->str, " ", -1);
  run_tool ((const char *const *) argv);
}

static gulong
x_window_of (GtkNative *native)
{
  return gdk_x11_surface_get_xid (gtk_native_get_surface (native));
}

/* The test must set the focus itself, because there is no window manager. */
static void
focus_top_window (void)
{
  GtkWindow *window = ui_top_window ();

  if (window == NULL || gtk_window_is_active (window))
    return;
  ui_settle ();
  xdotool ("windowfocus %lu", x_window_of (GTK_NATIVE (window)));
  UI_WAIT (ui_top_window () != window || gtk_window_is_active (window));
}

GSubprocess *
ui_spawn (const char *const *arguments)
{
  g_autofree char *tests = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (tests);
  g_autofree char *program = g_build_filename (folder, "..", "inlay", NULL);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autoptr (GSubprocessLauncher) launcher = ui_launcher_new (G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) argv = NULL;
  GSubprocess *process;

  g_strv_builder_add (builder, program);
  g_strv_builder_addv (builder, (const char **) arguments);
  argv = g_strv_builder_end (builder);
  /* The child has no filter for the warning that there is no session bus. */
  g_subprocess_launcher_setenv (launcher, "G_DEBUG", "fatal-criticals", TRUE);
  process = g_subprocess_launcher_spawnv (launcher, (const char *const *) argv, &error);
  g_assert_no_error (error);
  return process;
}

void
ui_focus_process (GSubprocess *process)
{
  xdotool ("search --sync --all --onlyvisible --pid %s --name . windowfocus --sync",
           g_subprocess_get_identifier (process));
}

void
ui_keys (const char *keys)
{
  focus_top_window ();
  xdotool ("key %s", keys);
}

void
ui_type (const char *text)
{
  g_autofree char *typed = g_strdelimit (g_strdup (text), "\n", '\r');

  focus_top_window ();
  run_tool ((const char *const[]){ "xdotool", "type", "--", typed, NULL });
}

static gboolean
is_laid_out (GtkWidget *widget)
{
  return gtk_widget_get_mapped (widget) && gtk_widget_get_allocated_width (widget) > 0;
}

void
ui_move (GtkWidget *widget, double x, double y)
{
  GtkNative *native;
  double margin_x, margin_y;

  g_assert_nonnull (widget);
  UI_WAIT (is_laid_out (widget));
  native = gtk_widget_get_native (widget);
  gtk_native_get_surface_transform (native, &margin_x, &margin_y);
  g_assert_true (gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y));
  xdotool ("mousemove --window %lu -- %ld %ld", x_window_of (native), lround (x + margin_x),
           lround (y + margin_y));
}

void
ui_press (int button)
{
  xdotool ("mousedown %d", button);
}

void
ui_release (int button)
{
  xdotool ("mouseup %d", button);
}

void
ui_click_at (GtkWidget *widget, double x, double y)
{
  ui_move (widget, x, y);
  xdotool ("mousedown 1 mouseup 1");
}

void
ui_click (GtkWidget *widget)
{
  g_assert_nonnull (widget);
  ui_settle ();
  UI_WAIT (is_laid_out (widget));
  ui_click_at (widget, gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0);
}

void
ui_drag (GtkWidget *widget, double from_x, double from_y, double to_x, double to_y)
{
  ui_move (widget, from_x, from_y);
  ui_press (1);
  ui_move (widget, (from_x + to_x) / 2, (from_y + to_y) / 2);
  ui_move (widget, to_x, to_y);
  ui_release (1);
}

typedef gboolean (*Matches) (GtkWidget *widget, gconstpointer wanted);

static GtkWidget *
find (GtkWidget *widget, Matches matches, gconstpointer wanted)
{
  GtkWidget *found = NULL;

  if (widget == NULL || !gtk_widget_get_mapped (widget))
    return NULL;
  if (matches (widget, wanted))
    return widget;
  /* The sidebar is read first, though it is the flap's last child. */
  if (ADW_IS_FLAP (widget))
    found = find (adw_flap_get_flap (ADW_FLAP (widget)), matches, wanted);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find (child, matches, wanted);
  return found;
}

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE (widget, *(const GType *) type);
}

static gboolean
has_id (GtkWidget *widget, gconstpointer id)
{
  return g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)), id) == 0;
}

static gboolean
has_text (GtkWidget *widget, gconstpointer text)
{
  const char *own = GTK_IS_LABEL (widget) ? gtk_label_get_text (GTK_LABEL (widget))
                                          : gtk_widget_get_tooltip_text (widget);

  return own != NULL && strstr (own, text) != NULL;
}

static gboolean
is_label_of_button (GtkWidget *widget, gconstpointer text)
{
  return GTK_IS_LABEL (widget) && g_str_equal (gtk_label_get_text (GTK_LABEL (widget)), text)
         && gtk_widget_get_ancestor (widget, GTK_TYPE_BUTTON) != NULL;
}

GtkWidget *
ui_find_type (gpointer root, GType type)
{
  return find (root, has_type, &type);
}

GtkWidget *
ui_find_id (gpointer root, const char *id)
{
  return find (root, has_id, id);
}

GtkWidget *
ui_find_text (gpointer root, const char *text)
{
  return find (root, has_text, text);
}

GtkWidget *
ui_wait_for_id (gpointer root, const char *id)
{
  UI_WAIT (ui_find_id (root, id) != NULL);
  return ui_find_id (root, id);
}

GtkWidget *
ui_wait_for_text (gpointer root, const char *text)
{
  UI_WAIT (ui_find_text (root, text) != NULL);
  return ui_find_text (root, text);
}

void
ui_enter_path (const char *path)
{
  g_autoptr (GtkWidget) chooser = NULL;
  GtkWidget *accept;

  UI_WAIT (GTK_IS_FILE_CHOOSER (ui_top_window ()));
  chooser = g_object_ref (GTK_WIDGET (ui_top_window ()));
  if (gtk_file_chooser_get_action (GTK_FILE_CHOOSER (chooser)) != GTK_FILE_CHOOSER_ACTION_SAVE)
    ui_keys ("ctrl+l");
  UI_WAIT (GTK_IS_TEXT (gtk_root_get_focus (GTK_ROOT (chooser))));

  /* The path is set at once, because the chooser's completion would race with typing. */
  gtk_editable_set_text (GTK_EDITABLE (gtk_root_get_focus (GTK_ROOT (chooser))), path);
  accept = gtk_dialog_get_widget_for_response (GTK_DIALOG (chooser), GTK_RESPONSE_ACCEPT);
  UI_WAIT (gtk_widget_is_sensitive (accept));
  ui_keys ("Return");
}

void
ui_choose_file (const char *path)
{
  g_autoptr (GtkWidget) chooser = NULL;

  UI_WAIT (GTK_IS_FILE_CHOOSER (ui_top_window ()));
  chooser = g_object_ref (GTK_WIDGET (ui_top_window ()));
  ui_enter_path (path);
  UI_WAIT (!gtk_widget_get_visible (chooser));
}

void
ui_choose_last_item (InlayWindow *window)
{
  UI_WAIT (ui_find_type (window, GTK_TYPE_POPOVER) != NULL);
  ui_keys ("End Return");
  UI_WAIT (ui_find_type (window, GTK_TYPE_POPOVER) == NULL);
}

void
ui_answer (const char *label)
{
  g_autoptr (GtkWidget) dialog = NULL;

  UI_WAIT (ADW_IS_MESSAGE_DIALOG (ui_top_window ()));
  dialog = g_object_ref (GTK_WIDGET (ui_top_window ()));
  UI_WAIT (find (dialog, is_label_of_button, label) != NULL);
  ui_click (find (dialog, is_label_of_button, label));
  UI_WAIT (!gtk_widget_get_visible (dialog));
}

InlayWindow *
ui_open (InlayJob *job, InlayPlan *plan)
{
  InlayWindow *window = inlay_main_window_new (GTK_APPLICATION (application));

  if (job != NULL)
    inlay_document_load (inlay_window_get_document (window), job, plan);
  gtk_window_set_default_size (GTK_WINDOW (window), 1280, 720);
  gtk_window_present (GTK_WINDOW (window));
  focus_top_window ();
  ui_settle ();
  return window;
}

void
ui_close (InlayWindow *window)
{
  gtk_window_destroy (GTK_WINDOW (window));
  ui_settle ();
}

void
ui_optimize (InlayWindow *window)
{
  InlayDocument *document = inlay_window_get_document (window);
  gboolean started = FALSE;
  gulong handler =
      g_signal_connect_swapped (document, "notify::running", G_CALLBACK (raise_flag), &started);

  ui_keys ("ctrl+Return");
  UI_WAIT (started && !inlay_document_is_running (document));
  g_signal_handler_disconnect (document, handler);
  ui_settle ();
}

InlayJob *
ui_save (InlayWindow *window, InlayPlan **plan)
{
  static guint n_named;
  InlayDocument *document = inlay_window_get_document (window);
  g_autoptr (GError) error = NULL;
  InlayJob *job;

  ui_keys ("ctrl+s");
  if (inlay_document_get_file (document) == NULL)
    {
      g_autofree char *name = g_strdup_printf ("saved-%u.inlay", ++n_named);
      g_autofree char *path = ui_scratch_path (name);

      ui_choose_file (path);
    }
  UI_WAIT (inlay_document_get_file (document) != NULL && !inlay_document_is_modified (document)
           && !inlay_store_is_saving (inlay_window_get_store (window)));
  job = inlay_job_load (inlay_document_get_file (document), plan, &error);
  g_assert_no_error (error);
  return job;
}

void
ui_screenshot (const char *name)
{
  const char *folder = g_getenv ("INLAY_SCREENSHOTS");
  g_autofree char *path = NULL;

  if (folder == NULL)
    return;
  path = g_strdup_printf ("%s/%s.png", folder, name);
  ui_settle ();
  run_tool ((const char *const[]){ "import", "-silent", "-window", "root", path, NULL });
}
