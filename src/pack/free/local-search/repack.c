#include "pack/free/local-search/repack.h"

#include "pack/free/beam/beam.h"

/* A sample of the pool has this many types for each piece that there is room for, and the request's
 * own number on top. */
#define SAMPLE_PER_PIECE 2
/* Each sampled type has the most value for its area among up to this many. */
#define SAMPLE_CONTENDERS 4

/* Each task counts as the nanoseconds that it was measured to take. */
#define WORK_PER_START 300
#define WORK_PER_PLACEMENT 8

struct InlayRepack
{
  const InlayPackProblem *problem;
  InlayBeam *beam;
  const InlayRepackRequest *request;
  /* This window is being filled. */
  guint window;

  guint n_types;
  InlayBeamType types[INLAY_BEAM_MAX_TYPES];
  guint outer_types[INLAY_BEAM_MAX_TYPES];
  /* An entry is valid only if `outer_types` maps it back to the same type. */
  guint16 *beam_type_by_type;

  /* This much adjusted value has yet to be placed. */
  double need;
  double gain, mass_left;
  InlayBeamPlacement found[INLAY_BEAM_MAX_PIECES];
  InlayPackPlacement placed[INLAY_REPACK_MAX_WINDOWS * INLAY_BEAM_MAX_PIECES];
  guint n_placed;
};

InlayRepack *
inlay_repack_new (const InlayPackProblem *problem, gboolean vectorised)
{
  InlayRepack *repack = g_new0 (InlayRepack, 1);

  repack->problem = problem;
  repack->beam = inlay_beam_new (vectorised);
  repack->beam_type_by_type = g_new0 (guint16, problem->n_types);
  return repack;
}

void
inlay_repack_free (InlayRepack *repack)
{
  inlay_beam_free (repack->beam);
  g_free (repack->beam_type_by_type);
  g_free (repack);
}

/* Returns the beam's entry for a type, which starts with the copies in the pool. Returns NULL if
 * the beam has too many types. */
static InlayBeamType *
beam_type_of (InlayRepack *repack, const InlayDraft *draft, guint type)
{
  guint beam_type = repack->beam_type_by_type[type];

  if (beam_type >= repack->n_types || repack->outer_types[beam_type] != type)
    {
      if (repack->n_types == INLAY_BEAM_MAX_TYPES)
        return NULL;
      beam_type = repack->beam_type_by_type[type] = repack->n_types++;
      repack->outer_types[beam_type] = type;
      repack->types[beam_type] = (InlayBeamType){ .count = draft->waiting[type],
                                                  .mass = repack->problem->types[type].mass };
    }
  return &repack->types[beam_type];
}

static gboolean
collect_removed (InlayRepack *repack, const InlayDraft *draft, const InlayRepackWindow *window)
{
  for (guint i = draft->sheets[window->sheet].first; i != INLAY_DRAFT_NONE; i = draft->next[i])
    if (inlay_pack_placement_overlaps (repack->problem, &draft->placements[i], &window->region))
      {
        guint type = draft->placements[i].type;
        InlayBeamType *beam_type = beam_type_of (repack, draft, type);

        if (beam_type == NULL)
          return FALSE;
        beam_type->count++;
        repack->need += repack->request->adjusted_values[type];
        repack->gain -= inlay_free_type_value (repack->problem, type);
        repack->mass_left += beam_type->mass;
      }
  return TRUE;
}

static void
sample_pool (InlayRepack *repack, const InlayDraft *draft, InlayRandom *random)
{
  const InlayPackProblem *problem = repack->problem;
  double room = 0, largest = 0;
  guint wanted, n_contenders, at = inlay_random_below (random, draft->n_pool);

  for (guint i = 0; i < repack->request->n_windows; i++)
    {
      room += repack->request->windows[i].room;
      largest = MAX (largest, repack->request->windows[i].room);
    }
  wanted = (guint) MIN (
      INLAY_BEAM_MAX_TYPES,
      repack->request->sample
          + SAMPLE_PER_PIECE * MAX (repack->n_types, room / problem->area * problem->n_pieces));
  n_contenders = CLAMP (draft->n_pool / wanted, 1, SAMPLE_CONTENDERS);
  for (guint i = MIN (wanted, draft->n_pool); i > 0; i--)
    {
      guint chosen = 0;
      double best_density = 0;

      for (guint k = 0; k < n_contenders; k++, at = at + 1 < draft->n_pool ? at + 1 : 0)
        {
          guint type = draft->pool[at];
          double area = problem->types[type].area,
                 density = repack->request->adjusted_values[type] / area;

          if (area <= largest && density > best_density)
            {
              best_density = density;
              chosen = type;
            }
        }
      if (best_density > 0)
        beam_type_of (repack, draft, chosen);
    }
}

