#include "pack/nest/layout.h"

#include "model/saw/free-rects.h"

InlayNestSheet *
inlay_nest_sheet_new (const InlayNestProblem *problem, guint row, const InlayNestSpot *spots,
                      guint n_spots)
{
  InlayNestSheet *sheet = g_atomic_rc_box_alloc0 (sizeof *sheet + n_spots * sizeof *spots);

  sheet->row = row;
  sheet->n_spots = n_spots;
  sheet->reach = problem->rows[row].room.low.x;
  for (guint i = 0; i < n_spots; i++)
    {
      const InlayNestPose *pose = inlay_nest_pose (problem, spots[i].pose);

      sheet->spots[i] = spots[i];
      sheet->area += problem->types[pose->type].area;
      sheet->value += problem->types[pose->type].value;
      sheet->mass += problem->types[pose->type].mass;
      sheet->reach = fmax (sheet->reach, spots[i].at.x + pose->size.x);
    }
  return sheet;
}

void
inlay_nest_sheet_unref (InlayNestSheet *sheet)
{
  g_atomic_rc_box_release (sheet);
}

InlayNestLayout *
inlay_nest_layout_new (const InlayNestProblem *problem)
{
  InlayNestLayout *layout = g_atomic_rc_box_new0 (InlayNestLayout);

  layout->problem = problem;
  layout->sheets = g_ptr_array_new_with_free_func (g_atomic_rc_box_release);
  layout->left = g_new (guint, problem->n_types);
  layout->used = g_new0 (guint, problem->n_rows);
  for (guint i = 0; i < problem->n_types; i++)
    layout->left[i] = problem->types[i].count;
  return layout;
}

InlayNestLayout *
inlay_nest_layout_copy (const InlayNestLayout *layout)
{
  InlayNestLayout *copy = g_atomic_rc_box_dup (sizeof *layout, (InlayNestLayout *) layout);

  copy->sheets = g_ptr_array_new_full (layout->sheets->len, g_atomic_rc_box_release);
  for (guint i = 0; i < layout->sheets->len; i++)
    g_ptr_array_add (copy->sheets, g_atomic_rc_box_acquire (layout->sheets->pdata[i]));
  copy->left = g_memdup2 (layout->left, layout->problem->n_types * sizeof (guint));
  copy->used = g_memdup2 (layout->used, layout->problem->n_rows * sizeof (guint));
  return copy;
}

InlayNestLayout *
inlay_nest_layout_ref (const InlayNestLayout *layout)
{
  return g_atomic_rc_box_acquire ((InlayNestLayout *) layout);
}

static void
clear_layout (gpointer data)
{
  InlayNestLayout *layout = data;

  g_ptr_array_unref (layout->sheets);
  g_free (layout->left);
  g_free (layout->used);
}

void
inlay_nest_layout_unref (InlayNestLayout *layout)
{
  g_atomic_rc_box_release_full (layout, clear_layout);
}

static gboolean
is_within_mass (const InlayNestLayout *layout, double mass)
{
  return layout->mass + mass <= layout->problem->max_mass;
}

gboolean
inlay_nest_layout_may_take (const InlayNestLayout *layout, guint type, double extra_mass)
{
  return layout->left[type] > 0
         && is_within_mass (layout, extra_mass + layout->problem->types[type].mass);
}

static void
give_back (InlayNestLayout *layout, const InlayNestSpot *spots, guint n_spots)
{
  for (guint i = 0; i < n_spots; i++)
    layout->left[inlay_nest_pose (layout->problem, spots[i].pose)->type]++;
}

gboolean
inlay_nest_layout_add (InlayNestLayout *layout, const InlayNestSheet *sheet)
{
  const InlayNestProblem *problem = layout->problem;

  if (sheet->n_spots == 0)
    return TRUE;
  if (layout->used[sheet->row] >= problem->rows[sheet->row].count
      || !is_within_mass (layout, sheet->mass))
    return FALSE;
  for (guint i = 0; i < sheet->n_spots; i++)
    {
      guint *left = &layout->left[inlay_nest_pose (problem, sheet->spots[i].pose)->type];

      if (*left == 0)
        {
          give_back (layout, sheet->spots, i);
          return FALSE;
        }
      (*left)--;
    }
  layout->used[sheet->row]++;
  layout->mass += sheet->mass;
  g_ptr_array_add (layout->sheets, g_atomic_rc_box_acquire ((InlayNestSheet *) sheet));
  return TRUE;
}

void
inlay_nest_layout_remove (InlayNestLayout *layout, const InlayNestSheet *sheet)
{
  give_back (layout, sheet->spots, sheet->n_spots);
  layout->used[sheet->row]--;
  g_ptr_array_remove (layout->sheets, (gpointer) sheet);
  /* The sum is made anew, so that rounding errors do not gather. */
  layout->mass = 0;
  for (guint i = 0; i < layout->sheets->len; i++)
    layout->mass += inlay_nest_layout_sheet (layout, i)->mass;
}

guint
inlay_nest_layout_emptiest (const InlayNestLayout *layout)
{
  guint found = 0;

  for (guint i = 1; i < layout->sheets->len; i++)
    if (inlay_nest_layout_sheet (layout, i)->value
        <= inlay_nest_layout_sheet (layout, found)->value)
      found = i;
  return found;
}

