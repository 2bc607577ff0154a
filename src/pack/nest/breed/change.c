#include "pack/nest/breed/change.h"

#include "pack/nest/construct/place.h"
#include "pack/nest/local/move.h"

/* These shares of the changes shorten the emptiest sheet, and move pieces to other stock. Most
 * others move a piece to a fuller sheet. */
#define SHORTEN_RATE 0.1
#define RESTOCK_RATE 0.1
/* This share shortens any sheet, which gathers its free room at the end for a later piece. */
#define COMPACT_RATE 0.2
/* A piece comes from the emptiest sheet this often. Otherwise it comes from any, which gathers the
 * free room of the others. */
#define EMPTIEST_RATE 0.7
/* A piece takes the place of smaller ones this often. */
#define EVICT_RATE 0.6
/* A second sheet is opened this often, so that pieces can make way to it. */
#define SECOND_SHEET_RATE 0.3
/* A sheet is shortened by this share of its length, halved up to so many times. */
#define MAX_SHORTENING 0.12
#define N_HALVINGS 7

static double
spare_area (const InlayNestProblem *problem, const InlayNestSheet *sheet)
{
  return problem->rows[sheet->row].usable_area * (1 + 1e-5) - sheet->area;
}

static const InlayNestSheet *
random_sheet (const InlayNestLayout *layout, InlayRandom *random)
{
  return inlay_nest_layout_sheet (layout, inlay_random_below (random, layout->sheets->len));
}

static const InlayNestSheet *
emptiest_sheet (const InlayNestLayout *layout)
{
  return inlay_nest_layout_sheet (layout, inlay_nest_layout_emptiest (layout));
}

/* Takes a sheet out of the layout, and returns a reference to it. */
static InlayNestSheet *
take_sheet (InlayNestLayout *layout, const InlayNestSheet *sheet)
{
  InlayNestSheet *taken = g_atomic_rc_box_acquire ((InlayNestSheet *) sheet);

  inlay_nest_layout_remove (layout, sheet);
  return taken;
}

/* Takes out the one of two random sheets that has more room. */
static InlayNestSheet *
take_roomy_sheet (InlayNestLayout *layout, InlayRandom *random)
{
  const InlayNestSheet *a = random_sheet (layout, random), *b = random_sheet (layout, random);

  return take_sheet (layout,
                     spare_area (layout->problem, a) > spare_area (layout->problem, b) ? a : b);
}

/* Replaces the sheet by one without the piece at `index`, and returns that piece. */
static InlayNestSpot
take_spot (const InlayNestProblem *problem, InlayNestSheet **sheet, guint index)
{
  g_autoptr (InlayNestSheet) old = *sheet;
  g_autofree InlayNestSpot *spots = g_memdup2 (old->spots, old->n_spots * sizeof *spots);

  spots[index] = spots[old->n_spots - 1];
  *sheet = inlay_nest_sheet_new (problem, old->row, spots, old->n_spots - 1);
  return old->spots[index];
}

static gboolean
start_shortening (InlayNestChange *change, InlayNestDraft *draft, gboolean emptiest,
                  InlayRandom *random)
{
  g_autoptr (InlayNestSheet) sheet = emptiest
                                         ? take_sheet (change->rest, emptiest_sheet (change->rest))
                                         : take_roomy_sheet (change->rest, random);
  const InlayBounds *room = &change->rest->problem->rows[sheet->row].room;
  double length = sheet->reach - room->low.x;
  double cut = length * ldexp (MAX_SHORTENING, -(int) inlay_random_below (random, N_HALVINGS));

  return sheet->area <= (length - cut) * (room->high.y - room->low.y)
         && inlay_nest_draft_load (draft, sheet, sheet->reach - cut,
                                   room->low.x + length * inlay_random_unit (random));
}

