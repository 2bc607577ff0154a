#include "app/canvas/scene/snap.h"

#include <math.h>

#include "base/maxima.h"

/* Along each axis. Every pair of them is tested against every piece of the sheet. */
#define MAX_CHOICES 6
/* The same for one key press, which may take longer than one step of a drag. */
#define MAX_STOPS 200
/* The caller puts each free place to the validator. */
#define MAX_PLACES 24

InlayLength
inlay_snap_step (InlayUnit unit, double least)
{
  static const int metric_factors[] = { 1, 2, 5 };
  static const int sixty_fourths[] = { 1, 2, 4, 8, 16, 32, 64, 2 * 64, 6 * 64 };
  InlayLength decade = INLAY_MIN_SIZE;

  least = MIN (least, INLAY_MAX_LENGTH);
  if (unit == INLAY_UNIT_IN)
    {
      for (guint i = 0; i < G_N_ELEMENTS (sixty_fourths); i++)
        if (sixty_fourths[i] * (INLAY_INCH / 64) >= llround (least))
          return sixty_fourths[i] * (INLAY_INCH / 64);
      decade = 12 * INLAY_INCH;
    }
  for (;; decade *= 10)
    for (guint i = 0; i < G_N_ELEMENTS (metric_factors); i++)
      if (metric_factors[i] * decade >= llround (least))
        return metric_factors[i] * decade;
}

InlayLength
inlay_snap_round (double length, InlayLength step)
{
  InlayLength most = INLAY_MAX_LENGTH / step;

  return llround (CLAMP (length / step, -most, most)) * step;
}

/* A rectangle along one axis. */
typedef struct
{
  InlayLength start, size;
} Span;

static Span
span_of (InlayRect rect, InlayAxis axis)
{
  return axis == INLAY_AXIS_X ? (Span){ rect.x, rect.length } : (Span){ rect.y, rect.width };
}

/* Where a rectangle may start along one axis. */
typedef struct
{
  InlayLength size, least, most;
  GArray *stops; /* InlayLength */
} Rail;

static void
rail_clear (Rail *rail)
{
  g_array_unref (rail->stops);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Rail, rail_clear)

static void
add_stop (Rail *rail, InlayLength stop)
{
  if (stop >= rail->least && stop <= rail->most)
    g_array_append_val (rail->stops, stop);
}

static void
add_stops_beside (Rail *rail, Span other, InlayLength gap)
{
  add_stop (rail, other.start + other.size + gap);
  add_stop (rail, other.start - gap - rail->size);
}

static Rail
rail_new (const InlayJob *job, const InlaySheet *sheet, InlayRect rect, InlayAxis axis)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  Span usable = span_of (inlay_stock_usable (stock), axis);
  InlayLength size = span_of (rect, axis).size;
  Rail rail = { size, usable.start, usable.start + MAX (usable.size - size, 0),
                g_array_new (FALSE, FALSE, sizeof (InlayLength)) };

  add_stop (&rail, rail.least);
  if (axis == INLAY_AXIS_Y || job->goal != INLAY_GOAL_SHORTEST_LENGTH)
    add_stop (&rail, rail.most);
  for (guint i = 0; i < stock->defects->len; i++)
    add_stops_beside (&rail, span_of (g_array_index (stock->defects, InlayDefect, i).rect, axis),
                      0);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      Span other = span_of (inlay_placement_rect (job, inlay_sheet_placement (sheet, i)), axis);

      add_stops_beside (&rail, other, job->cutting.kerf);
      add_stop (&rail, other.start);
      add_stop (&rail, other.start + other.size - size);
    }
  return rail;
}

/* Lists the stops within reach, the nearest first, and then the round value. */
static guint
list_choices (const Rail *rail, InlayLength start, InlayLength reach, InlayLength step,
              InlayLength choices[MAX_CHOICES])
{
  InlayLength wanted = CLAMP (start, rail->least, rail->most);
  InlayLength rounded = (wanted + step / 2) / step * step;
  InlayLength passed = -1;
  guint n = 0;

  for (; n < MAX_CHOICES - 1; n++)
    {
      InlayLength least = reach + 1;

      for (guint i = 0; i < rail->stops->len; i++)
        {
          InlayLength stop = g_array_index (rail->stops, InlayLength, i);

          if (ABS (stop - wanted) > passed && ABS (stop - wanted) < least)
            {
              least = ABS (stop - wanted);
              choices[n] = stop;
            }
        }
      if (least > reach)
        break;
      passed = least;
    }
  choices[n] = CLAMP (rounded, rail->least, rail->most);
  return n + 1;
}

