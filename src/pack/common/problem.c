#include "pack/common/problem.h"

#include <math.h>

#include "base/hash.h"
#include "geometry/aabb.h"
#include "model/check/validate.h"
#include "pack/common/stock-cost.h"

static gint64
common_divisor (gint64 a, gint64 b)
{
  while (b != 0)
    {
      gint64 remainder = a % b;

      a = b;
      b = remainder;
    }
  return ABS (a);
}

/* A piece can always slide down and left until it meets the trim, a piece or a defect's far edge,
 * so only these need to lie on the grid. Sheets are rounded down to it. */
static InlayLength
find_step (const InlayJob *job)
{
  InlayLength step = job->cutting.kerf;

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      step = common_divisor (piece->length, common_divisor (piece->width, step));
    }
  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock_row = inlay_job_stock (job, row);
      InlayRect usable = inlay_stock_usable (stock_row);

      for (guint i = 0; i < stock_row->defects->len; i++)
        {
          const InlayRect *rect = &g_array_index (stock_row->defects, InlayDefect, i).rect;

          step = common_divisor (rect->x + rect->length - usable.x, step);
          step = common_divisor (rect->y + rect->width - usable.y, step);
        }
    }
  return step;
}

static gint64
steps_down (const InlayPackProblem *problem, InlayLength length)
{
  return length / problem->step - (length % problem->step < 0);
}

static InlayPackType
type_of_piece (const InlayPackProblem *problem, const InlayPiece *piece)
{
  gboolean fills = problem->job->goal == INLAY_GOAL_FILL;
  InlayPackType type = {
    .size = { piece->length / problem->step + problem->kerf,
              piece->width / problem->step + problem->kerf },
    .is_group = piece->group[0] != '\0',
    .value = fills ? inlay_piece_value (problem->job, piece) : 0,
    .mass = fills ? piece->mass : 0,
  };

  type.area = (double) type.size[0] * (double) type.size[1];
  type.turns = piece->rotate && piece->length != piece->width;
  return type;
}

static guint
type_hash (gconstpointer data)
{
  const InlayPackType *type = data;
  guint64 mixed = ((guint64) type->size[0] * 1000003 + (guint64) type->size[1]) * INLAY_HASH_GOLDEN;

  return (guint) (mixed >> 32) ^ g_double_hash (&type->value) ^ g_double_hash (&type->mass) * 31;
}

static gboolean
type_equal (gconstpointer first, gconstpointer second)
{
  const InlayPackType *a = first, *b = second;

  return a->size[0] == b->size[0] && a->size[1] == b->size[1] && a->turns == b->turns
         && a->is_group == b->is_group && a->value == b->value && a->mass == b->mass;
}

static void
compile_types (InlayPackProblem *problem)
{
  guint n_rows = problem->job->pieces->len;
  g_autoptr (GHashTable) known = g_hash_table_new (type_hash, type_equal);
  g_autofree guint *last_row = g_new (guint, n_rows);

  problem->types = g_new (InlayPackType, n_rows);
  problem->type_of_row = g_new (guint, n_rows);
  problem->first_row = g_new (guint, n_rows);
  problem->next_row = g_new (guint, n_rows);
  for (guint row = 0; row < n_rows; row++)
    {
      const InlayPiece *piece = inlay_job_piece (problem->job, row);
      InlayPackType wanted = type_of_piece (problem, piece);
      InlayPackType *type = g_hash_table_lookup (known, &wanted);
      guint index = type != NULL ? (guint) (type - problem->types) : problem->n_types++;

      if (type == NULL)
        {
          type = &problem->types[index];
          *type = wanted;
          g_hash_table_add (known, type);
          problem->first_row[index] = row;
        }
      else
        problem->next_row[last_row[index]] = row;
      last_row[index] = row;
      problem->next_row[row] = G_MAXUINT;
      problem->type_of_row[row] = index;
      type->count += piece->quantity;
      problem->n_pieces += piece->quantity;
      problem->area += type->area * piece->quantity;
    }
}