gboolean
inlay_nest_layout_is_complete (const InlayNestLayout *layout)
{
  for (guint i = 0; i < layout->problem->n_types; i++)
    if (layout->left[i] > 0 && layout->problem->types[i].n_poses > 0)
      return FALSE;
  return TRUE;
}

/* Returns the square millimetres of the free strip at the end of a sheet. */
static double
end_area (const InlayNestProblem *problem, const InlayNestSheet *sheet)
{
  const InlayBounds *room = &problem->rows[sheet->row].room;

  return fmax (0, room->high.x - sheet->reach - problem->kerf) / INLAY_MILLIMETRE
         * (room->high.y - room->low.y) / INLAY_MILLIMETRE;
}

/* Tells whether that strip is a rectangle without defects that is large enough to keep. */
static gboolean
ends_in_offcut (const InlayNestProblem *problem, const InlayNestSheet *sheet)
{
  const InlayNestRow *row = &problem->rows[sheet->row];
  InlayLeastSize least = inlay_least_offcut (&problem->job->cutting);
  InlayAabb strip = { .high = { (InlayLength) (row->room.high.x - sheet->reach - problem->kerf),
                                (InlayLength) (row->room.high.y - row->room.low.y) } };

  for (guint i = 0; i < row->n_defects; i++)
    if (row->defects[i].high.x > sheet->reach + problem->kerf)
      return FALSE;
  return row->shape == NULL && inlay_least_size_met (&least, &strip);
}

guint
inlay_nest_layout_last (const InlayNestLayout *layout)
{
  double largest = 0;
  guint found = 0;

  for (guint i = 0; i < layout->sheets->len; i++)
    {
      double area = end_area (layout->problem, inlay_nest_layout_sheet (layout, i));

      if (area >= largest)
        {
          largest = area;
          found = i;
        }
    }
  return found;
}

static void
measure_sheets (const InlayNestLayout *layout, InlayPlanMeasures *measures)
{
  const InlayNestProblem *problem = layout->problem;
  double largest = 0;

  for (guint i = 0; i < problem->n_rows; i++)
    {
      measures->search_cost += layout->used[i] * problem->rows[i].cost;
      measures->score += layout->used[i] * problem->rows[i].price;
    }
  measures->search_cost = inlay_ranking_round_cost (measures->search_cost);
  for (guint i = 0; i < layout->sheets->len; i++)
    {
      const InlayNestSheet *sheet = inlay_nest_layout_sheet (layout, i);
      double area = floor (end_area (problem, sheet));

      largest = MAX (largest, area);
      if (area > measures->offcut && ends_in_offcut (problem, sheet))
        measures->offcut = area;
    }
  /* Cuts are not counted. The fraction rewards a strip that is not an offcut yet. */
  measures->cuts = 1 / (2 + log1p (largest));
}

InlayIndividual
inlay_nest_layout_rank (const InlayNestLayout *layout)
{
  const InlayNestProblem *problem = layout->problem;
  InlayPlanMeasures measures = { 0 };
  InlayIndividual individual;
  double placed = 0;

  for (guint i = 0; i < problem->n_types; i++)
    {
      measures.value_left_out += layout->left[i] * problem->types[i].value;
      placed += (problem->types[i].count - layout->left[i]) * problem->types[i].value;
    }
  if (!inlay_nest_is_roll (problem))
    measure_sheets (layout, &measures);
  else if (layout->sheets->len > 0)
    {
      measures.search_cost = inlay_nest_layout_sheet (layout, 0)->reach;
      measures.score = inlay_length_in_unit (llround (measures.search_cost), problem->job->unit);
    }
  if (problem->goal == INLAY_GOAL_FILL)
    measures.score = placed;
  individual = inlay_ranking_rate (problem->job, &measures, (gpointer) layout);
  individual.lineage = layout->lineage;
  return individual;
}

/* Returns a number that is the same for a piece at the same place of the same stock, to within
 * about half of its size. */
static guint
hash_place (const InlayNestProblem *problem, const InlayNestSheet *sheet, guint index)
{
  const InlayNestSpot *spot = &sheet->spots[index];
  double cell = inlay_nest_pose (problem, spot->pose)->short_side / 2 + 1;
  guint64 x = (guint64) (gint64) (spot->at.x / cell), y = (guint64) (gint64) (spot->at.y / cell);

  return (guint) ((((x * 8191 + y) * 8191 + spot->pose) * 8191 + sheet->row) % G_MAXUINT);
}

double
inlay_nest_layout_distance (const InlayNestLayout *a, const InlayNestLayout *b)
{
  g_autoptr (GHashTable) places = g_hash_table_new (NULL, NULL);
  guint n_pieces = 0, n_moved = 0;

  for (guint i = 0; i < a->sheets->len; i++)
    for (guint k = 0; k < inlay_nest_layout_sheet (a, i)->n_spots; k++)
      g_hash_table_add (places, GUINT_TO_POINTER (hash_place (a->problem, a->sheets->pdata[i], k)));
  for (guint i = 0; i < b->sheets->len; i++)
    for (guint k = 0; k < inlay_nest_layout_sheet (b, i)->n_spots; k++, n_pieces++)
      n_moved += !g_hash_table_contains (
          places, GUINT_TO_POINTER (hash_place (b->problem, b->sheets->pdata[i], k)));
  return (double) n_moved / MAX (1, n_pieces);
}
