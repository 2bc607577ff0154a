#include "app/evolution/summary-bar.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/evolution/parts-label.h"
#include "model/cost/summary.h"
#include "model/edit/unfinished.h"
#include "text/criteria.h"
#include "text/plan-summary.h"

/* Nobody reads further, and the PDF has them all. */
#define MAX_LISTED_REASONS 200

struct _InlaySummaryBar
{
  AdwBin parent_instance;

  GtkLabel *summary, *bound, *remark, *left_out_text, *reasons, *unfinished_text;
  GtkWidget *facts_button, *outdated_notice, *inspecting_notice, *left_out_notice,
      *unfinished_notice;
  GtkGrid *facts;

  InlayOptimizer *optimizer;
  InlayDocument *document;
};

G_DEFINE_FINAL_TYPE (InlaySummaryBar, inlay_summary_bar, ADW_TYPE_BIN)

static void
set_label (GtkLabel *label, const char *text)
{
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
  if (text == NULL || g_str_equal (text, gtk_label_get_text (label)))
    return;
  gtk_label_set_text (label, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (label), text);
}

static const char *
next_thing_to_do (const InlayJob *job)
{
  if (inlay_job_has_pieces (job) && job->pieces->len == 0)
    return _ ("Type, draw or import the pieces to cut");
  if (inlay_job_has_pieces (job) && job->stock->len == 0)
    return _ ("Add the stock to cut from");
  if (job->goal == INLAY_GOAL_POINTS && job->region->len < 3)
    return _ ("Draw a region for the points");
  return _ ("No plan yet: press Optimize");
}

static char *
describe_bound (const InlayJob *job, const InlayRunStatus *status)
{
  InlayPlanFigures figures;

  if (status == NULL)
    return NULL;
  figures = inlay_plan_figures (job, status->best);
  return inlay_describe_bound (job, &figures, &status->progress);
}

/* The count comes first, where a narrow window cannot cut it off. `summary` may be NULL. */
static char *
make_headline (const InlayJob *job, const char *summary)
{
  const guint n_rows = job->unfinished->len;

  if (n_rows == 0)
    return g_strdup (summary != NULL ? summary : next_thing_to_do (job));

  g_autofree char *count =
      g_strdup_printf (ngettext ("%u unfinished row", "%u unfinished rows", n_rows), n_rows);

  return g_strjoin (" · ", count, summary, NULL);
}

static void
update_figures (InlaySummaryBar *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  const InlayPlan *plan = inlay_document_get_shown_plan (self->document);
  const InlayRunStatus *status = inlay_optimizer_get_status (self->optimizer);
  gboolean proven = plan != NULL && inlay_optimizer_proves (self->optimizer, plan);
  g_autofree char *summary = NULL, *bound = proven ? NULL : describe_bound (job, status);

  if (plan != NULL)
    summary = inlay_describe_plan (job, plan, proven);
  else if (inlay_document_is_running (self->document))
    summary = g_strdup (_ ("Making a first plan…"));

  g_autofree char *headline = make_headline (job, summary);

  inlay_label_set_parts (self->summary, headline);
  gtk_label_set_text (self->bound, bound != NULL ? bound : "");
  set_label (self->remark, status != NULL ? status->remark : NULL);
  gtk_widget_set_sensitive (self->facts_button, plan != NULL);
}

static void
list_left_out (InlaySummaryBar *self, const InlayJob *job, const InlayPlan *plan)
{
  guint n_pieces = inlay_plan_summarise (job, plan).n_unplaced;
  g_auto (GStrv) lines = inlay_describe_unplaced (job, plan);
  g_autoptr (GString) all = g_string_new (lines[0]);
  /* Translators: %s is the first of them, as in "2 × Side (720 × 560): stock ran out". */
  g_autofree char *text = g_strdup_printf (
      ngettext ("%u piece is left out. %s", "%u pieces are left out. %s", n_pieces), n_pieces,
      lines[0]);

  for (guint i = 1; lines[i] != NULL && i <= MAX_LISTED_REASONS; i++)
    g_string_append_printf (all, "\n%s", i < MAX_LISTED_REASONS ? lines[i] : "…");
  set_label (self->left_out_text, text);
  gtk_label_set_text (self->reasons, all->str);
}

