#include "pack/bars/problem.h"

#include <math.h>

#include "geometry/aabb.h"
#include "model/check/validate.h"
#include "pack/common/stock-cost.h"

static InlayBarType
type_of_row (const InlayBarProblem *problem, guint row)
{
  const InlayPiece *piece = inlay_job_piece (problem->job, row);

  return (InlayBarType){
    .size = (piece->length + problem->kerf) / problem->step,
    .count = piece->quantity,
    .profit = problem->is_fill ? inlay_piece_value (problem->job, piece) : (double) piece->length,
    .mass = problem->is_fill ? piece->mass : 0,
    .first_row = row,
  };
}

static int
compare_types (gconstpointer first, gconstpointer second)
{
  const InlayBarType *a = first, *b = second;

  if (a->size != b->size)
    return INLAY_COMPARE (b->size, a->size);
  if (a->profit != b->profit)
    return INLAY_COMPARE (b->profit, a->profit);
  return INLAY_COMPARE (a->mass, b->mass);
}

static void
compile_types (InlayBarProblem *problem)
{
  guint n_rows = problem->job->pieces->len;
  g_autoptr (GArray) sorted = g_array_sized_new (FALSE, FALSE, sizeof (InlayBarType), n_rows);

  for (guint row = 0; row < n_rows; row++)
    problem->step = inlay_bar_common_divisor (
        inlay_job_piece (problem->job, row)->length + problem->kerf, problem->step);
  for (guint row = 0; row < n_rows; row++)
    {
      InlayBarType type = type_of_row (problem, row);

      g_array_append_val (sorted, type);
    }
  g_array_sort (sorted, compare_types);

  problem->types = g_new (InlayBarType, n_rows);
  problem->rows = g_new (guint, n_rows);
  for (guint i = 0; i < n_rows; i++)
    {
      InlayBarType type = g_array_index (sorted, InlayBarType, i);

      problem->rows[i] = type.first_row;
      problem->n_pieces += type.count;
      type.first_row = i;
      if (i > 0 && compare_types (&type, &problem->types[problem->n_types - 1]) == 0)
        problem->types[problem->n_types - 1].count += type.count;
      else
        problem->types[problem->n_types++] = type;
    }
}

static int
compare_spans (gconstpointer first, gconstpointer second)
{
  const InlayBarSpan *a = first, *b = second;

  return INLAY_COMPARE (a->start, b->start);
}

/* A span that holds no piece is left out. */
static void
add_span (const InlayBarProblem *problem, InlayBarStock *stock, InlayBarSpan span)
{
  gint64 room = inlay_bar_span_room (problem, &span, 0);

  if (room < problem->types[problem->n_types - 1].size)
    return;
  stock->spans[stock->n_spans++] = span;
  stock->capacity += room;
}

static InlayBarStock
compile_stock (const InlayBarProblem *problem, const InlayStock *row)
{
  g_autoptr (GArray) defects = g_array_new (FALSE, FALSE, sizeof (InlayBarSpan));
  InlayLength start = row->trim[INLAY_EDGE_LEFT], end = row->length - row->trim[INLAY_EDGE_RIGHT];
  InlayBarStock stock = { .spans = g_new (InlayBarSpan, row->defects->len + 1) };

  for (guint i = 0; i < row->defects->len; i++)
    {
      const InlayRect *rect = &g_array_index (row->defects, InlayDefect, i).rect;
      InlayBarSpan defect = { rect->x, rect->x + rect->length };

      g_array_append_val (defects, defect);
    }
  g_array_sort (defects, compare_spans);
  for (guint i = 0; i < defects->len; i++)
    {
      const InlayBarSpan *defect = &g_array_index (defects, InlayBarSpan, i);

      add_span (problem, &stock, (InlayBarSpan){ start, MIN (defect->start, end) });
      start = MAX (start, defect->end);
    }
  add_span (problem, &stock, (InlayBarSpan){ start, end });
  if (stock.n_spans > 0)
    stock.count = MIN (inlay_stock_available (problem->job, row), problem->n_pieces);
  return stock;
}

static void
compile_rectangles (InlayBarProblem *problem)
{
  InlayPackProblem *rectangles = &problem->rectangles;
  g_autofree InlayStockCost *costs = inlay_stock_costs_new (problem->job, problem->n_pieces);

  *rectangles = (InlayPackProblem){
    .job = problem->job,
    .step = problem->step,
    .n_types = problem->n_types,
    .types = g_new (InlayPackType, problem->n_types),
    .n_pieces = problem->n_pieces,
    .n_stocks = problem->n_stocks,
    .stocks = g_new (InlayPackStock, problem->n_stocks),
  };
  for (guint i = 0; i < problem->n_types; i++)
    {
      const InlayBarType *type = &problem->types[i];

      rectangles->types[i] = (InlayPackType){
        .size = { type->size, 1 },
        .area = (double) type->size,
        .count = type->count,
        .value = type->profit,
        .mass = type->mass,
      };
      rectangles->area += (double) type->size * type->count;
    }
  for (guint i = 0; i < problem->n_stocks; i++)
    {
      problem->stocks[i].cost = costs[i].cost;
      problem->stocks[i].search_cost = costs[i].search_cost;
      rectangles->stocks[i] = (InlayPackStock){
        .size = { problem->stocks[i].capacity, 1 },
        .area = (double) problem->stocks[i].capacity,
        .count = problem->stocks[i].count,
        .cost = costs[i].cost,
        .search_cost = costs[i].search_cost,
        .is_free = costs[i].is_free,
        .is_offcut = inlay_job_stock (problem->job, i)->offcut,
      };
    }
}

InlayBarProblem *
inlay_bar_problem_new (const InlayJob *job, gboolean vectorised)
{
  InlayBarProblem *problem = g_new0 (InlayBarProblem, 1);

  problem->job = job;
  problem->is_fill = job->goal == INLAY_GOAL_FILL;
  problem->is_vectorised = vectorised;
  problem->kerf = job->cutting.kerf;
  /* Half of the validator's tolerance is left for the rounding of the search's own sums. */
  problem->max_mass = problem->is_fill ? job->max_mass * (1 + INLAY_MASS_TOLERANCE / 2) : INFINITY;
  compile_types (problem);
  problem->n_stocks = job->stock->len;
  problem->stocks = g_new (InlayBarStock, problem->n_stocks);
  for (guint i = 0; i < problem->n_stocks; i++)
    problem->stocks[i] = compile_stock (problem, inlay_job_stock (job, i));
  compile_rectangles (problem);
  return problem;
}

void
inlay_bar_problem_free (InlayBarProblem *problem)
{
  for (guint i = 0; i < problem->n_stocks; i++)
    g_free (problem->stocks[i].spans);
  g_free (problem->rectangles.types);
  g_free (problem->rectangles.stocks);
  g_free (problem->stocks);
  g_free (problem->types);
  g_free (problem->rows);
  g_free (problem);
}