/* Returns the length that holds every piece end to end, beyond the last defect. */
static gint64
roll_length (const InlayPackProblem *problem, const InlayPackStock *stock)
{
  gint64 length = 0;

  for (guint i = 0; i < stock->n_defects; i++)
    length = MAX (length, stock->defects[i].high[INLAY_AXIS_X]);
  for (guint i = 0; i < problem->n_types; i++)
    length += MAX (problem->types[i].size[0], problem->types[i].size[1]) * problem->types[i].count;
  return length;
}

static InlayPackStock
compile_stock (const InlayPackProblem *problem, const InlayStock *stock_row)
{
  InlayRect usable = inlay_stock_usable (stock_row);
  InlayPackStock stock = {
    .size = { MAX (0, steps_down (problem, usable.length) + problem->kerf),
              MAX (0, steps_down (problem, usable.width) + problem->kerf) },
    .real_size = { usable.length + problem->job->cutting.kerf,
                   usable.width + problem->job->cutting.kerf },
    .count = MIN (inlay_stock_available (problem->job, stock_row), problem->n_pieces),
    .is_offcut = stock_row->offcut,
    .defects = g_new (InlayPackDefect, stock_row->defects->len),
  };

  for (guint i = 0; i < stock_row->defects->len; i++)
    {
      const InlayRect *rect = &g_array_index (stock_row->defects, InlayDefect, i).rect;
      gint64 x = rect->x - usable.x, y = rect->y - usable.y;

      if (inlay_rect_overlaps (rect, &usable))
        stock.defects[stock.n_defects++] = (InlayPackDefect){
          .low = { steps_down (problem, x) + problem->kerf,
                   steps_down (problem, y) + problem->kerf },
          .high = { (x + rect->length) / problem->step, (y + rect->width) / problem->step },
        };
    }
  if (inlay_stock_form (stock_row) == INLAY_FORM_ROLL)
    stock.size[INLAY_AXIS_X] = roll_length (problem, &stock);
  stock.area = (double) stock.size[0] * (double) stock.size[1];
  return stock;
}

static void
set_stock_costs (InlayPackProblem *problem)
{
  g_autofree InlayStockCost *costs = inlay_stock_costs_new (problem->job, problem->n_pieces);

  for (guint i = 0; i < problem->n_stocks; i++)
    {
      problem->stocks[i].cost = costs[i].cost;
      problem->stocks[i].search_cost = costs[i].search_cost;
      problem->stocks[i].is_free = costs[i].is_free;
    }
}

InlayPackProblem *
inlay_pack_problem_new (const InlayJob *job)
{
  InlayPackProblem *problem = g_new0 (InlayPackProblem, 1);

  problem->job = job;
  problem->step = find_step (job);
  problem->kerf = job->cutting.kerf / problem->step;
  compile_types (problem);
  problem->n_stocks = job->stock->len;
  problem->stocks = g_new (InlayPackStock, problem->n_stocks);
  for (guint row = 0; row < problem->n_stocks; row++)
    problem->stocks[row] = compile_stock (problem, inlay_job_stock (job, row));
  set_stock_costs (problem);
  return problem;
}

void
inlay_pack_problem_free (InlayPackProblem *problem)
{
  for (guint i = 0; i < problem->n_stocks; i++)
    g_free (problem->stocks[i].defects);
  g_free (problem->stocks);
  g_free (problem->types);
  g_free (problem->type_of_row);
  g_free (problem->first_row);
  g_free (problem->next_row);
  g_free (problem);
}