/* A job that fills a sheet is meant to leave pieces over, and its tray says which cannot fit. */
static gboolean
lacks_pieces (const InlayJob *job, const InlayPlan *plan)
{
  return plan->unplaced->len > 0 && (job->goal != INLAY_GOAL_FILL || plan->sheets->len == 0);
}

static void
update_notices (InlaySummaryBar *self)
{
  const InlayPlan *plan = inlay_document_get_plan (self->document);
  gboolean inspecting = inlay_optimizer_get_inspected (self->optimizer) != NULL;
  gboolean at_rest = !inspecting && !inlay_document_is_running (self->document);
  gboolean outdated = at_rest && inlay_document_is_outdated (self->document);
  /* Before the first search, a piece in the tray is only waiting for it. */
  gboolean left_out = at_rest && !outdated && plan != NULL
                      && !inlay_document_is_draft (self->document)
                      && lacks_pieces (inlay_document_get_job (self->document), plan);

  gtk_widget_set_visible (self->inspecting_notice, inspecting);
  gtk_widget_set_visible (self->outdated_notice, outdated);
  gtk_widget_set_visible (self->left_out_notice, left_out);
  if (left_out)
    list_left_out (self, inlay_document_get_job (self->document), plan);
}

static void
update_unfinished_notice (InlaySummaryBar *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  g_autofree char *text = job->unfinished->len > 0
                              ? inlay_unfinished_row_describe (job->unfinished->pdata[0], job)
                              : NULL;

  gtk_widget_set_visible (self->unfinished_notice, text != NULL);
  set_label (self->unfinished_text, text);
}

static void
update (InlaySummaryBar *self)
{
  update_figures (self);
  update_notices (self);
  update_unfinished_notice (self);
}

static void
on_facts_shown (InlaySummaryBar *self)
{
  const InlayPlan *plan = inlay_document_get_shown_plan (self->document);
  g_autoptr (GArray) facts = NULL;

  while (gtk_grid_get_child_at (self->facts, 0, 0) != NULL)
    gtk_grid_remove_row (self->facts, 0);
  if (plan == NULL)
    return;

  facts = inlay_plan_facts (inlay_document_get_job (self->document), plan);
  for (guint i = 0; i < facts->len; i++)
    {
      const InlayFact *fact = &g_array_index (facts, InlayFact, i);
      GtkWidget *name = g_object_new (GTK_TYPE_LABEL, "label", fact->name, "xalign", 0.0, NULL);
      GtkWidget *value = g_object_new (GTK_TYPE_LABEL, "label", fact->value, "xalign", 1.0, NULL);

      gtk_widget_add_css_class (name, "dim-label");
      gtk_grid_attach (self->facts, name, 0, i, 1, 1);
      gtk_grid_attach (self->facts, value, 1, i, 1, 1);
    }
}

static void
inlay_summary_bar_finalize (GObject *object)
{
  g_object_unref (INLAY_SUMMARY_BAR (object)->optimizer);
  G_OBJECT_CLASS (inlay_summary_bar_parent_class)->finalize (object);
}

static void
inlay_summary_bar_class_init (InlaySummaryBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = inlay_summary_bar_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/summary-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, summary);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, bound);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, remark);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, left_out_text);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, reasons);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, facts_button);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, outdated_notice);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, inspecting_notice);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, left_out_notice);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, facts);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, unfinished_notice);
  gtk_widget_class_bind_template_child (widget_class, InlaySummaryBar, unfinished_text);
  gtk_widget_class_bind_template_callback (widget_class, on_facts_shown);
}

static void
inlay_summary_bar_init (InlaySummaryBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
inlay_summary_bar_new (InlayOptimizer *optimizer)
{
  InlaySummaryBar *self = g_object_new (INLAY_TYPE_SUMMARY_BAR, NULL);

  self->optimizer = g_object_ref (optimizer);
  self->document = inlay_optimizer_get_document (optimizer);
  inlay_connect_swapped (optimizer, "changed", update, self);
  inlay_connect_swapped (self->document, "plan-changed", update, self);
  update (self);
  return GTK_WIDGET (self);
}
