#include "pack/free/local-search/repack.h"

#include "pack/free/beam/beam.h"

/* A sample of the pool has this many types for each piece that there is room for, and the order's
 * own number on top. */
#define SAMPLE_PER_PIECE 2
/* Each is the dearest for its area of up to this many. */
#define SAMPLE_RIVALS 4

/* Work, in nanoseconds as measured. */
#define WORK_PER_START 300
#define WORK_PER_ITEM 8

struct InlayRepack
{
  const InlayPackProblem *problem;
  InlayBeam *beam;
  const InlayRepackOrder *order;
  guint window; /* the one being filled */

  guint n_kinds;
  InlayBeamKind kinds[INLAY_BEAM_MAX_KINDS];
  guint types[INLAY_BEAM_MAX_KINDS];
  guint16 *kind_of_type; /* holds only where `types` agrees */

  double need; /* the price still to be placed */
  double gain, mass_left;
  InlayBeamPlacement placements[INLAY_BEAM_MAX_PIECES];
  InlayPackItem placed[INLAY_REPACK_MAX_WINDOWS * INLAY_BEAM_MAX_PIECES];
  guint n_placed;
};

InlayRepack *
inlay_repack_new (const InlayPackProblem *problem)
{
  InlayRepack *repack = g_new0 (InlayRepack, 1);

  repack->problem = problem;
  repack->beam = inlay_beam_new ();
  repack->kind_of_type = g_new0 (guint16, problem->n_types);
  return repack;
}

void
inlay_repack_free (InlayRepack *repack)
{
  inlay_beam_free (repack->beam);
  g_free (repack->kind_of_type);
  g_free (repack);
}

/* The type's kind, which starts with its copies in the pool; NULL if there are too many kinds. */
static InlayBeamKind *
kind_of (InlayRepack *repack, const InlayDraft *draft, guint type)
{
  guint kind = repack->kind_of_type[type];

  if (kind >= repack->n_kinds || repack->types[kind] != type)
    {
      if (repack->n_kinds == INLAY_BEAM_MAX_KINDS)
        return NULL;
      kind = repack->kind_of_type[type] = repack->n_kinds++;
      repack->types[kind] = type;
      repack->kinds[kind] = (InlayBeamKind){ .count = draft->waiting[type],
                                             .mass = repack->problem->types[type].mass };
    }
  return &repack->kinds[kind];
}

static gboolean
lift (InlayRepack *repack, const InlayDraft *draft, const InlayWindow *window)
{
  for (guint i = draft->sheets[window->sheet].first; i != INLAY_DRAFT_NONE; i = draft->next[i])
    if (inlay_item_overlaps (repack->problem, &draft->items[i], &window->cut))
      {
        guint type = draft->items[i].type;
        InlayBeamKind *kind = kind_of (repack, draft, type);

        if (kind == NULL)
          return FALSE;
        kind->count++;
        repack->need += repack->order->prices[type];
        repack->gain -= inlay_type_worth (repack->problem, type);
        repack->mass_left += kind->mass;
      }
  return TRUE;
}

static void
sample_pool (InlayRepack *repack, const InlayDraft *draft, InlayRandom *random)
{
  const InlayPackProblem *problem = repack->problem;
  double room = 0, largest = 0;
  guint wanted, n_rivals, at = inlay_random_below (random, draft->n_pool);

  for (guint i = 0; i < repack->order->n_windows; i++)
    {
      room += repack->order->windows[i].room;
      largest = MAX (largest, repack->order->windows[i].room);
    }
  wanted = (guint) MIN (
      INLAY_BEAM_MAX_KINDS,
      repack->order->sample
          + SAMPLE_PER_PIECE * MAX (repack->n_kinds, room / problem->area * problem->n_pieces));
  n_rivals = CLAMP (draft->n_pool / wanted, 1, SAMPLE_RIVALS);
  for (guint i = MIN (wanted, draft->n_pool); i > 0; i--)
    {
      guint chosen = 0;
      double dearest = 0;

      for (guint k = 0; k < n_rivals; k++, at = at + 1 < draft->n_pool ? at + 1 : 0)
        {
          guint type = draft->pool[at];
          double area = problem->types[type].area, density = repack->order->prices[type] / area;

          if (area <= largest && density > dearest)
            {
              dearest = density;
              chosen = type;
            }
        }
      if (dearest > 0)
        kind_of (repack, draft, chosen);
    }
}