InlayPlan *
inlay_pack_to_plan (const InlayPackProblem *problem, const InlayPackPlacement *placements,
                    guint n_placements)
{
  InlayPlan *plan = inlay_plan_new ();
  g_autofree guint *rows = g_memdup2 (problem->first_row, problem->n_types * sizeof (guint));
  /* This counts the copies that were taken from each type's current row. */
  g_autofree guint *taken = g_new0 (guint, problem->n_types);
  InlaySheet *sheet = NULL;
  InlayRect usable = { 0 };

  for (guint i = 0; i < n_placements; i++)
    {
      const InlayPackPlacement *placement = &placements[i];
      guint row = rows[placement->type];

      g_assert (row != G_MAXUINT);
      if (sheet == NULL || placement->sheet != placements[i - 1].sheet)
        {
          sheet = inlay_plan_add_sheet (plan, placement->stock, 1);
          usable = inlay_stock_usable (inlay_job_stock (problem->job, placement->stock));
        }
      inlay_sheet_place (sheet, row, usable.x + placement->at[INLAY_AXIS_X] * problem->step,
                         usable.y + placement->at[INLAY_AXIS_Y] * problem->step,
                         placement->turned && problem->types[placement->type].turns);
      if (++taken[placement->type] == inlay_job_piece (problem->job, row)->quantity)
        {
          taken[placement->type] = 0;
          rows[placement->type] = problem->next_row[row];
        }
    }
  return plan;
}

GArray *
inlay_pack_from_plan (const InlayPackProblem *problem, const InlayPlan *plan)
{
  GArray *placements = g_array_new (FALSE, FALSE, sizeof (InlayPackPlacement));
  guint number = 0;

  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);
      InlayRect usable = inlay_stock_usable (inlay_job_stock (problem->job, sheet->stock));

      for (guint copy = 0; copy < sheet->count && sheet->placements->len > 0; copy++, number++)
        for (guint k = 0; k < sheet->placements->len; k++)
          {
            const InlayPlacement *source = inlay_sheet_placement (sheet, k);
            guint type = problem->type_of_row[source->piece];
            InlayPackPlacement placement = {
              .sheet = number,
              .stock = sheet->stock,
              .type = type,
              .turned = inlay_placement_is_rotated (source) && problem->types[type].turns,
              .at = { (source->x - usable.x) / problem->step,
                      (source->y - usable.y) / problem->step },
            };

            g_array_append_val (placements, placement);
          }
    }
  return placements;
}

double
inlay_pack_roll_score (const InlayPackProblem *problem, gint64 reach)
{
  InlayLength trim = inlay_job_stock (problem->job, 0)->trim[INLAY_EDGE_LEFT];

  if (reach == 0)
    return 0;
  return inlay_length_in_unit (trim + (reach - problem->kerf) * problem->step, problem->job->unit);
}

gboolean
inlay_pack_is_roll (const InlayPackProblem *problem)
{
  return inlay_stock_form (inlay_job_stock (problem->job, 0)) == INLAY_FORM_ROLL;
}

double
inlay_pack_max_mass (const InlayPackProblem *problem)
{
  /* This forgives half of what the validator does: 0.1 three times is a little over 0.3. */
  return problem->job->goal == INLAY_GOAL_FILL
             ? problem->job->max_mass * (1 + INLAY_MASS_TOLERANCE / 2)
             : INFINITY;
}

static int
compare_stocks (gconstpointer first, gconstpointer second, gpointer data)
{
  const InlayPackStock *stocks = data;
  const InlayPackStock *a = &stocks[*(const guint *) first], *b = &stocks[*(const guint *) second];
  double area_a = MAX (1, a->area), area_b = MAX (1, b->area);
  /* Rounding to floats makes costs that are in proportion to the area come out equal. */
  int order = INLAY_COMPARE ((float) (a->search_cost / area_a), (float) (b->search_cost / area_b));

  return order != 0 ? order : INLAY_COMPARE (area_b, area_a);
}

guint *
inlay_pack_stocks_by_cost (const InlayPackProblem *problem)
{
  guint *order = g_new (guint, problem->n_stocks);

  for (guint i = 0; i < problem->n_stocks; i++)
    order[i] = i;
  g_qsort_with_data (order, (int) problem->n_stocks, sizeof (guint), compare_stocks,
                     problem->stocks);
  return order;
}
