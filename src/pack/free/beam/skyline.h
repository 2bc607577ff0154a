/* A skyline is the outline of what is taken in a window that fills from the bottom up. The
 * functions are inline because they are the beam search's innermost loop. */

#pragma once

#include <glib.h>
#include <string.h>

/* A step runs from `from` to the start of the next step. The first and last steps are walls as high
 * as the window, and neighbours differ in level. */
typedef struct
{
  gint32 from, level;
} InlaySkylineStep;

typedef struct
{
  /* The valley is the narrowest step that is lower than both of its neighbours. */
  guint valley;
  /* This is the level of the lowest step. */
  gint32 lowest;
  /* This is the total length of the upright edges. */
  gint64 walls;
} InlaySkylineSummary;

/* Writes the skyline of an empty window, and returns its number of steps. */
static inline guint
inlay_skyline_init (InlaySkylineStep *steps, gint32 width, gint32 height)
{
  steps[0] = (InlaySkylineStep){ 0, height };
  steps[1] = (InlaySkylineStep){ 0, 0 };
  steps[2] = (InlaySkylineStep){ width, height };
  return 3;
}

/* Raises the part of step `index` between `from` and `to`. Returns the new number of steps, which
 * is at most two more, and 1 once the window is full. */
static inline guint
inlay_skyline_raise (InlaySkylineStep *steps, guint n_steps, guint index, gint32 from, gint32 to,
                     gint32 level)
{
  InlaySkylineStep old = steps[index], fresh[3];
  guint n_fresh = 0, rest = index + 1;

  if (from > old.from)
    fresh[n_fresh++] = old;
  if (from > old.from || steps[index - 1].level != level)
    fresh[n_fresh++] = (InlaySkylineStep){ from, level };
  if (to < steps[rest].from)
    fresh[n_fresh++] = (InlaySkylineStep){ to, old.level };
  else if (steps[rest].level == level)
    rest++;

  if (index + n_fresh != rest)
    memmove (&steps[index + n_fresh], &steps[rest], (n_steps - rest) * sizeof *steps);
  for (guint i = 0; i < n_fresh; i++)
    steps[index + i] = fresh[i];
  return index + n_fresh + n_steps - rest;
}

/* Finds the valley, the lowest level and the walls. The window must not be full. */
static inline InlaySkylineSummary
inlay_skyline_summarise (const InlaySkylineStep *steps, guint n_steps)
{
  InlaySkylineSummary summary = { .lowest = G_MAXINT32, .walls = steps[0].level - steps[1].level };
  guint64 narrowest = G_MAXUINT64;

  for (guint i = 1; i + 1 < n_steps; i++)
    {
      gint32 level = steps[i].level, rise = steps[i + 1].level - level;
      guint64 is_valley = (guint32) (-rise & (level - steps[i - 1].level)) >> 31;
      guint64 key = ((guint64) (steps[i + 1].from - steps[i].from) << 32 | i) | (is_valley - 1);

      narrowest = MIN (narrowest, key);
      summary.lowest = MIN (summary.lowest, level);
      summary.walls += ABS (rise);
    }
  summary.valley = (guint32) narrowest;
  return summary;
}
