#include "app/document/document.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/document/history.h"
#include "app/document/outdating.h"
#include "app/document/unfinished-rows.h"
#include "model/edit/pinned-order.h"

struct _InlayDocument
{
  GObject parent_instance;

  InlayHistory history;
  gboolean merged_steps_kept_rows;
  InlayPlan *shown_plan, *preview, *working_layout;
  gboolean running;
  GFile *file;
};

G_DEFINE_FINAL_TYPE (InlayDocument, inlay_document, G_TYPE_OBJECT)

enum
{
  PROP_RUNNING = 1,
  PROP_OUTDATED,
  PROP_MODIFIED,
  PROP_CAN_UNDO,
  PROP_CAN_REDO,
  PROP_FILE,
  N_PROPS,
};

enum
{
  JOB_CHANGED,
  PLAN_CHANGED,
  SELECTION_CHANGED,
  INTERRUPTED,
  LOADED,
  MESSAGE,
  FAILED,
  N_SIGNALS,
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

static InlayState *
present (InlayDocument *self)
{
  return inlay_history_peek (&self->history, 0);
}

/* What the views knew before a change. It holds references, so that addresses can be compared. */
typedef struct
{
  InlayJob *job;
  InlaySelection selection;
  gboolean outdated;
} Before;

static Before
before_change (InlayDocument *self)
{
  const InlayState *state = present (self);

  return (Before){ inlay_job_ref (state->job), inlay_selection_copy (&state->selection),
                   inlay_state_is_outdated (state) };
}

static void
before_clear (Before *before)
{
  inlay_job_unref (before->job);
  inlay_selection_clear (&before->selection);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Before, before_clear)

static void
emit_changes (InlayDocument *self, const Before *before)
{
  gboolean selection_changed =
      !inlay_selection_equal (&before->selection, &present (self)->selection);
  gboolean mark_changed = before->outdated != inlay_state_is_outdated (present (self));

  if (!self->running)
    {
      g_clear_pointer (&self->shown_plan, inlay_plan_unref);
      g_clear_pointer (&self->preview, inlay_plan_unref);
    }
  if (before->job != present (self)->job)
    g_signal_emit (self, signals[JOB_CHANGED], 0);
  g_signal_emit (self, signals[PLAN_CHANGED], 0);
  if (selection_changed)
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
  if (mark_changed)
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_OUTDATED]);
  for (guint id = PROP_MODIFIED; id <= PROP_CAN_REDO; id++)
    g_object_notify_by_pspec (G_OBJECT (self), properties[id]);
}

static void
interrupt (InlayDocument *self)
{
  if (self->running)
    g_signal_emit (self, signals[INTERRUPTED], 0);
  inlay_document_set_running (self, FALSE);
}

/* A search goes on after a change of name, but not after a change that its plans depend on. */
static gboolean
disturbs_search (const InlayEdit *edit, const InlayJob *job)
{
  return edit->plan != NULL || inlay_edit_touches_plan (edit, job)
         || (edit->job != NULL && edit->job->unit != job->unit);
}

static void
push_edit (InlayDocument *self, const InlayEdit *edit)
{
  g_auto (Before) before = before_change (self);
  gboolean merges = inlay_history_would_merge (&self->history, edit->merge_key);
  gboolean keeps_rows = edit->job != NULL && edit->plan == NULL && !inlay_edit_moves_rows (edit)
                        && edit->job->pieces->len == before.job->pieces->len
                        && edit->job->stock->len == before.job->stock->len;
  /* While the user retypes 600 as 650, the passing value 6500 must not remove pieces from the
   * plan. */
  gboolean skips_last_step = merges && keeps_rows && self->merged_steps_kept_rows;
  InlayState state =
      inlay_state_after (inlay_history_peek (&self->history, skips_last_step ? -1 : 0), edit);

  state.selection = inlay_selection_follow (&before.selection, edit, state.job);
  self->merged_steps_kept_rows = merges ? skips_last_step : keeps_rows;
  inlay_history_push (&self->history, state, edit->merge_key);
  emit_changes (self, &before);
}

