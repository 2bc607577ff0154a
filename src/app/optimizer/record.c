#include "app/optimizer/record.h"

/* More curves than this cannot be told apart, nor their labels fitted in. */
#define MAX_TRACES 6
/* About two for each pixel of a wide chart. */
#define MAX_READINGS 2000
/* The timeline keeps every improvement until it holds this many, or this many items in all (some
 * 50 MB); a few of the largest plans are always kept. */
#define MAX_MOMENTS 2000
#define FEWEST_MOMENTS 16
#define MAX_ITEMS_IN_MOMENTS 1500000

static void
trace_clear (gpointer data)
{
  InlayTrace *trace = data;

  g_free (trace->label);
  g_array_unref (trace->readings);
}

static void
moment_clear (gpointer data)
{
  inlay_plan_unref (((InlayMoment *) data)->plan);
}

void
inlay_record_init (InlayRecord *record)
{
  *record = (InlayRecord){
    .traces = g_array_new (FALSE, FALSE, sizeof (InlayTrace)),
    .moments = g_array_new (FALSE, FALSE, sizeof (InlayMoment)),
  };
  g_array_set_clear_func (record->traces, trace_clear);
  g_array_set_clear_func (record->moments, moment_clear);
}

void
inlay_record_clear (InlayRecord *record)
{
  g_clear_pointer (&record->traces, g_array_unref);
  g_clear_pointer (&record->moments, g_array_unref);
}

void
inlay_record_forget_moments (InlayRecord *record)
{
  g_array_set_size (record->moments, 0);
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
    .readings = g_array_new (FALSE, FALSE, sizeof (InlayImportResult)),
  };

  record->n_runs++;
  inlay_record_forget_moments (record);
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

/* Keeps readings evenly spaced in generations, or the start of a long run would wear away. */
static void
thin_readings (GArray *readings)
{
  InlayImportResult *all = (InlayImportResult *) readings->data;
  double spacing = all[readings->len - 1].time[INLAY_CLOCK_GENERATIONS] / (MAX_READINGS / 2.0);
  guint n_kept = 1;

  for (guint i = 1; i < readings->len; i++)
    if (i == readings->len - 1
        || all[i].time[INLAY_CLOCK_GENERATIONS] - all[n_kept - 1].time[INLAY_CLOCK_GENERATIONS]
               > spacing)
      all[n_kept++] = all[i];
  g_array_set_size (readings, n_kept);
}

static guint
most_moments (const InlayPlan *plan)
{
  guint n_items = 1 + plan->points->len + plan->squares->len + plan->unplaced->len;

  for (guint i = 0; i < plan->sheets->len; i++)
    n_items += inlay_plan_sheet (plan, i)->placements->len;
  return CLAMP (MAX_ITEMS_IN_MOMENTS / n_items, FEWEST_MOMENTS, MAX_MOMENTS);
}

static void
add_moment (InlayRecord *record, const InlaySnapshot *snapshot, InlayImportResult reading)
{
  GArray *moments = record->moments;
  InlayMoment moment = { reading, snapshot->plan, snapshot->progress.improvements };

  if (moments->len > 0
      && g_array_index (moments, InlayMoment, moments->len - 1).number == moment.number)
    return;
  inlay_plan_ref (moment.plan);
  g_array_append_val (moments, moment);
  if (moments->len > most_moments (moment.plan))
    thin (moments);
}

void
inlay_record_add (InlayRecord *record, const InlaySnapshot *snapshot)
{
  const InlayProgress *progress = &snapshot->progress;
  InlayImportResult reading = {
    .time = { progress->generation, progress->evaluations, snapshot->seconds },
    .best = progress->best,
    .mean = progress->mean,
  };
  GArray *readings;

  g_return_if_fail (record->traces->len > 0 && snapshot->plan != NULL);

  readings = g_array_index (record->traces, InlayTrace, record->traces->len - 1).readings;
  if (readings->len > 0
      && g_array_index (readings, InlayImportResult, readings->len - 1)
                 .time[INLAY_CLOCK_GENERATIONS]
             == reading.time[INLAY_CLOCK_GENERATIONS])
    g_array_set_size (readings, readings->len - 1);
  g_array_append_val (readings, reading);
  if (readings->len > MAX_READINGS)
    thin_readings (readings);
  add_moment (record, snapshot, reading);
}

int
inlay_record_find_moment (const InlayRecord *record, const InlayPlan *plan)
{
  for (guint i = 0; plan != NULL && i < record->moments->len; i++)
    if (g_array_index (record->moments, InlayMoment, i).plan == plan)
      return i;
  return -1;
}
