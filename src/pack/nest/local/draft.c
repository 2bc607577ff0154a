#include "pack/nest/local/draft.h"

#include "pack/nest/plan.h"

InlayNestDraft *
inlay_nest_draft_new (InlayNestEvaluator *evaluator)
{
  InlayNestDraft *draft = g_new0 (InlayNestDraft, 1);

  draft->evaluator = evaluator;
  draft->border_weight = 1;
  draft->map =
      inlay_nest_map_new (evaluator, INLAY_NEST_BASE_DEPTH * evaluator->problem->piece_size);
  return draft;
}

void
inlay_nest_draft_free (InlayNestDraft *draft)
{
  for (guint i = 0; i < INLAY_NEST_MAX_OPEN; i++)
    inlay_nest_boxes_clear (&draft->sheets[i].boxes);
  for (guint i = 0; i < draft->n_allocated; i++)
    g_array_unref (draft->items[i].contacts);
  g_free (draft->items);
  g_free (draft->weights);
  g_free (draft->near);
  inlay_nest_map_free (draft->map);
  g_free (draft);
}

void
inlay_nest_draft_clear (InlayNestDraft *draft)
{
  draft->n_sheets = draft->n_items = 0;
}

guint
inlay_nest_draft_open (InlayNestDraft *draft, guint row, double max_x)
{
  InlayNestOpenSheet *sheet = &draft->sheets[draft->n_sheets];

  g_assert (draft->n_sheets < INLAY_NEST_MAX_OPEN);
  sheet->row = row;
  sheet->room = draft->evaluator->problem->rows[row].room;
  sheet->room.high.x = fmin (sheet->room.high.x, ceil (max_x));
  sheet->boxes.length = 0;
  return draft->n_sheets++;
}

static guint
new_item (InlayNestDraft *draft)
{
  if (draft->n_items == draft->n_allocated)
    {
      guint n = MAX (32, 2 * draft->n_allocated);

      draft->items = g_renew (InlayNestItem, draft->items, n);
      draft->weights = g_renew (double, draft->weights, n);
      draft->near = g_renew (guint, draft->near, n);
      for (; draft->n_allocated < n; draft->n_allocated++)
        {
          draft->items[draft->n_allocated].contacts =
              g_array_new (FALSE, FALSE, sizeof (InlayNestContact));
          draft->weights[draft->n_allocated] = 1;
        }
    }
  draft->items[draft->n_items].n_overlaps = 0;
  g_array_set_size (draft->items[draft->n_items].contacts, 0);
  return draft->n_items++;
}

gboolean
inlay_nest_draft_add (InlayNestDraft *draft, guint sheet, InlayNestSpot spot)
{
  const InlayNestProblem *problem = draft->evaluator->problem;
  const InlayNestType *type = inlay_nest_pose_type (problem, spot.pose);
  const InlayBounds *room = &draft->sheets[sheet].room;

  for (guint i = 0; !inlay_nest_pose_fits (inlay_nest_pose (problem, spot.pose), room); i++)
    {
      if (i == type->n_poses)
        return FALSE;
      spot.pose = type->first_pose + i;
    }
  spot.at = inlay_nest_pose_clamp (inlay_nest_pose (problem, spot.pose), room, spot.at);
  inlay_nest_draft_put (draft, new_item (draft), sheet, spot);
  return TRUE;
}

gboolean
inlay_nest_draft_load (InlayNestDraft *draft, const InlayNestSheet *sheet, double max_x,
                       double split_x)
{
  guint index = inlay_nest_draft_open (draft, sheet->row, max_x);

  for (guint i = 0; i < sheet->n_spots; i++)
    {
      InlayNestSpot spot = sheet->spots[i];

      if (spot.at.x + inlay_nest_pose (draft->evaluator->problem, spot.pose)->size.x / 2 > split_x)
        spot.at.x -= fmax (0, sheet->reach - max_x);
      if (inlay_nest_evaluator_is_spent (draft->evaluator, G_MAXUINT64)
          || !inlay_nest_draft_add (draft, index, spot))
        return FALSE;
    }
  return TRUE;
}