void
inlay_document_commit (InlayDocument *self, const InlayEdit *edit)
{
  InlayEdit held;
  g_autoptr (InlayJob) job = NULL;
  g_autoptr (InlayPlan) plan = NULL;

  g_return_if_fail (INLAY_IS_DOCUMENT (self));
  g_return_if_fail (edit != NULL && edit->description != NULL);
  g_return_if_fail (edit->job != NULL || !inlay_edit_moves_rows (edit));

  /* The edit's plan may be the shown one, which an interruption frees. */
  held = *edit;
  if (edit->plan != NULL)
    held.plan = plan = inlay_plan_ref (edit->plan);
  if (edit->job != NULL)
    held.job = job = inlay_edit_place_unfinished_rows (edit, present (self)->job);
  if (disturbs_search (&held, present (self)->job))
    interrupt (self);
  push_edit (self, &held);
}

void
inlay_document_commit_job (InlayDocument *self, InlayJob *job, const char *description)
{
  inlay_document_commit (self, &(InlayEdit){ .description = description, .job = job });
}

void
inlay_document_end_merge (InlayDocument *self)
{
  inlay_history_end_merge (&self->history);
}

static void
restart_history (InlayDocument *self, InlayState state)
{
  g_auto (Before) before = before_change (self);

  inlay_history_clear (&self->history);
  inlay_history_init (&self->history, state);
  emit_changes (self, &before);
}

void
inlay_document_load (InlayDocument *self, InlayJob *job, InlayPlan *plan)
{
  g_autoptr (GError) flaw = NULL;
  g_autofree char *warning = NULL;
  InlayState state;

  g_return_if_fail (INLAY_IS_DOCUMENT (self));
  g_return_if_fail (job != NULL);

  state = inlay_state_first (job, plan, &flaw);
  interrupt (self);
  restart_history (self, state);
  g_signal_emit (self, signals[LOADED], 0);
  if (flaw == NULL)
    return;
  warning = g_strdup_printf (_ ("The saved plan no longer holds: %s"), flaw->message);
  inlay_document_tell (self, warning);
}

static gboolean
undo_or_redo (InlayDocument *self, gboolean (*step) (InlayHistory *, GError **),
              const char *heading)
{
  g_auto (Before) before = before_change (self);
  g_autoptr (GError) error = NULL;

  if (!step (&self->history, &error))
    {
      if (error != NULL)
        inlay_document_fail (self, heading, error);
      return FALSE;
    }
  emit_changes (self, &before);
  return TRUE;
}

gboolean
inlay_document_undo (InlayDocument *self)
{
  interrupt (self);
  return undo_or_redo (self, inlay_history_undo, _ ("Could Not Undo"));
}

gboolean
inlay_document_redo (InlayDocument *self)
{
  interrupt (self);
  return undo_or_redo (self, inlay_history_redo, _ ("Could Not Redo"));
}

const char *
inlay_document_get_undo_description (InlayDocument *self)
{
  return present (self)->description;
}

const char *
inlay_document_get_redo_description (InlayDocument *self)
{
  const InlayState *next = inlay_history_peek (&self->history, 1);

  return next != NULL ? next->description : NULL;
}

const char *
inlay_document_get_undo_warning (InlayDocument *self)
{
  return present (self)->effect.undo_warning;
}

const char *
inlay_document_get_redo_warning (InlayDocument *self)
{
  const InlayState *next = inlay_history_peek (&self->history, 1);

  return next != NULL ? next->effect.redo_warning : NULL;
}

InlayJob *
inlay_document_get_job (InlayDocument *self)
{
  return present (self)->job;
}

InlayPlan *
inlay_document_get_plan (InlayDocument *self)
{
  return present (self)->plan;
}

gboolean
inlay_document_is_outdated (InlayDocument *self)
{
  return inlay_state_is_outdated (present (self));
}

gboolean
inlay_document_is_draft (InlayDocument *self)
{
  return present (self)->plan != NULL && !present (self)->searched;
}

gboolean
inlay_document_was_drawn (InlayDocument *self)
{
  return present (self)->drawn;
}