static gboolean
is_free (const InlayJob *job, const InlaySheet *sheet, InlayRect rect)
{
  const GArray *defects = inlay_job_stock (job, sheet->stock)->defects;
  InlayLength kerf = job->cutting.kerf;
  InlayRect grown = { rect.x - kerf, rect.y - kerf, rect.length + 2 * kerf, rect.width + 2 * kerf };

  for (guint i = 0; i < defects->len; i++)
    if (inlay_rect_overlaps (&rect, &g_array_index (defects, InlayDefect, i).rect))
      return FALSE;
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      InlayRect other = inlay_placement_rect (job, inlay_sheet_placement (sheet, i));

      if (inlay_rect_overlaps (&grown, &other))
        return FALSE;
    }
  return TRUE;
}

InlayRect
inlay_snap_rect (const InlayJob *job, const InlaySheet *sheet, InlayRect rect, InlayLength reach,
                 InlayLength step)
{
  g_auto (Rail) along = rail_new (job, sheet, rect, INLAY_AXIS_X);
  g_auto (Rail) across = rail_new (job, sheet, rect, INLAY_AXIS_Y);
  InlayLength xs[MAX_CHOICES], ys[MAX_CHOICES];
  guint n_xs = list_choices (&along, rect.x, reach, step, xs);
  guint n_ys = list_choices (&across, rect.y, reach, step, ys);

  for (guint i = 0; i < n_xs; i++)
    for (guint j = 0; j < n_ys; j++)
      {
        InlayRect choice = { xs[i], ys[j], rect.length, rect.width };

        if (is_free (job, sheet, choice))
          return choice;
      }
  return (InlayRect){ xs[0], ys[0], rect.length, rect.width };
}

static int
compare_distances (gconstpointer one, gconstpointer other, gpointer data)
{
  const InlayRect *a = one, *b = other, *from = data;
  InlayLength difference =
      ABS (a->x - from->x) + ABS (a->y - from->y) - ABS (b->x - from->x) - ABS (b->y - from->y);

  return (difference > 0) - (difference < 0);
}

static int
compare_lengths (gconstpointer one, gconstpointer other)
{
  InlayLength a = *(const InlayLength *) one, b = *(const InlayLength *) other;

  return (a > b) - (a < b);
}

/* Leaves each stop once, with `start` among them. */
static void
thin_stops (Rail *rail, InlayLength start)
{
  InlayLength *stops;
  guint n = 0;

  add_stop (rail, start);
  g_array_sort (rail->stops, compare_lengths);
  stops = (InlayLength *) rail->stops->data;
  for (guint i = 0; i < rail->stops->len && n < MAX_STOPS; i++)
    if (n == 0 || stops[i] != stops[n - 1])
      stops[n++] = stops[i];
  g_array_set_size (rail->stops, n);
}

GArray *
inlay_snap_free_places (const InlayJob *job, const InlaySheet *sheet, InlayRect rect)
{
  g_auto (Rail) along = rail_new (job, sheet, rect, INLAY_AXIS_X);
  g_auto (Rail) across = rail_new (job, sheet, rect, INLAY_AXIS_Y);
  GArray *places = g_array_new (FALSE, FALSE, sizeof (InlayRect));

  thin_stops (&along, rect.x);
  thin_stops (&across, rect.y);
  for (guint i = 0; i < along.stops->len; i++)
    for (guint j = 0; j < across.stops->len; j++)
      {
        InlayRect place = { g_array_index (along.stops, InlayLength, i),
                            g_array_index (across.stops, InlayLength, j), rect.length, rect.width };

        if (is_free (job, sheet, place))
          g_array_append_val (places, place);
      }
  g_array_sort_with_data (places, compare_distances, &rect);
  return g_array_set_size (places, MIN (places->len, MAX_PLACES));
}

InlayRect
inlay_snap_next (const InlayJob *job, const InlaySheet *sheet, InlayRect rect, InlayAxis axis,
                 int direction)
{
  g_auto (Rail) rail = rail_new (job, sheet, rect, axis);
  InlayLength *start = axis == INLAY_AXIS_X ? &rect.x : &rect.y;
  InlayLength least = 0;

  for (guint i = 0; i < rail.stops->len; i++)
    {
      InlayLength way = (g_array_index (rail.stops, InlayLength, i) - *start) * direction;

      if (way > 0 && (least == 0 || way < least))
        least = way;
    }
  *start += least * direction;
  return rect;
}
