#include "pack/free/local-search/walk.h"

#include <math.h>

/* Many small, narrow searches gain more than a few large ones. The size of a window and the width
 * of the beam are drawn on a log scale. */
#define MIN_PIECES 5
#define MAX_PIECES 25
#define MAX_WIDTH 16
#define SAMPLE 24

/* Windows on several sheets let these trade pieces directly. */
#define SECOND_WINDOW_CHANCE 0.5
#define THIRD_WINDOW_CHANCE 0.2
/* Without noise on the values, the first window would mostly take back the pieces that it had. */
#define VALUE_NOISE 0.2
/* A window goes on the emptier of two sheets with this chance. */
#define EMPTIER_SHEET_CHANCE 0.5

/* At each step the adjusted values of a few pooled pieces rise by this share of their value. Faster
 * rises break up good sheets. */
#define RISE 0.001
#define RISES_PER_STEP 4
/* At each step one type's adjusted value moves this share of the way back to its value. */
#define RELAXATION 0.05

struct InlayWalk
{
  InlayDraft *draft;
  InlayRandom *random;
  /* Each array has an entry for each type. */
  double *values, *adjusted_values;
  /* This type's adjusted value was relaxed last. */
  guint relaxed;
};

InlayWalk *
inlay_walk_new (InlayDraft *draft, InlayRandom *random)
{
  InlayWalk *walk = g_new0 (InlayWalk, 1);

  walk->draft = draft;
  walk->random = random;
  walk->values = inlay_free_type_values (draft->problem);
  walk->adjusted_values = inlay_free_type_values (draft->problem);
  return walk;
}

void
inlay_walk_free (InlayWalk *walk)
{
  g_free (walk->values);
  g_free (walk->adjusted_values);
  g_free (walk);
}

static double
log_uniform (InlayRandom *random, double least, double most)
{
  return least * pow (most / least, inlay_random_unit (random));
}

static guint
pick_sheet (const InlayDraft *draft, InlayRandom *random)
{
  guint sheet = inlay_random_below (random, draft->n_sheets);
  guint other = inlay_random_chance (random, EMPTIER_SHEET_CHANCE)
                    ? inlay_random_below (random, draft->n_sheets)
                    : sheet;

  return inlay_draft_sheet_waste (&draft->sheets[other])
                 > inlay_draft_sheet_waste (&draft->sheets[sheet])
             ? other
             : sheet;
}

static guint64
choose_windows (InlayWalk *walk, InlayRepackRequest *request)
{
  double n_pieces = log_uniform (walk->random, MIN_PIECES, MAX_PIECES);
  guint wanted = 1 + inlay_random_chance (walk->random, SECOND_WINDOW_CHANCE);
  guint64 work = 0;

  wanted += wanted == 2 && inlay_random_chance (walk->random, THIRD_WINDOW_CHANCE);
  for (request->n_windows = 0; wanted > 0; wanted--)
    {
      guint sheet = pick_sheet (walk->draft, walk->random), i = 0;

      while (i < request->n_windows && request->windows[i].sheet != sheet)
        i++;
      if (i == request->n_windows)
        work += inlay_repack_window_choose (&request->windows[request->n_windows++], walk->draft,
                                            sheet, n_pieces, walk->random);
    }
  return work;
}

static void
adjust_values (InlayWalk *walk)
{
  const InlayDraft *draft = walk->draft;

  for (guint i = MIN (draft->n_pool, RISES_PER_STEP); i > 0; i--)
    {
      guint type = draft->pool[inlay_random_below (walk->random, draft->n_pool)];

      walk->adjusted_values[type] += RISE * walk->values[type];
    }
  walk->relaxed = (walk->relaxed + 1) % draft->problem->n_types;
  walk->adjusted_values[walk->relaxed] +=
      RELAXATION * (walk->values[walk->relaxed] - walk->adjusted_values[walk->relaxed]);
}

guint64
inlay_walk_next_request (InlayWalk *walk, gboolean adjusts_values, InlayRepackRequest *request)
{
  guint64 work = choose_windows (walk, request);

  if (adjusts_values)
    adjust_values (walk);
  request->adjusted_values = adjusts_values ? walk->adjusted_values : walk->values;
  request->value_noise = VALUE_NOISE;
  request->sample = SAMPLE;
  request->width = (guint) log_uniform (walk->random, 1, MAX_WIDTH);
  request->weights = inlay_beam_weights_random (walk->random);
  return work;
}