gboolean
inlay_document_is_modified (InlayDocument *self)
{
  return !inlay_history_is_saved (&self->history);
}

void
inlay_document_set_modified (InlayDocument *self, gboolean modified)
{
  inlay_history_set_saved (&self->history, !modified);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MODIFIED]);
}

void
inlay_document_begin_save (InlayDocument *self)
{
  inlay_history_begin_save (&self->history);
}

void
inlay_document_finish_save (InlayDocument *self)
{
  inlay_history_finish_save (&self->history);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MODIFIED]);
}

InlayPlan *
inlay_document_get_shown_plan (InlayDocument *self)
{
  return self->preview != NULL ? self->preview : inlay_document_get_plan_to_save (self);
}

InlayPlan *
inlay_document_get_plan_to_save (InlayDocument *self)
{
  return self->shown_plan != NULL ? self->shown_plan : present (self)->plan;
}

void
inlay_document_show_plan (InlayDocument *self, InlayPlan *plan)
{
  g_autoptr (InlayPlan) old = NULL;

  if (plan == self->shown_plan)
    return;
  old = self->shown_plan;
  self->shown_plan =
      plan != NULL ? inlay_plan_keep_pinned_order (plan, present (self)->plan) : NULL;
  if (self->preview == NULL)
    g_signal_emit (self, signals[PLAN_CHANGED], 0);
}

void
inlay_document_set_preview (InlayDocument *self, InlayPlan *plan)
{
  g_autoptr (InlayPlan) old = self->preview;

  self->preview = plan != NULL ? inlay_plan_ref (plan) : NULL;
  if (plan != old)
    g_signal_emit (self, signals[PLAN_CHANGED], 0);
}

InlayPlan *
inlay_document_get_preview (InlayDocument *self)
{
  return self->preview;
}

void
inlay_document_show_working_layout (InlayDocument *self, InlayPlan *layout)
{
  if (layout == self->working_layout || (layout != NULL && !self->running))
    return;
  g_clear_pointer (&self->working_layout, inlay_plan_unref);
  if (layout != NULL)
    self->working_layout = inlay_plan_keep_pinned_order (layout, present (self)->plan);
  g_signal_emit (self, signals[PLAN_CHANGED], 0);
}

InlayPlan *
inlay_document_get_working_layout (InlayDocument *self)
{
  return self->preview == NULL ? self->working_layout : NULL;
}

gboolean
inlay_document_is_running (InlayDocument *self)
{
  return self->running;
}

void
inlay_document_set_running (InlayDocument *self, gboolean running)
{
  if (self->running == !!running)
    return;
  self->running = !!running;
  inlay_document_show_working_layout (self, NULL);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_RUNNING]);
}

void
inlay_document_settle (InlayDocument *self)
{
  gboolean had_preview = self->preview != NULL;

  interrupt (self);
  inlay_document_set_preview (self, NULL);
  if (had_preview)
    inlay_document_tell (self, _ ("The job’s own plan is used, not the one you were looking at"));
}

static void
set_selection (InlayDocument *self, InlaySelection selection)
{
  g_auto (InlaySelection) old = present (self)->selection;

  present (self)->selection = selection;
  if (!inlay_selection_equal (&old, &selection))
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

const guint *
inlay_document_get_selected_pieces (InlayDocument *self, guint *n_rows)
{
  const GArray *rows = present (self)->selection.pieces;

  *n_rows = rows->len;
  return (const guint *) rows->data;
}

gboolean
inlay_document_is_piece_selected (InlayDocument *self, guint row)
{
  return inlay_selection_has_piece (&present (self)->selection, row);
}

void
inlay_document_select_pieces (InlayDocument *self, const guint *rows, guint n_rows)
{
  const InlayState *state = present (self);

  set_selection (self, inlay_selection_new (state->job, rows, n_rows, state->selection.stock));
}

guint
inlay_document_get_selected_stock (InlayDocument *self)
{
  return present (self)->selection.stock;
}

void
inlay_document_select_stock (InlayDocument *self, guint row)
{
  guint n_rows;
  const guint *rows = inlay_document_get_selected_pieces (self, &n_rows);

  set_selection (self, inlay_selection_new (present (self)->job, rows, n_rows, row));
}

GFile *
inlay_document_get_file (InlayDocument *self)
{
  return self->file;
}

void
inlay_document_set_file (InlayDocument *self, GFile *file)
{
  if (g_set_object (&self->file, file))
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_FILE]);
}

