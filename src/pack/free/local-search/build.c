#include "pack/free/local-search/build.h"

/* A sheet with more pieces than one beam can take is filled in slabs of about this many. Each slab
 * takes up the ragged end of the last. */
#define SLAB_PIECES 200
#define SLAB_ADVANCE 0.7

/* A wide choice fills sheets better, until scanning it costs more than a wider beam would. */
#define SAMPLE 100
/* Sheets repeat, so the copies of a type beyond this many sheetfuls add no work. */
#define COSTLY_SHEETS 1

/* Value correction moves a piece's adjusted value this far toward its area plus its share of the
 * sheet's waste, so that awkward pieces are picked first next time. */
#define CORRECTION 0.3
#define WASTE_WEIGHT 1
/* The adjusted value of a piece that found no sheet rises by this share of its area. */
#define LEFT_OUT_RISE 0.05

/* Each task counts as the nanoseconds that it was measured to take. */
#define WORK_PER_NODE 250
#define WORK_PER_COPY 15

struct InlayBuild
{
  InlayDraft *draft;
  /* There is one adjusted value for each type. */
  double *adjusted_values;
  InlayBeamWeights weights;
  guint width;
  /* This sheet is being filled. Sheets are taken from the last to the first. */
  guint sheet;
  /* The sheet's next slab starts here, and 0 means that it has no more. */
  gint64 front;
};

InlayBuild *
inlay_build_new (InlayDraft *draft)
{
  InlayBuild *build = g_new0 (InlayBuild, 1);

  build->draft = draft;
  build->adjusted_values = inlay_free_type_values (draft->problem);
  return build;
}

void
inlay_build_free (InlayBuild *build)
{
  g_free (build->adjusted_values);
  g_free (build);
}

void
inlay_build_start (InlayBuild *build, const InlayBeamWeights *weights, guint64 work)
{
  const InlayDraft *draft = build->draft;
  double mean_area = draft->problem->area / draft->problem->n_pieces;
  double room = 0, n_pieces = 0, sheetful = inlay_draft_sheet_room (&draft->sheets[0]) / mean_area;

  for (guint i = 0; i < draft->n_sheets; i++)
    room += inlay_draft_sheet_waste (&draft->sheets[i]);
  for (guint i = 0; i < draft->n_pool; i++)
    n_pieces += MIN (draft->waiting[draft->pool[i]], COSTLY_SHEETS * sheetful);
  n_pieces = MAX (1, MIN (n_pieces, room / mean_area));

  build->width = (guint) MIN (G_MAXUINT16, 1 + (double) work / WORK_PER_NODE / n_pieces);
  build->weights = *weights;
  build->sheet = draft->n_sheets;
  build->front = 0;
}

static void
choose_window (InlayBuild *build, InlayRepackWindow *window)
{
  const InlayPackProblem *problem = build->draft->problem;
  const gint64 *size = build->draft->sheets[build->sheet].size;
  double slab = SLAB_PIECES * problem->area / problem->n_pieces / (double) size[INLAY_AXIS_Y];
  gboolean small =
      problem->n_types <= INLAY_BEAM_MAX_TYPES && problem->n_pieces <= INLAY_BEAM_MAX_PIECES;
  gint64 from = build->front;

  window->sheet = build->sheet;
  window->region = (InlayPackBox){ { from, 0 }, { size[INLAY_AXIS_X], size[INLAY_AXIS_Y] } };
  window->flipped[0] = window->flipped[1] = FALSE;
  window->up = from == 0 && build->weights.genes[INLAY_BEAM_GENE_UPRIGHT] > 0.5 ? INLAY_AXIS_Y
                                                                                : INLAY_AXIS_X;
  build->front = 0;
  if (!small && slab * (1 + SLAB_ADVANCE) < (double) (size[INLAY_AXIS_X] - from))
    {
      window->up = INLAY_AXIS_X;
      window->region.high[INLAY_AXIS_X] = from + (gint64) slab + 1;
      build->front = from + (gint64) (slab * SLAB_ADVANCE) + 1;
    }
}

/* On one sheet all pieces share the same waste, and in a fill job few are meant to fit. */
static gboolean
corrects_values (const InlayDraft *draft)
{
  return draft->n_sheets > 1 && draft->problem->job->goal == INLAY_GOAL_CHEAPEST_STOCK;
}

static void
raise_left_out (InlayBuild *build)
{
  const InlayDraft *draft = build->draft;

  for (guint i = 0; i < draft->n_pool; i++)
    {
      const InlayPackType *type = &draft->problem->types[draft->pool[i]];

      build->adjusted_values[draft->pool[i]] +=
          LEFT_OUT_RISE * type->area * draft->waiting[draft->pool[i]] / type->count;
    }
}

gboolean
inlay_build_next_request (InlayBuild *build, InlayRepackRequest *request)
{
  const InlayDraft *draft = build->draft;

  if (build->front == 0)
    {
      while (build->sheet > 0 && draft->sheets[build->sheet - 1].n_placements > 0)
        build->sheet--;
      if (build->sheet == 0)
        {
          if (corrects_values (draft))
            raise_left_out (build);
          return FALSE;
        }
      build->sheet--;
    }
  choose_window (build, &request->windows[0]);
  request->n_windows = 1;
  request->adjusted_values = build->adjusted_values;
  request->sample = SAMPLE;
  request->width = build->width;
  request->weights = build->weights;
  return TRUE;
}

/* Returns the number of copies made. */
static guint
repeat_sheet (InlayBuild *build, const InlayPackPlacement *placements, guint n_placements)
{
  InlayDraft *draft = build->draft;
  const InlayDraftSheet *model = &draft->sheets[build->sheet];
  guint n_copies = 0;

  for (guint i = build->sheet; i-- > 0;)
    {
      const InlayDraftSheet *sheet = &draft->sheets[i];

      if (sheet->n_placements > 0 || sheet->stock != model->stock
          || memcmp (sheet->size, model->size, sizeof sheet->size) != 0)
        continue;
      if (!inlay_draft_put_all (draft, i, placements, n_placements))
        break;
      n_copies++;
    }
  return n_copies;
}

guint64
inlay_build_follow_up (InlayBuild *build, const InlayRepack *repack)
{
  const InlayDraft *draft = build->draft;
  const InlayDraftSheet *built = &draft->sheets[build->sheet];
  double waste_factor =
      1 + WASTE_WEIGHT * inlay_draft_sheet_waste (built) / inlay_draft_sheet_room (built);
  guint n_placements, n_sheets;
  const InlayPackPlacement *placements = inlay_repack_placements (repack, &n_placements);

  if (n_placements == 0 || n_placements != built->n_placements || build->front != 0)
    return 0;
  n_sheets = 1 + repeat_sheet (build, placements, n_placements);
  for (guint i = 0; i < n_placements && corrects_values (draft); i++)
    {
      const InlayPackType *type = &draft->problem->types[placements[i].type];
      double *adjusted_value = &build->adjusted_values[placements[i].type];

      *adjusted_value +=
          CORRECTION * n_sheets / type->count * (type->area * waste_factor - *adjusted_value);
    }
  return (guint64) WORK_PER_COPY * n_placements * n_sheets;
}
