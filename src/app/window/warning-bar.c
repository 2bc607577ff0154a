#include "app/window/warning-bar.h"

#include "app/connect.h"
#include "model/check/job-warnings.h"
#include "solve/shortage.h"

/* More lines would crowd out the drawing. The tooltip has them all. */
#define MAX_SHOWN_LINES 3

struct _InlayWarningBar
{
  AdwBin parent_instance;

  InlayDocument *document;
  GtkLabel *label;
  GStrv warnings;
  char *shortage;         /* NULL if no sheets are lacking, or they are not counted yet */
  GCancellable *counting; /* belongs to the latest count; may be NULL */
};

G_DEFINE_FINAL_TYPE (InlayWarningBar, inlay_warning_bar, ADW_TYPE_BIN)

/* What the thread that counts the lacking sheets works on. */
typedef struct
{
  InlayJob *job;
  InlayPlan *plan;
} Count;

static void
count_free (gpointer data)
{
  Count *count = data;

  inlay_job_unref (count->job);
  inlay_plan_unref (count->plan);
  g_free (count);
}

static void
show_lines (InlayWarningBar *self)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  if (self->shortage != NULL)
    g_strv_builder_add (builder, self->shortage);
  g_strv_builder_addv (builder, (const char **) self->warnings);

  g_auto (GStrv) lines = g_strv_builder_end (builder);
  g_autofree char *all = g_strjoinv ("\n", lines);
  g_autoptr (GString) shown = g_string_new (lines[0]);

  for (guint i = 1; i < MIN (g_strv_length (lines), MAX_SHOWN_LINES + 1); i++)
    g_string_append_printf (shown, "\n%s", i < MAX_SHOWN_LINES ? lines[i] : "…");
  gtk_label_set_text (self->label, shown->str);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), all);
  gtk_widget_set_visible (GTK_WIDGET (self), lines[0] != NULL);
}

static void
count_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Count *count = data;
  g_autofree InlayShortage *shortage = inlay_shortage_find (count->job, count->plan, cancellable);

  g_task_return_pointer (
      task, shortage != NULL ? inlay_shortage_describe (shortage, count->job) : NULL, g_free);
}

static void
on_counted (GObject *source, GAsyncResult *result, gpointer data)
{
  /* A cancelled task gives NULL. Its bar may be gone by now, and must not be touched. */
  char *shortage = g_task_propagate_pointer (G_TASK (result), NULL);
  InlayWarningBar *self = data;

  if (shortage == NULL)
    return;
  self->shortage = shortage;
  show_lines (self);
}

static void
forget_shortage (InlayWarningBar *self)
{
  g_cancellable_cancel (self->counting);
  g_clear_object (&self->counting);
  g_clear_pointer (&self->shortage, g_free);
}

static void
update_shortage (InlayWarningBar *self)
{
  InlayPlan *plan = inlay_document_get_plan (self->document);

  forget_shortage (self);
  show_lines (self);
  if (plan == NULL || plan->unplaced->len == 0 || inlay_document_is_running (self->document)
      || inlay_document_is_outdated (self->document))
    return;

  self->counting = g_cancellable_new ();

  g_autoptr (GTask) task = g_task_new (NULL, self->counting, on_counted, self);
  Count *count = g_new (Count, 1);

  count->job = inlay_job_ref (inlay_document_get_job (self->document));
  count->plan = inlay_plan_ref (plan);
  g_task_set_task_data (task, count, count_free);
  g_task_run_in_thread (task, count_in_thread);
}

static void
update_warnings (InlayWarningBar *self)
{
  g_strfreev (self->warnings);
  self->warnings = inlay_job_list_warnings (inlay_document_get_job (self->document));
  show_lines (self);
}

static void
inlay_warning_bar_dispose (GObject *object)
{
  InlayWarningBar *self = INLAY_WARNING_BAR (object);

  forget_shortage (self);
  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_object (&self->document);
  g_clear_pointer (&self->warnings, g_strfreev);
  G_OBJECT_CLASS (inlay_warning_bar_parent_class)->dispose (object);
}

static void
inlay_warning_bar_class_init (InlayWarningBarClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = inlay_warning_bar_dispose;
}

static void
inlay_warning_bar_init (InlayWarningBar *self)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);

  self->label =
      g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "wrap", TRUE, "wrap-mode",
                    PANGO_WRAP_WORD_CHAR, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_widget_add_css_class (box, "notice");
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_IMAGE, "icon-name", "dialog-warning-symbolic",
                                "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->label));
  adw_bin_set_child (ADW_BIN (self), box);
}

GtkWidget *
inlay_warning_bar_new (InlayDocument *document)
{
  InlayWarningBar *self = g_object_new (INLAY_TYPE_WARNING_BAR, NULL);

  self->document = g_object_ref (document);
  inlay_connect_swapped (document, "job-changed", update_warnings, self);
  inlay_connect_swapped (document, "plan-changed", update_shortage, self);
  inlay_connect_swapped (document, "notify::running", update_shortage, self);
  update_warnings (self);
  update_shortage (self);
  return GTK_WIDGET (self);
}