char *
inlay_document_dup_title (InlayDocument *self)
{
  const char *name = present (self)->job->name;
  g_autofree char *base_name = NULL;
  char *title, *dot;

  if (self->file == NULL)
    return g_strdup (*name != '\0' ? name : _ ("Untitled Job"));

  base_name = g_file_get_basename (self->file);
  title = g_filename_display_name (base_name);
  dot = strrchr (title, '.');
  if (dot != NULL && dot != title)
    *dot = '\0';
  return title;
}

void
inlay_document_tell (InlayDocument *self, const char *text)
{
  g_signal_emit (self, signals[MESSAGE], 0, text, FALSE);
}

void
inlay_document_tell_undoable (InlayDocument *self, const char *text)
{
  g_signal_emit (self, signals[MESSAGE], 0, text, TRUE);
}

void
inlay_document_fail (InlayDocument *self, const char *heading, const GError *error)
{
  g_signal_emit (self, signals[FAILED], 0, heading, error->message);
}

static void
inlay_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  InlayDocument *self = INLAY_DOCUMENT (object);

  switch (id)
    {
    case PROP_RUNNING:
      g_value_set_boolean (value, self->running);
      break;
    case PROP_OUTDATED:
      g_value_set_boolean (value, inlay_document_is_outdated (self));
      break;
    case PROP_MODIFIED:
      g_value_set_boolean (value, inlay_document_is_modified (self));
      break;
    case PROP_CAN_UNDO:
      g_value_set_boolean (value, inlay_document_get_undo_description (self) != NULL);
      break;
    case PROP_CAN_REDO:
      g_value_set_boolean (value, inlay_document_get_redo_description (self) != NULL);
      break;
    case PROP_FILE:
      g_value_set_object (value, self->file);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
inlay_document_finalize (GObject *object)
{
  InlayDocument *self = INLAY_DOCUMENT (object);

  inlay_history_clear (&self->history);
  g_clear_pointer (&self->shown_plan, inlay_plan_unref);
  g_clear_pointer (&self->preview, inlay_plan_unref);
  g_clear_pointer (&self->working_layout, inlay_plan_unref);
  g_clear_object (&self->file);
  G_OBJECT_CLASS (inlay_document_parent_class)->finalize (object);
}

static void
inlay_document_class_init (InlayDocumentClass *klass)
{
  static const char *const flags[] = { "running", "outdated", "modified", "can-undo", "can-redo" };
  static const char *const plain_signals[] = { "job-changed", "plan-changed", "selection-changed",
                                               "interrupted", "loaded" };
  const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GType type = G_TYPE_FROM_CLASS (klass);

  object_class->get_property = inlay_document_get_property;
  object_class->finalize = inlay_document_finalize;

  for (gsize i = 0; i < G_N_ELEMENTS (flags); i++)
    properties[PROP_RUNNING + i] = g_param_spec_boolean (flags[i], NULL, NULL, FALSE, readable);
  properties[PROP_FILE] = g_param_spec_object ("file", NULL, NULL, G_TYPE_FILE, readable);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  for (gsize i = 0; i < G_N_ELEMENTS (plain_signals); i++)
    signals[JOB_CHANGED + i] = g_signal_new (plain_signals[i], type, G_SIGNAL_RUN_LAST, 0, NULL,
                                             NULL, NULL, G_TYPE_NONE, 0);
  signals[MESSAGE] = g_signal_new ("message", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
  signals[FAILED] = g_signal_new ("failed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void
inlay_document_init (InlayDocument *self)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_history_init (&self->history, inlay_state_first (job, NULL, NULL));
}

InlayDocument *
inlay_document_new (void)
{
  return g_object_new (INLAY_TYPE_DOCUMENT, NULL);
}