static void
start_window (InlayRepack *repack, InlayRandom *random)
{
  const InlayRepackRequest *request = repack->request;
  const InlayRepackWindow *window = &request->windows[repack->window];
  gboolean last = repack->window + 1 == request->n_windows;
  InlayBeamTask task = {
    .types = repack->types,
    .n_types = repack->n_types,
    .max_mass = MAX (0, repack->mass_left),
    .need = last ? repack->need : 0,
    .width = request->width,
    .weights = request->weights,
  };

  inlay_repack_window_describe (window, &task);
  for (guint i = 0; i < repack->n_types; i++)
    {
      InlayBeamType *beam_type = &repack->types[i];

      inlay_repack_window_measure (window, &repack->problem->types[repack->outer_types[i]],
                                   beam_type);
      beam_type->value = request->adjusted_values[repack->outer_types[i]];
      if (!last)
        beam_type->value *= 1 + request->value_noise * inlay_random_unit (random);
    }
  inlay_beam_start (repack->beam, &task, random);
}

gboolean
inlay_repack_start (InlayRepack *repack, InlayRepackRequest *request, const InlayDraft *draft,
                    InlayRandom *random, guint64 *work)
{
  repack->request = request;
  repack->window = repack->n_types = repack->n_placed = 0;
  repack->need = repack->gain = 0;
  repack->mass_left = inlay_pack_max_mass (repack->problem) - draft->mass;
  *work += WORK_PER_START;

  for (guint i = 0; i < request->n_windows; i++)
    {
      InlayRepackWindow *window = &request->windows[i];
      const InlayDraftSheet *sheet = &draft->sheets[window->sheet];

      *work += WORK_PER_PLACEMENT
               * (sheet->n_placements + repack->problem->stocks[sheet->stock].n_defects);
      if (!collect_removed (repack, draft, window)
          || !inlay_repack_window_frame (window, draft, random))
        return FALSE;
    }
  /* An equal value must pass, in whichever order it is summed. */
  repack->need *= 1 - 1e-12;
  sample_pool (repack, draft, random);
  start_window (repack, random);
  return TRUE;
}

static void
finish_window (InlayRepack *repack)
{
  const InlayRepackWindow *window = &repack->request->windows[repack->window];
  guint n = inlay_beam_result (repack->beam, repack->found);

  for (guint i = 0; i < n; i++)
    {
      const InlayBeamPlacement *result = &repack->found[i];
      guint type = repack->outer_types[result->type];
      InlayPackPlacement *placement = &repack->placed[repack->n_placed++];

      *placement = inlay_repack_window_placement (window, repack->problem, type, result);
      repack->types[result->type].count--;
      repack->need -= repack->request->adjusted_values[type];
      repack->gain += inlay_free_type_value (repack->problem, type);
      repack->mass_left -= repack->problem->types[type].mass;
    }
}

gboolean
inlay_repack_advance (InlayRepack *repack, InlayRandom *random, guint64 *work, guint64 until)
{
  while (inlay_beam_advance (repack->beam, work, until))
    {
      finish_window (repack);
      if (++repack->window == repack->request->n_windows)
        return TRUE;
      start_window (repack, random);
    }
  return FALSE;
}

gboolean
inlay_repack_succeeded (const InlayRepack *repack)
{
  return repack->need <= 0;
}

double
inlay_repack_gain (const InlayRepack *repack)
{
  return repack->gain;
}

const InlayPackPlacement *
inlay_repack_placements (const InlayRepack *repack, guint *n_placements)
{
  *n_placements = repack->n_placed;
  return repack->placed;
}

void
inlay_repack_apply (const InlayRepack *repack, InlayDraft *draft)
{
  const InlayRepackRequest *request = repack->request;

  for (guint i = 0; i < request->n_windows; i++)
    inlay_draft_remove_in_box (draft, request->windows[i].sheet, &request->windows[i].region);
  for (guint i = 0; i < repack->n_placed; i++)
    inlay_draft_put (draft, repack->placed[i].sheet, &repack->placed[i]);
}