/* Adds a sheet's pieces to the draft's first sheet, at the same shares of its length and width. */
static gboolean
add_scaled (InlayNestDraft *draft, const InlayNestSheet *sheet)
{
  const InlayBounds *from = &draft->evaluator->problem->rows[sheet->row].room;
  const InlayBounds *to = &draft->sheets[0].room;
  double scale_x = fmin (1, (to->high.x - to->low.x) / (sheet->reach - from->low.x));
  double scale_y = fmin (1, (to->high.y - to->low.y) / (from->high.y - from->low.y));
  gboolean from_the_end = draft->n_items > 0;

  for (guint i = 0; i < sheet->n_spots; i++)
    {
      InlayNestSpot spot = sheet->spots[i];

      spot.at.x = from_the_end ? to->high.x - (sheet->reach - spot.at.x) * scale_x
                               : to->low.x + (spot.at.x - from->low.x) * scale_x;
      spot.at.y = to->low.y + (spot.at.y - from->low.y) * scale_y;
      if (!inlay_nest_draft_add (draft, 0, spot))
        return FALSE;
    }
  return TRUE;
}

/* Moves the pieces of one or two sheets to one that costs less. */
static gboolean
start_restocking (InlayNestChange *change, InlayNestDraft *draft, InlayRandom *random)
{
  InlayNestLayout *rest = change->rest;
  const InlayNestProblem *problem = rest->problem;
  g_autoptr (InlayNestSheet) first =
      take_sheet (rest, inlay_random_chance (random, 0.5) ? emptiest_sheet (rest)
                                                          : random_sheet (rest, random));
  g_autoptr (InlayNestSheet) second = rest->sheets->len > 0 && inlay_random_chance (random, 0.5)
                                          ? take_roomy_sheet (rest, random)
                                          : NULL;
  double cost = problem->rows[first->row].cost;
  double needed = first->area + (second != NULL ? second->area : 0);
  guint offset = inlay_random_below (random, problem->n_rows);

  cost += second != NULL ? problem->rows[second->row].cost : 0;
  for (guint i = 0; i < problem->n_rows; i++)
    {
      guint index = (i + offset) % problem->n_rows;
      const InlayNestRow *row = &problem->rows[index];

      if (rest->used[index] >= row->count || row->usable_area * (1 + 1e-5) < needed
          || inlay_cost_is_within (cost, row->cost))
        continue;
      inlay_nest_draft_open (draft, index, INFINITY);
      return add_scaled (draft, first) && (second == NULL || add_scaled (draft, second));
    }
  return FALSE;
}

/* Finds a random type that is left out although it has a pose. */
static gboolean
choose_left_out (const InlayNestLayout *layout, InlayRandom *random, guint *type)
{
  guint n_found = 0;

  for (guint i = 0; i < layout->problem->n_types; i++)
    if (layout->left[i] > 0 && layout->problem->types[i].n_poses > 0
        && inlay_random_below (random, ++n_found) == 0)
      *type = i;
  return n_found > 0;
}

/* Takes one or two pieces off the sheet that together are worth no more than `value`. Of a few
 * random pieces it takes the one that comes nearest, since a small gain is the easiest. */
static void
evict (InlayNestChange *change, InlayNestSheet **sheet, guint type, InlayRandom *random,
       InlayNestSpot *freed)
{
  const InlayNestProblem *problem = change->rest->problem;
  double value = problem->types[type].value;
  guint n_wanted = inlay_random_chance (random, 0.3) ? 2 : 1;

  while (change->n_evicted < n_wanted && (*sheet)->n_spots > 0)
    {
      double most = -INFINITY;
      guint found = 0;
      InlayNestSpot spot;

      for (guint i = 0; i < 4; i++)
        {
          guint index = inlay_random_below (random, (*sheet)->n_spots);
          const InlayNestType *other = inlay_nest_pose_type (problem, (*sheet)->spots[index].pose);

          if (other != &problem->types[type] && other->value <= value && other->value > most)
            {
              most = other->value;
              found = index;
            }
        }
      if (isinf (most))
        return;
      value -= most;
      spot = take_spot (problem, sheet, found);
      if (change->n_evicted == 0)
        *freed = spot;
      change->evicted[change->n_evicted++] = inlay_nest_pose (problem, spot.pose)->type;
    }
}

