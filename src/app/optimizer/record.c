#include "app/optimizer/record.h"

/* More curves than this cannot be told apart, nor their labels fitted in. */
#define MAX_TRACES 6
/* This gives about two for each pixel of a wide chart. */
#define MAX_SAMPLES 2000
/* The timeline keeps every improvement until it holds this many, or this many items in all (some
 * 50 MB); a few of the largest plans are always kept. */
#define MAX_TIMELINE_ENTRIES 2000
#define MIN_TIMELINE_ENTRIES 16
#define MAX_ITEMS_IN_TIMELINE 1500000

static void
trace_clear (gpointer data)
{
  InlayTrace *trace = data;

  g_free (trace->label);
  g_array_unref (trace->samples);
  g_array_unref (trace->improvements);
}

static void
timeline_entry_clear (gpointer data)
{
  inlay_plan_unref (((InlayTimelineEntry *) data)->plan);
}

void
inlay_record_init (InlayRecord *record)
{
  *record = (InlayRecord){
    .traces = g_array_new (FALSE, FALSE, sizeof (InlayTrace)),
    .timeline = g_array_new (FALSE, FALSE, sizeof (InlayTimelineEntry)),
  };
  g_array_set_clear_func (record->traces, trace_clear);
  g_array_set_clear_func (record->timeline, timeline_entry_clear);
}

void
inlay_record_clear (InlayRecord *record)
{
  g_clear_pointer (&record->traces, g_array_unref);
  g_clear_pointer (&record->timeline, g_array_unref);
}

void
inlay_record_forget_timeline (InlayRecord *record)
{
  g_array_set_size (record->timeline, 0);
}

void
inlay_record_forget_traces (InlayRecord *record, guint n_kept)
{
  if (record->traces->len > n_kept)
    g_array_remove_range (record->traces, 0, record->traces->len - n_kept);
  if (n_kept == 0)
    record->n_runs = 0;
}

void
inlay_record_begin (InlayRecord *record, const char *label)
{
  InlayTrace trace = {
    .label = g_strdup_printf ("%u: %s", record->n_runs + 1, label),
    .number = record->n_runs,
    .samples = g_array_new (FALSE, FALSE, sizeof (InlayRunSample)),
    .improvements = g_array_new (FALSE, FALSE, sizeof (InlayImprovement)),
  };

  record->n_runs++;
  inlay_record_forget_timeline (record);
  inlay_record_forget_traces (record, MAX_TRACES - 1);
  g_array_append_val (record->traces, trace);
}

/* Drops every other element, but neither the first nor the last. */
static void
thin (GArray *array)
{
  for (int i = (int) array->len - 2; i > 0; i -= 2)
    g_array_remove_index (array, i);
}

/* Keeps the samples evenly spaced in generations, so that the start of a long run keeps its
 * detail. */
static void
thin_samples (GArray *samples)
{
  InlayRunSample *all = (InlayRunSample *) samples->data;
  double spacing = all[samples->len - 1].time[INLAY_CLOCK_GENERATIONS] / (MAX_SAMPLES / 2.0);
  guint n_kept = 1;

  for (guint i = 1; i < samples->len; i++)
    if (i == samples->len - 1
        || all[i].time[INLAY_CLOCK_GENERATIONS] - all[n_kept - 1].time[INLAY_CLOCK_GENERATIONS]
               > spacing)
      all[n_kept++] = all[i];
  g_array_set_size (samples, n_kept);
}

static guint
max_timeline_entries (const InlayPlan *plan)
{
  guint n_items = 1 + plan->points->len + plan->squares->len + plan->unplaced->len;

  for (guint i = 0; i < plan->sheets->len; i++)
    n_items += inlay_plan_sheet (plan, i)->placements->len;
  return CLAMP (MAX_ITEMS_IN_TIMELINE / n_items, MIN_TIMELINE_ENTRIES, MAX_TIMELINE_ENTRIES);
}

static void
add_timeline_entry (InlayRecord *record, const InlaySnapshot *snapshot, InlayRunSample sample)
{
  GArray *timeline = record->timeline;
  InlayTimelineEntry entry = { sample, snapshot->plan, snapshot->progress.improvements };

  if (timeline->len > 0
      && g_array_index (timeline, InlayTimelineEntry, timeline->len - 1).number == entry.number)
    return;
  inlay_plan_ref (entry.plan);
  g_array_append_val (timeline, entry);
  if (timeline->len > max_timeline_entries (entry.plan))
    thin (timeline);
}

void
inlay_record_add (InlayRecord *record, const InlaySnapshot *snapshot)
{
  const InlayProgress *progress = &snapshot->progress;
  InlayRunSample sample = {
    .time = { progress->generation, progress->evaluations, snapshot->seconds },
    .best = progress->best,
    .mean = progress->mean,
  };
  GArray *samples;

  g_return_if_fail (record->traces->len > 0 && snapshot->plan != NULL);

  samples = inlay_record_latest_trace (record)->samples;
  if (samples->len > 0
      && g_array_index (samples, InlayRunSample, samples->len - 1).time[INLAY_CLOCK_GENERATIONS]
             == sample.time[INLAY_CLOCK_GENERATIONS])
    g_array_set_size (samples, samples->len - 1);
  g_array_append_val (samples, sample);
  if (samples->len > MAX_SAMPLES)
    thin_samples (samples);
  add_timeline_entry (record, snapshot, sample);
}

const InlayTrace *
inlay_record_latest_trace (const InlayRecord *record)
{
  return &g_array_index (record->traces, InlayTrace, record->traces->len - 1);
}

static guint
count_improvements_up_to (const InlayTrace *trace, guint64 number)
{
  guint count = trace->improvements->len;

  while (count > 0
         && g_array_index (trace->improvements, InlayImprovement, count - 1).number > number)
    count--;
  return count;
}

const InlayImprovement *
inlay_trace_find_improvement (const InlayTrace *trace, guint64 number)
{
  guint count = count_improvements_up_to (trace, number);

  return count > 0 ? &g_array_index (trace->improvements, InlayImprovement, count - 1) : NULL;
}

void
inlay_record_add_improvement (InlayRecord *record, const InlayImprovement *improvement)
{
  const InlayTrace *trace = inlay_record_latest_trace (record);
  const InlayImprovement *before = inlay_trace_find_improvement (trace, improvement->number);

  if (before != NULL && before->number == improvement->number)
    return;
  g_array_insert_vals (trace->improvements, count_improvements_up_to (trace, improvement->number),
                       improvement, 1);
  if (trace->improvements->len > MAX_SAMPLES)
    thin (trace->improvements);
}

int
inlay_record_find_timeline_entry (const InlayRecord *record, const InlayPlan *plan)
{
  for (guint i = 0; plan != NULL && i < record->timeline->len; i++)
    if (g_array_index (record->timeline, InlayTimelineEntry, i).plan == plan)
      return i;
  return -1;
}
