#include "app/canvas/scene/snap.h"

#include <math.h>

#include "base/maxima.h"

/* A drag tries this many positions on each axis. Each pair is tested against every piece. */
#define MAX_CHOICES 6
/* A key press may take longer than one step of a drag, so it tries more positions. */
#define MAX_POSITIONS 200
/* The list of free places is short, because the caller validates each one. */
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

/* A span is the extent of a rectangle along one axis. */
typedef struct
{
  InlayLength start, size;
} Span;

static Span
span_of (InlayRect rect, InlayAxis axis)
{
  return axis == INLAY_AXIS_X ? (Span){ rect.x, rect.length } : (Span){ rect.y, rect.width };
}

/* These are the positions at which a rectangle may start along one axis. */
typedef struct
{
  InlayLength size, least, most;
  GArray *positions; /* InlayLength */
} SnapPositions;

static void
snap_positions_clear (SnapPositions *snap)
{
  g_array_unref (snap->positions);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SnapPositions, snap_positions_clear)

static void
add_position (SnapPositions *snap, InlayLength position)
{
  if (position >= snap->least && position <= snap->most)
    g_array_append_val (snap->positions, position);
}

static void
add_positions_beside (SnapPositions *snap, Span other, InlayLength gap)
{
  add_position (snap, other.start + other.size + gap);
  add_position (snap, other.start - gap - snap->size);
}

static SnapPositions
snap_positions_new (const InlayJob *job, const InlaySheet *sheet, InlayRect rect, InlayAxis axis)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  Span usable = span_of (inlay_stock_usable (stock), axis);
  InlayLength size = span_of (rect, axis).size;
  SnapPositions snap = { size, usable.start, usable.start + MAX (usable.size - size, 0),
                         g_array_new (FALSE, FALSE, sizeof (InlayLength)) };

  add_position (&snap, snap.least);
  if (axis == INLAY_AXIS_Y || inlay_stock_form (stock) != INLAY_FORM_ROLL)
    add_position (&snap, snap.most);
  for (guint i = 0; i < stock->defects->len; i++)
    add_positions_beside (&snap, span_of (inlay_stock_defect (stock, i), axis), 0);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      Span other = span_of (inlay_placement_rect (job, inlay_sheet_placement (sheet, i)), axis);

      add_positions_beside (&snap, other, job->cutting.kerf);
      add_position (&snap, other.start);
      add_position (&snap, other.start + other.size - size);
    }
  return snap;
}

/* Lists the snap positions within reach, the nearest first, and then the round value. */
static guint
list_choices (const SnapPositions *snap, InlayLength start, InlayLength reach, InlayLength step,
              InlayLength choices[MAX_CHOICES])
{
  InlayLength wanted = CLAMP (start, snap->least, snap->most);
  InlayLength rounded = llround ((double) wanted / step) * step;
  InlayLength passed = -1;
  guint n = 0;

  for (; n < MAX_CHOICES - 1; n++)
    {
      InlayLength least = reach + 1;

      for (guint i = 0; i < snap->positions->len; i++)
        {
          InlayLength position = g_array_index (snap->positions, InlayLength, i);

          if (ABS (position - wanted) > passed && ABS (position - wanted) < least)
            {
              least = ABS (position - wanted);
              choices[n] = position;
            }
        }
      if (least > reach)
        break;
      passed = least;
    }
  choices[n] = CLAMP (rounded, snap->least, snap->most);
  return n + 1;
}

/* A bar may have no width, and nothing can overlap a rectangle without one. */
static InlayRect
with_some_width (InlayRect rect)
{
  rect.width = MAX (rect.width, 1);
  return rect;
}

static gboolean
is_free (const InlayJob *job, const InlaySheet *sheet, InlayRect place)
{
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  InlayLength kerf = job->cutting.kerf;
  InlayRect rect = with_some_width (place);
  InlayRect grown = { rect.x - kerf, rect.y - kerf, rect.length + 2 * kerf, rect.width + 2 * kerf };

  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayRect defect = with_some_width (inlay_stock_defect (stock, i));

      if (inlay_rect_overlaps (&rect, &defect))
        return FALSE;
    }
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      InlayRect other =
          with_some_width (inlay_placement_rect (job, inlay_sheet_placement (sheet, i)));

      if (inlay_rect_overlaps (&grown, &other))
        return FALSE;
    }
  return TRUE;
}

InlayRect
inlay_snap_rect (const InlayJob *job, const InlaySheet *sheet, InlayRect rect, InlayLength reach,
                 InlayLength step)
{
  g_auto (SnapPositions) along = snap_positions_new (job, sheet, rect, INLAY_AXIS_X);
  g_auto (SnapPositions) across = snap_positions_new (job, sheet, rect, INLAY_AXIS_Y);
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

/* Adds `start` to the positions, sorts them and removes duplicates. */
static void
sort_positions (SnapPositions *snap, InlayLength start)
{
  InlayLength *positions;
  guint n = 0;

  add_position (snap, start);
  g_array_sort (snap->positions, compare_lengths);
  positions = (InlayLength *) snap->positions->data;
  for (guint i = 0; i < snap->positions->len && n < MAX_POSITIONS; i++)
    if (n == 0 || positions[i] != positions[n - 1])
      positions[n++] = positions[i];
  g_array_set_size (snap->positions, n);
}

GArray *
inlay_snap_free_places (const InlayJob *job, const InlaySheet *sheet, InlayRect rect)
{
  g_auto (SnapPositions) along = snap_positions_new (job, sheet, rect, INLAY_AXIS_X);
  g_auto (SnapPositions) across = snap_positions_new (job, sheet, rect, INLAY_AXIS_Y);
  GArray *places = g_array_new (FALSE, FALSE, sizeof (InlayRect));

  sort_positions (&along, rect.x);
  sort_positions (&across, rect.y);
  for (guint i = 0; i < along.positions->len; i++)
    for (guint j = 0; j < across.positions->len; j++)
      {
        InlayRect place = { g_array_index (along.positions, InlayLength, i),
                            g_array_index (across.positions, InlayLength, j), rect.length,
                            rect.width };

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
  g_auto (SnapPositions) snap = snap_positions_new (job, sheet, rect, axis);
  InlayLength *start = axis == INLAY_AXIS_X ? &rect.x : &rect.y;
  InlayLength least = 0;

  for (guint i = 0; i < snap.positions->len; i++)
    {
      InlayLength distance = (g_array_index (snap.positions, InlayLength, i) - *start) * direction;

      if (distance > 0 && (least == 0 || distance < least))
        least = distance;
    }
  *start += least * direction;
  return rect;
}
