/* The shape is laid over a grid, and the best rectangle of free cells wins. */

#include "render/painter/text-room.h"

/* A row of this many cells fits in one word, and still finds room in a ring of usual width. */
#define N_CELLS 64
/* A name and a size gain nothing from a room that is more than this many times as long as high. */
#define MAX_USEFUL_RATIO 4
/* Text that reads upward is harder to read, so its room counts for this share. */
#define TURNED_WORTH 0.6
/* A name covers marks rather than shrink to less than this share of its room. */
#define MIN_UNMARKED_SHARE 0.25
/* Few fonts have letters that are wider, on average, than this share of their height. */
#define LETTER_WIDTH 0.8

typedef struct
{
  InlayTransform to_cells;
  double tolerance;         /* Arcs are flattened to this, in the shape's own units. */
  InlayPoint cell;          /* This is the size of a cell after the caller's transform. */
  guint64 inside[N_CELLS];  /* A bit is set if the middle of its cell lies in the shape. */
  guint64 crossed[N_CELLS]; /* A bit is set if a line passes through its cell. */
} Grid;

typedef struct
{
  InlayBounds cells;
  double score;
} Room;

static int
cell_at (double position)
{
  return (int) CLAMP (position, 0, N_CELLS - 1);
}

static guint64
cells_from (int first)
{
  return first < N_CELLS ? G_MAXUINT64 << first : 0;
}

static void
add_line (Grid *grid, InlayPoint a, InlayPoint b, gboolean is_edge)
{
  InlayPoint low = a.y <= b.y ? a : b, high = a.y <= b.y ? b : a;
  double slope = high.y > low.y ? (high.x - low.x) / (high.y - low.y) : 0;

  for (int row = cell_at (low.y); row <= cell_at (high.y); row++)
    {
      double from = low.x + slope * (fmax (row, low.y) - low.y);
      double to = row + 1 >= high.y ? high.x : low.x + slope * (row + 1 - low.y);
      double middle = row + 0.5;

      grid->crossed[row] |=
          cells_from (cell_at (fmin (from, to))) & ~cells_from (cell_at (fmax (from, to)) + 1);
      if (is_edge && low.y <= middle && middle < high.y)
        grid->inside[row] ^=
            cells_from ((int) CLAMP (low.x + slope * (middle - low.y) + 0.5, 0, N_CELLS));
    }
}

static void
add_contour (Grid *grid, const GArray *contour, gboolean closed, gboolean is_edge)
{
  g_autoptr (GArray) corners = inlay_contour_flatten (contour, closed, grid->tolerance);
  const InlayPoint *points = (const InlayPoint *) corners->data;

  for (guint i = 0; i + !closed < corners->len; i++)
    add_line (grid, inlay_transform_point (&grid->to_cells, points[i]),
              inlay_transform_point (&grid->to_cells, points[(i + 1) % corners->len]), is_edge);
}

static void
add_mark (Grid *grid, const InlayMark *mark)
{
  if (mark->text == NULL)
    {
      add_contour (grid, mark->vertices, mark->closed, FALSE);
      return;
    }

  const InlayVertex *start = inlay_contour_vertex (mark->vertices, 0);
  InlayTransform place = inlay_transform_compose (inlay_transform_rotation (mark->text_angle),
                                                  inlay_transform_translation (start->x, start->y));
  g_autoptr (GArray) box = inlay_contour_new_rectangle (
      (InlayBounds){ .high = { LETTER_WIDTH * mark->text_height * g_utf8_strlen (mark->text, -1),
                               mark->text_height } });
  g_autoptr (GArray) placed = inlay_contour_transform (box, &place);

  add_contour (grid, placed, TRUE, FALSE);
}

static double
score_room (double length, double height)
{
  double side = fmin (length, height);

  return side
             * fmax (fmin (length, MAX_USEFUL_RATIO * side),
                     TURNED_WORTH * fmin (height, MAX_USEFUL_RATIO * side))
         /* Of two rooms that serve the text equally, the larger looks more central. */
         + length * height / 100;
}

static Room
find_best_room (const Grid *grid)
{
  Room best = { 0 };

  for (int bottom = 0; bottom < N_CELLS; bottom++)
    {
      guint64 free = G_MAXUINT64;

      for (int top = bottom; top < N_CELLS && free != 0; top++)
        {
          free &= grid->inside[top] & ~grid->crossed[top];
          for (guint64 rest = free; rest != 0;)
            {
              int left = __builtin_ctzll (rest);
              guint64 beyond = ~rest & cells_from (left);
              int right = beyond != 0 ? __builtin_ctzll (beyond) : N_CELLS;
              double score =
                  score_room ((right - left) * grid->cell.x, (top + 1 - bottom) * grid->cell.y);

              if (score > best.score)
                best = (Room){ { { left, bottom }, { right, top + 1 } }, score };
              rest &= cells_from (right);
            }
        }
    }
  return best;
}

/* Returns the middle of a cell that lies inside, from a row as near to the middle as has one. */
static InlayPoint
find_inner_point (const Grid *grid)
{
  for (int i = 0; i < N_CELLS; i++)
    {
      int row = N_CELLS / 2 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);

      if (grid->inside[row] != 0)
        return (InlayPoint){ __builtin_ctzll (grid->inside[row]) + 0.5, row + 0.5 };
    }
  return (InlayPoint){ N_CELLS / 2.0, N_CELLS / 2.0 };
}

InlayBounds
inlay_shape_text_room (const InlayShape *shape, const InlayTransform *transform)
{
  g_autoptr (GArray) outline = inlay_contour_transform (shape->outline, transform);
  InlayBounds box = inlay_contour_bounds (outline, TRUE);
  Grid grid = { .cell = { (box.high.x - box.low.x) / N_CELLS,
                          (box.high.y - box.low.y) / N_CELLS } };

  if (!(grid.cell.x > 0 && grid.cell.y > 0))
    return (InlayBounds){ box.low, box.low };

  InlayTransform from_cells = { grid.cell.x, 0, 0, grid.cell.y, box.low.x, box.low.y };

  grid.to_cells = inlay_transform_compose (
      *transform, (InlayTransform){ 1 / grid.cell.x, 0, 0, 1 / grid.cell.y,
                                    -box.low.x / grid.cell.x, -box.low.y / grid.cell.y });
  grid.tolerance = fmin (grid.cell.x, grid.cell.y) / 8 / hypot (transform->xx, transform->yx);
  add_contour (&grid, shape->outline, TRUE, TRUE);
  for (guint i = 0; i < shape->holes->len; i++)
    add_contour (&grid, shape->holes->pdata[i], TRUE, TRUE);

  Room room = find_best_room (&grid);

  if (room.score == 0)
    room.cells.low = room.cells.high = find_inner_point (&grid);
  else if (shape->marks->len > 0)
    {
      for (guint i = 0; i < shape->marks->len; i++)
        add_mark (&grid, &g_array_index (shape->marks, InlayMark, i));

      Room unmarked = find_best_room (&grid);

      if (unmarked.score >= MIN_UNMARKED_SHARE * room.score)
        room = unmarked;
    }
  return (InlayBounds){ inlay_transform_point (&from_cells, room.cells.low),
                        inlay_transform_point (&from_cells, room.cells.high) };
}
