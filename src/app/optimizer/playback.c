#include "app/optimizer/playback.h"

#include "app/connect.h"

/* A replay lasts about this long, however long the search took. */
#define DURATION_MS 5000
/* Each plan stays long enough for its pieces to glide to their places, and no plan drags. */
#define MAX_FRAMES 10
#define MAX_FRAME_MS 1200

struct _InlayPlayback
{
  GObject parent_instance;

  InlayOptimizer *optimizer;
  guint timer;
  guint frame, n_frames;
  gconstpointer shown; /* This is only compared, so it holds no reference. */
};

G_DEFINE_FINAL_TYPE (InlayPlayback, inlay_playback, G_TYPE_OBJECT)

static guint changed_signal;

static const GArray *
get_timeline (InlayPlayback *self)
{
  return inlay_optimizer_get_record (self->optimizer)->timeline;
}

gboolean
inlay_playback_is_possible (InlayPlayback *self)
{
  return get_timeline (self)->len > 1
         && !inlay_document_is_running (inlay_optimizer_get_document (self->optimizer));
}

gboolean
inlay_playback_is_playing (InlayPlayback *self)
{
  return self->timer != 0;
}

/* The last plan of the timeline has no frame, since the replay ends on the document's plan. */
static void
show_frame (InlayPlayback *self)
{
  const GArray *timeline = get_timeline (self);
  guint index = self->frame * (timeline->len - 1) / self->n_frames;
  InlayPlan *plan = g_array_index (timeline, InlayTimelineEntry, index).plan;

  self->shown = plan;
  inlay_optimizer_inspect (self->optimizer, plan);
  g_signal_emit (self, changed_signal, 0);
}

static void
end (InlayPlayback *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
on_frame_due (gpointer data)
{
  InlayPlayback *self = data;

  if (++self->frame < self->n_frames)
    show_frame (self);
  else
    inlay_playback_set_playing (self, FALSE);
  return G_SOURCE_CONTINUE;
}

void
inlay_playback_set_playing (InlayPlayback *self, gboolean playing)
{
  if (playing && self->timer == 0 && inlay_playback_is_possible (self))
    {
      self->frame = 0;
      self->n_frames = MIN (get_timeline (self)->len - 1, MAX_FRAMES);
      self->timer =
          g_timeout_add (MIN (DURATION_MS / self->n_frames, MAX_FRAME_MS), on_frame_due, self);
      show_frame (self);
    }
  else if (!playing && self->timer != 0)
    {
      end (self);
      inlay_optimizer_inspect (self->optimizer, NULL);
    }
}

/* Whatever else changes the plan on show also ends the replay. */
static void
on_optimizer_changed (InlayPlayback *self)
{
  if (self->timer != 0
      && (inlay_optimizer_get_inspected (self->optimizer) != self->shown
          || !inlay_playback_is_possible (self)))
    end (self);
  else
    g_signal_emit (self, changed_signal, 0);
}

static void
inlay_playback_finalize (GObject *object)
{
  InlayPlayback *self = INLAY_PLAYBACK (object);

  g_clear_handle_id (&self->timer, g_source_remove);
  g_object_unref (self->optimizer);
  G_OBJECT_CLASS (inlay_playback_parent_class)->finalize (object);
}

static void
inlay_playback_class_init (InlayPlaybackClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_playback_finalize;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
inlay_playback_init (InlayPlayback *self)
{
}

InlayPlayback *
inlay_playback_new (InlayOptimizer *optimizer)
{
  InlayPlayback *self = g_object_new (INLAY_TYPE_PLAYBACK, NULL);

  self->optimizer = g_object_ref (optimizer);
  inlay_connect_swapped (optimizer, "changed", on_optimizer_changed, self);
  return self;
}