/* Moves a piece that is left out, or one of an emptier sheet, to a fuller one. */
static gboolean
start_transfer (InlayNestChange *change, InlayNestDraft *draft, InlayRandom *random)
{
  InlayNestLayout *rest = change->rest;
  const InlayNestProblem *problem = rest->problem;
  g_autoptr (InlayNestSheet) receiver = NULL;
  g_autoptr (InlayNestSheet) second = NULL;
  InlayNestSpot freed = { 0 };
  guint type = 0;
  double spare, mass;

  if (!choose_left_out (rest, random, &type)
      || (rest->sheets->len > 1 && inlay_random_chance (random, 0.3)))
    {
      InlayNestSpot spot;

      if (rest->sheets->len < 2)
        return FALSE;
      change->donor = inlay_random_chance (random, EMPTIEST_RATE)
                          ? take_sheet (rest, emptiest_sheet (rest))
                          : take_roomy_sheet (rest, random);
      spot =
          take_spot (problem, &change->donor, inlay_random_below (random, change->donor->n_spots));
      type = inlay_nest_pose (problem, spot.pose)->type;
    }
  receiver = take_roomy_sheet (rest, random);
  if (inlay_random_chance (random, EVICT_RATE))
    evict (change, &receiver, type, random, &freed);
  if (change->donor != NULL && receiver->value < change->donor->value)
    return FALSE;
  if (rest->sheets->len > 0 && inlay_random_chance (random, SECOND_SHEET_RATE))
    second = take_roomy_sheet (rest, random);

  spare = spare_area (problem, receiver) + (second != NULL ? spare_area (problem, second) : 0);
  mass = receiver->mass + (second != NULL ? second->mass : 0)
         + (change->donor != NULL ? change->donor->mass : 0);
  if (spare < problem->types[type].area || !inlay_nest_layout_may_take (rest, type, mass)
      || problem->types[type].n_poses == 0 || !inlay_nest_draft_load (draft, receiver, INFINITY, 0)
      || (second != NULL && !inlay_nest_draft_load (draft, second, INFINITY, 0)))
    return FALSE;
  if (change->n_evicted == 0)
    return inlay_nest_insert (draft, 0, type, random);
  freed.pose = inlay_nest_random_pose (&problem->types[type], random);
  if (!inlay_nest_draft_add (draft, 0, freed))
    return FALSE;
  inlay_nest_move (draft, draft->n_items - 1, random);
  return TRUE;
}

gboolean
inlay_nest_change_start (InlayNestChange *change, InlayNestDraft *draft,
                         const InlayNestLayout *layout, InlayRandom *random)
{
  double choice = inlay_random_unit (random);

  inlay_nest_change_clear (change);
  inlay_nest_draft_clear (draft);
  draft->evaluator->work += 1000 + 40 * layout->sheets->len + 4 * layout->problem->n_types;
  if (layout->sheets->len == 0)
    return FALSE;
  change->rest = inlay_nest_layout_copy (layout);
  if (choice < SHORTEN_RATE + COMPACT_RATE)
    return start_shortening (change, draft, choice < SHORTEN_RATE, random);
  if (choice > 1 - RESTOCK_RATE)
    return start_restocking (change, draft, random);
  return start_transfer (change, draft, random);
}

InlayNestLayout *
inlay_nest_change_finish (InlayNestChange *change, InlayNestDraft *draft, InlayRandom *random)
{
  g_autoptr (InlayNestSheet) donor = g_steal_pointer (&change->donor);
  double largest;

  for (guint i = 0; i < draft->n_sheets; i++)
    {
      g_autoptr (InlayNestSheet) sheet = inlay_nest_draft_to_sheet (draft, i);

      if (!inlay_nest_layout_add (change->rest, sheet))
        return NULL;
    }
  inlay_nest_draft_clear (draft);
  if (donor != NULL && change->n_evicted > 0)
    {
      if (!inlay_nest_draft_load (draft, donor, INFINITY, 0))
        return NULL;
      for (guint i = 0; i < change->n_evicted; i++)
        if (!inlay_nest_place (draft, 0, change->evicted[i], random)
            && !inlay_nest_insert (draft, 0, change->evicted[i], random))
          return NULL;
      if (inlay_nest_draft_total_loss (draft, &largest) > 0)
        return NULL;
      inlay_nest_sheet_unref (donor);
      donor = inlay_nest_draft_to_sheet (draft, 0);
    }
  if (donor != NULL && !inlay_nest_layout_add (change->rest, donor))
    return NULL;
  return g_steal_pointer (&change->rest);
}

void
inlay_nest_change_clear (InlayNestChange *change)
{
  g_clear_pointer (&change->rest, inlay_nest_layout_unref);
  g_clear_pointer (&change->donor, inlay_nest_sheet_unref);
  change->n_evicted = 0;
}