guint
inlay_nest_draft_find_near (InlayNestDraft *draft, guint sheet, const InlayBounds *box)
{
  const InlayNestBoxes *boxes = &draft->sheets[sheet].boxes;

  draft->evaluator->work += 40 + boxes->length / 4;
  return inlay_nest_boxes_find (boxes, box, draft->evaluator->problem->avx2, draft->near);
}

static inline guint
find_near (InlayNestDraft *draft, guint sheet, const InlayNestSpot *spot)
{
  InlayPoint size = inlay_nest_pose (draft->evaluator->problem, spot->pose)->size;

  draft->evaluator->n_evaluations++;
  return inlay_nest_draft_find_near (
      draft, sheet, &(InlayBounds){ spot->at, { spot->at.x + size.x, spot->at.y + size.y } });
}

static inline double
to_loss (double depth, const InlayNestPose *a, const InlayNestPose *b)
{
  return (depth + inlay_nest_base_depth (a, b)) * a->weight * b->weight;
}

double
inlay_nest_pair_loss (InlayNestEvaluator *evaluator, const InlayNestSpot *fixed,
                      const InlayNestSpot *moving)
{
  double depth = inlay_nest_depth (evaluator, fixed, moving);

  return depth == 0 ? 0
                    : to_loss (depth, inlay_nest_pose (evaluator->problem, fixed->pose),
                               inlay_nest_pose (evaluator->problem, moving->pose));
}

static inline double
border_loss (InlayNestEvaluator *evaluator, guint row, const InlayNestSpot *spot)
{
  const InlayNestPose *pose = inlay_nest_pose (evaluator->problem, spot->pose);
  double depth = evaluator->problem->rows[row].has_border
                     ? inlay_nest_border_depth (evaluator, row, spot, NULL)
                     : 0;

  return depth == 0 ? 0 : INLAY_NEST_BORDER_FACTOR * to_loss (depth, pose, pose);
}

double
inlay_nest_draft_loss (InlayNestDraft *draft, guint sheet, const InlayNestSpot *spot, double limit)
{
  guint n_near = find_near (draft, sheet, spot);
  double loss = 0;

  for (guint i = 0; i < n_near && loss < limit; i++)
    loss += draft->weights[draft->near[i]]
            * inlay_nest_pair_loss (draft->evaluator, &draft->items[draft->near[i]].spot, spot);
  if (loss < limit)
    loss += draft->border_weight * border_loss (draft->evaluator, draft->sheets[sheet].row, spot);
  return loss;
}

InlayPoint
inlay_nest_draft_way_out (InlayNestDraft *draft, guint sheet, const InlayNestSpot *spot)
{
  guint row = draft->sheets[sheet].row, n_near = find_near (draft, sheet, spot);
  const InlayNestSpot *worst = NULL;
  InlayPoint way = { 0, 0 };
  double deepest = draft->evaluator->problem->rows[row].has_border
                       ? inlay_nest_border_depth (draft->evaluator, row, spot, &way)
                       : 0;

  for (guint i = 0; i < n_near; i++)
    {
      const InlayNestSpot *other = &draft->items[draft->near[i]].spot;
      double depth = inlay_nest_depth (draft->evaluator, other, spot);

      if (depth > deepest)
        {
          deepest = depth;
          worst = other;
        }
    }
  return worst != NULL ? inlay_nest_way_out (draft->evaluator, worst, spot) : way;
}

static void
set_loss (InlayNestItem *item, guint other, double loss)
{
  InlayNestContact fresh = { other, loss, 1 };

  for (guint i = 0; i < item->contacts->len; i++)
    {
      InlayNestContact *contact = &g_array_index (item->contacts, InlayNestContact, i);

      if (contact->other == other)
        {
          item->n_overlaps += (loss > 0) - (contact->loss > 0);
          contact->loss = loss;
          return;
        }
    }
  item->n_overlaps += loss > 0;
  g_array_append_val (item->contacts, fresh);
}

static double *
weight_of (InlayNestDraft *draft, guint other)
{
  return other == INLAY_NEST_BORDER ? &draft->border_weight : &draft->weights[other];
}

