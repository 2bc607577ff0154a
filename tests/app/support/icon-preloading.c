/* Turns off GTK's preloading of icons in the window's tests.
 *
 * GTK 4.8 loads icons ahead of time in a thread, which can drop an icon's last reference just as
 * the main thread finds that icon in the theme's cache. GObject then reports
 * "object_already_finalized", which is fatal in a test. GTK has no setting for this, so the test
 * program supplies the function that would start the thread. An icon that was not preloaded is
 * loaded when it is first drawn. */

#include <dlfcn.h>
#include <gtk/gtk.h>

__attribute__ ((visibility ("default"))) void
g_task_run_in_thread (GTask *task, GTaskThreadFunc function)
{
  void (*run_in_thread) (GTask *, GTaskThreadFunc) = dlsym (RTLD_NEXT, "g_task_run_in_thread");

  if (GTK_IS_ICON_PAINTABLE (g_task_get_source_object (task)))
    g_task_return_pointer (task, NULL, NULL);
  else
    run_in_thread (task, function);
}