static void
start_window (InlayRepack *repack, InlayRandom *random)
{
  const InlayRepackOrder *order = repack->order;
  const InlayWindow *window = &order->windows[repack->window];
  gboolean last = repack->window + 1 == order->n_windows;
  InlayBeamTask task = {
    .kinds = repack->kinds,
    .n_kinds = repack->n_kinds,
    .most_mass = MAX (0, repack->mass_left),
    .need = last ? repack->need : 0,
    .width = order->width,
    .taste = order->taste,
  };

  inlay_window_describe (window, &task);
  for (guint i = 0; i < repack->n_kinds; i++)
    {
      InlayBeamKind *kind = &repack->kinds[i];

      inlay_window_measure (window, &repack->problem->types[repack->types[i]], kind);
      kind->worth = order->prices[repack->types[i]];
      if (!last)
        kind->worth *= 1 + order->blur * inlay_random_unit (random);
    }
  inlay_beam_start (repack->beam, &task, random);
}

gboolean
inlay_repack_start (InlayRepack *repack, InlayRepackOrder *order, const InlayDraft *draft,
                    InlayRandom *random, guint64 *work)
{
  repack->order = order;
  repack->window = repack->n_kinds = repack->n_placed = 0;
  repack->need = repack->gain = 0;
  repack->mass_left = inlay_mass_limit (repack->problem) - draft->mass;
  *work += WORK_PER_START;

  for (guint i = 0; i < order->n_windows; i++)
    {
      InlayWindow *window = &order->windows[i];
      const InlayDraftSheet *sheet = &draft->sheets[window->sheet];

      *work += WORK_PER_ITEM * (sheet->n_items + repack->problem->bins[sheet->bin].n_defects);
      if (!lift (repack, draft, window) || !inlay_window_frame (window, draft, random))
        return FALSE;
    }
  /* An equal price must pass, in whichever order it is summed. */
  repack->need *= 1 - 1e-12;
  sample_pool (repack, draft, random);
  start_window (repack, random);
  return TRUE;
}

static void
finish_window (InlayRepack *repack)
{
  const InlayWindow *window = &repack->order->windows[repack->window];
  guint n = inlay_beam_result (repack->beam, repack->placements);

  for (guint i = 0; i < n; i++)
    {
      const InlayBeamPlacement *placement = &repack->placements[i];
      guint type = repack->types[placement->kind];
      InlayPackItem *item = &repack->placed[repack->n_placed++];

      *item = inlay_window_item (window, repack->problem, type, placement);
      repack->kinds[placement->kind].count--;
      repack->need -= repack->order->prices[type];
      repack->gain += inlay_type_worth (repack->problem, type);
      repack->mass_left -= repack->problem->types[type].mass;
    }
}

gboolean
inlay_repack_advance (InlayRepack *repack, InlayRandom *random, guint64 *work, guint64 until)
{
  while (inlay_beam_advance (repack->beam, work, until))
    {
      finish_window (repack);
      if (++repack->window == repack->order->n_windows)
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

const InlayPackItem *
inlay_repack_items (const InlayRepack *repack, guint *n_items)
{
  *n_items = repack->n_placed;
  return repack->placed;
}

void
inlay_repack_apply (const InlayRepack *repack, InlayDraft *draft)
{
  const InlayRepackOrder *order = repack->order;

  for (guint i = 0; i < order->n_windows; i++)
    inlay_draft_lift (draft, order->windows[i].sheet, &order->windows[i].cut);
  for (guint i = 0; i < repack->n_placed; i++)
    inlay_draft_put (draft, repack->placed[i].sheet, &repack->placed[i]);
}
