#include "app/library/cut-notice.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/library/mark.h"
#include "app/window/notice.h"
#include "io/library/library-file.h"
#include "io/library/receipt.h"

#define INLAY_TYPE_CUT_NOTICE (inlay_cut_notice_get_type ())
G_DECLARE_FINAL_TYPE (InlayCutNotice, inlay_cut_notice, INLAY, CUT_NOTICE, AdwBin)

struct _InlayCutNotice
{
  AdwBin parent_instance;

  InlayNotice notice;
  InlayDocument *document;
  /* A job that was not saved after it was marked has no mark of its own. This is the fingerprint
   * under which the library knows such a job, or NULL. */
  char *found_id;
};

G_DEFINE_FINAL_TYPE (InlayCutNotice, inlay_cut_notice, ADW_TYPE_BIN)

static const char *
get_cut_id (const InlayCutNotice *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);

  return job->cut_id != NULL ? job->cut_id : self->found_id;
}

static void
update (InlayCutNotice *self)
{
  g_autofree char *present_id = NULL;

  if (get_cut_id (self) == NULL)
    {
      inlay_notice_set_text (&self->notice, NULL);
      return;
    }
  present_id = inlay_job_dup_cut_id (inlay_document_get_job (self->document));
  inlay_notice_set_text (&self->notice,
                         g_str_equal (present_id, get_cut_id (self))
                             ? _ ("This job is marked as cut.")
                             : _ ("This job has changed since it was marked as cut."));
}

static void
look_in_library (InlayCutNotice *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  g_autofree char *path = inlay_library_default_path ();
  g_autoptr (InlayLibrary) library = job->cut_id == NULL ? inlay_library_peek (path) : NULL;

  g_clear_pointer (&self->found_id, g_free);
  if (library != NULL)
    {
      g_autofree char *id = inlay_job_dup_cut_id (job);

      if (inlay_library_has_cut (library, id))
        self->found_id = g_steal_pointer (&id);
    }
  update (self);
}

/* Reading the library after every edit would be slow, so it is read next to a step that has
 * changed it, and while only the library knows that the job is cut. */
static void
on_job_changed (InlayCutNotice *self)
{
  if (self->found_id != NULL || inlay_document_get_undo_warning (self->document) != NULL
      || inlay_document_get_redo_warning (self->document) != NULL)
    look_in_library (self);
  else
    update (self);
}

static void
on_clicked (InlayCutNotice *self)
{
  inlay_library_mark_as_not_cut (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))),
                                 self->document, get_cut_id (self));
}

static void
inlay_cut_notice_finalize (GObject *object)
{
  InlayCutNotice *self = INLAY_CUT_NOTICE (object);

  g_object_unref (self->document);
  g_free (self->found_id);
  G_OBJECT_CLASS (inlay_cut_notice_parent_class)->finalize (object);
}

static void
inlay_cut_notice_class_init (InlayCutNoticeClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_cut_notice_finalize;
}

static void
inlay_cut_notice_init (InlayCutNotice *self)
{
  self->notice = inlay_notice_new ("object-select-symbolic", _ ("Mark as Not Cut…"));
  gtk_widget_add_css_class (self->notice.bar, "cut");
  adw_bin_set_child (ADW_BIN (self), self->notice.bar);
  inlay_connect_swapped (self->notice.button, "clicked", on_clicked, self);
}

GtkWidget *
inlay_cut_notice_new (InlayDocument *document)
{
  InlayCutNotice *self = g_object_new (INLAY_TYPE_CUT_NOTICE, NULL);

  self->document = g_object_ref (document);
  inlay_connect_swapped (document, "job-changed", on_job_changed, self);
  inlay_connect_swapped (document, "loaded", look_in_library, self);
  return GTK_WIDGET (self);
}