void
inlay_nest_draft_hide (InlayNestDraft *draft, guint item)
{
  const InlayNestItem *hidden = &draft->items[item];
  guint moved = inlay_nest_boxes_remove (&draft->sheets[hidden->sheet].boxes, hidden->slot);

  draft->items[moved].slot = hidden->slot;
}

void
inlay_nest_draft_show (InlayNestDraft *draft, guint item)
{
  InlayNestItem *shown = &draft->items[item];
  InlayPoint at = shown->spot.at;
  InlayPoint size = inlay_nest_pose (draft->evaluator->problem, shown->spot.pose)->size;
  double gap = draft->evaluator->problem->kerf;

  shown->slot = inlay_nest_boxes_add (
      &draft->sheets[shown->sheet].boxes, item,
      (InlayBounds){ { at.x - gap, at.y - gap }, { at.x + size.x + gap, at.y + size.y + gap } });
}

void
inlay_nest_draft_lift (InlayNestDraft *draft, guint item)
{
  InlayNestItem *lifted = &draft->items[item];

  inlay_nest_draft_hide (draft, item);
  for (guint i = 0; i < lifted->contacts->len; i++)
    {
      InlayNestContact *contact = &g_array_index (lifted->contacts, InlayNestContact, i);

      *weight_of (draft, contact->other) = contact->weight;
      if (contact->loss > 0 && contact->other != INLAY_NEST_BORDER)
        set_loss (&draft->items[contact->other], item, 0);
      contact->loss = 0;
    }
  lifted->n_overlaps = 0;
}

void
inlay_nest_draft_put (InlayNestDraft *draft, guint item, guint sheet, InlayNestSpot spot)
{
  InlayNestItem *placed = &draft->items[item];
  double loss = border_loss (draft->evaluator, draft->sheets[sheet].row, &spot);
  guint n_near = find_near (draft, sheet, &spot);

  for (guint i = 0; i < placed->contacts->len; i++)
    *weight_of (draft, g_array_index (placed->contacts, InlayNestContact, i).other) = 1;
  if (loss > 0)
    set_loss (placed, INLAY_NEST_BORDER, loss);
  for (guint i = 0; i < n_near; i++)
    {
      InlayNestItem *other = &draft->items[draft->near[i]];

      loss = inlay_nest_pair_loss (draft->evaluator, &other->spot, &spot);
      if (loss > 0)
        {
          set_loss (placed, draft->near[i], loss);
          set_loss (other, item, loss);
        }
    }
  placed->spot = spot;
  placed->sheet = sheet;
  inlay_nest_draft_show (draft, item);
}

double
inlay_nest_draft_total_loss (const InlayNestDraft *draft, double *largest)
{
  double total = 0;

  *largest = 0;
  for (guint i = 0; i < draft->n_items; i++)
    for (guint k = 0; draft->items[i].n_overlaps > 0 && k < draft->items[i].contacts->len; k++)
      {
        const InlayNestContact *contact =
            &g_array_index (draft->items[i].contacts, InlayNestContact, k);

        total += contact->other > i ? contact->loss : 0;
        *largest = MAX (*largest, contact->loss);
      }
  return total;
}

InlayNestSheet *
inlay_nest_draft_to_sheet (const InlayNestDraft *draft, guint sheet)
{
  g_autofree InlayNestSpot *spots = g_new (InlayNestSpot, draft->sheets[sheet].boxes.length);
  guint n_spots = 0;

  for (guint i = 0; i < draft->n_items; i++)
    if (draft->items[i].sheet == sheet)
      spots[n_spots++] = draft->items[i].spot;
  return inlay_nest_sheet_new (draft->evaluator->problem, draft->sheets[sheet].row, spots, n_spots);
}

void
inlay_nest_draft_export (const InlayNestDraft *draft, InlayPlan *plan)
{
  for (guint i = 0; i < draft->n_sheets; i++)
    {
      InlaySheet *sheet = inlay_plan_add_sheet (plan, draft->sheets[i].row, 1);

      for (const InlayNestItem *item = draft->items; item < draft->items + draft->n_items; item++)
        if (item->sheet == i)
          {
            InlayPlacement placement =
                inlay_nest_spot_export (draft->evaluator->problem, &item->spot);

            g_array_append_val (sheet->placements, placement);
          }
    }
}
