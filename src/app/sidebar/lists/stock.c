#include <glib/gi18n.h>
#include <math.h>

#include "app/document/material-matching.h"
#include "app/goal-form.h"
#include "app/sidebar/lists/bars.h"
#include "app/sidebar/lists/lists.h"
#include "base/error.h"
#include "base/maxima.h"
#include "model/material/key.h"
#include "model/material/match.h"
#include "model/outline.h"
#include "text/names.h"

static gboolean
is_sheets (const InlayJob *job)
{
  return job->goal == INLAY_GOAL_CHEAPEST_STOCK;
}

static gboolean
is_roll (const InlayJob *job)
{
  return inlay_form_for_goal (job->goal) == INLAY_FORM_ROLL;
}

static gboolean
is_bar (const InlayJob *job, gconstpointer row)
{
  return inlay_stock_form (row) == INLAY_FORM_BAR;
}

static void
read_size (const InlayField *field, const InlayJob *job, gconstpointer row, InlayValue *value)
{
  const InlayStock *stock = row;
  InlayRect size = { 0, 0, stock->length, stock->width };

  if (stock->shape != NULL)
    size = inlay_rect_round_measurable (inlay_stock_bounds (stock), job->unit);
  value->length = field->offset == G_STRUCT_OFFSET (InlayStock, length) ? size.length : size.width;
}

static const char *
why_size_is_locked (gconstpointer row)
{
  return ((const InlayStock *) row)->shape != NULL
             ? _ ("The size of this sheet follows from its outline, so it cannot be typed")
             : NULL;
}

static const char *
why_form_is_locked (gconstpointer row)
{
  return ((const InlayStock *) row)->shape != NULL ? _ ("A sheet with an outline cannot be a bar")
                                                   : NULL;
}

static gboolean
write_bar (const InlayField *field, const InlayJob *job, gpointer row, const InlayValue *value,
           GError **error)
{
  InlayStock *stock = row;

  if (!value->flag && stock->length > 0 && stock->width == 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("A sheet needs a width. Type that first"));

  /* A knot spoils the whole width, which a sheet's defect has to state. */
  for (guint i = 0; !value->flag && i < stock->defects->len; i++)
    {
      InlayRect *rect = &g_array_index (stock->defects, InlayDefect, i).rect;

      if (rect->width == 0)
        *rect = inlay_stock_defect (stock, i);
    }
  if (value->flag)
    stock->trim[INLAY_EDGE_BOTTOM] = stock->trim[INLAY_EDGE_TOP] = 0;
  stock->is_bar = value->flag;
  return TRUE;
}

static void
read_board (const InlayField *field, const InlayJob *job, gconstpointer row, InlayValue *value)
{
  value->text = ((const InlayStock *) row)->material;
  value->length = ((const InlayStock *) row)->thickness;
}

static gboolean
write_board (const InlayField *field, const InlayJob *job, gpointer row, const InlayValue *value,
             GError **error)
{
  InlayStock *stock = row;

  if (value->length != INLAY_FIELD_UNSET || *value->text == '\0')
    stock->thickness = MAX (value->length, 0);
  inlay_set_text (&stock->material, value->text);
  return TRUE;
}

static gboolean
has_trim_at (const InlayStock *stock, InlayEdge edge)
{
  return !is_bar (NULL, stock) || edge == INLAY_EDGE_LEFT || edge == INLAY_EDGE_RIGHT;
}

/* Reads the trim of all edges, or no value if they differ. */
static void
read_trim (const InlayField *field, const InlayJob *job, gconstpointer row, InlayValue *value)
{
  const InlayStock *stock = row;

  value->length = stock->trim[0];
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (has_trim_at (stock, edge) && stock->trim[edge] != stock->trim[0])
      value->length = INLAY_FIELD_UNSET;
}

static gboolean
write_trim (const InlayField *field, const InlayJob *job, gpointer row, const InlayValue *value,
            GError **error)
{
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    ((InlayStock *) row)->trim[edge] = has_trim_at (row, edge) ? value->length : 0;
  return TRUE;
}

/* Reads the trim at the top or the bottom, or no value for a bar. */
static void
read_side_trim (const InlayField *field, const InlayJob *job, gconstpointer row, InlayValue *value)
{
  value->length =
      is_bar (job, row) ? INLAY_FIELD_UNSET : G_STRUCT_MEMBER (InlayLength, row, field->offset);
}

static const char *
why_end_trim_is_locked (gconstpointer row)
{
  return ((const InlayStock *) row)->shape != NULL
             ? _ ("A sheet with an outline has one trim for all edges. Type it under Trim")
             : NULL;
}

static const char *
why_side_trim_is_locked (gconstpointer row)
{
  return is_bar (NULL, row) ? _ ("A bar is trimmed only at its left and right ends")
                            : why_end_trim_is_locked (row);
}

#define AT(member) .offset = G_STRUCT_OFFSET (InlayStock, member)
#define QUANTITY                                                                                   \
  .type = INLAY_FIELD_COUNT, AT (quantity), .max = INLAY_MAX_SHEETS, .unset = INLAY_UNLIMITED
#define COST .type = INLAY_FIELD_AMOUNT, AT (cost), .unset = NAN
#define TRIM(edge) .type = INLAY_FIELD_LENGTH, AT (trim[edge]), .blank = "0"
#define END_TRIM(edge) TRIM (edge), .why_locked = why_end_trim_is_locked
#define SIDE_TRIM(edge) TRIM (edge), .read = read_side_trim, .why_locked = why_side_trim_is_locked
#define SIZE(member)                                                                               \
  .type = INLAY_FIELD_SIZE, AT (member), .required = TRUE, .read = read_size,                      \
  .why_locked = why_size_is_locked

static const InlayField fields[] = {
  { "label", N_ ("Name"), .type = INLAY_FIELD_TEXT, AT (label) },
  { "length", N_ ("Length"), SIZE (length), .second_side = "width",
    .applies = inlay_job_is_not_roll, .help = N_ ("Along the grain") },
  { "width", N_ ("Width"), SIZE (width), .is_optional = is_bar,
    .help = N_ ("A bar needs none if its material says it all, as “2x4” does") },
  { "quantity", N_ ("Qty"), QUANTITY, .blank = "∞", .applies = is_sheets,
    .help = N_ ("The sheets or bars to hand; as many as needed if left empty") },
  { "fill-quantity", N_ ("Qty"), QUANTITY, .blank = "1", .applies = inlay_job_is_fill,
    .help = N_ ("The sheets or bars to fill") },
  /* Translators: under "Cost": the price is for one sheet. */
  { "cost", N_ ("Cost"), N_ ("each"), COST, .applies = inlay_job_is_not_roll,
    .help = N_ ("The price of one sheet or bar. Without prices, the least area is used") },
  /* Translators: under "Cost": the price is for one metre of the roll. */
  { "roll-cost", N_ ("Cost"), N_ ("per m"), COST, .applies = is_roll,
    .help = N_ ("The price of one metre of the roll") },
  { "board", N_ ("Material"), .type = INLAY_FIELD_LAYER, .read = read_board, .write = write_board,
    .applies = inlay_job_mixes_materials, .suggest = inlay_suggest_boards,
    .help = N_ ("Material and thickness, as in “Birch: 18”") },
  { "material", N_ ("Material"), .type = INLAY_FIELD_TEXT, AT (material),
    .suggest = inlay_suggest_materials },
  { "thickness", N_ ("Thickness"), .type = INLAY_FIELD_LENGTH, AT (thickness) },
  { "offcut", N_ ("Offcut"), .type = INLAY_FIELD_FLAG, AT (offcut),
    .applies = inlay_job_is_not_roll,
    .help = N_ ("Left over from another job, and so used before whole sheets") },
  /* Translators: a narrow column's heading: whether the row is lengths of lumber, tube or the like.
   */
  { "bar", N_ ("Bars"), .type = INLAY_FIELD_FLAG, AT (is_bar), .write = write_bar,
    .applies = inlay_job_is_not_roll, .why_locked = why_form_is_locked, .pasted_first = TRUE,
    .help = N_ ("Tick this for lumber, tube or anything else that is only cut across") },
  { "trim", N_ ("Trim"), .type = INLAY_FIELD_LENGTH, .read = read_trim, .write = write_trim,
    .blank = "0", .help = N_ ("Sets all four edges at once, or both ends of a bar") },
  { "left", N_ ("Left"), END_TRIM (INLAY_EDGE_LEFT), .help = N_ ("Trim at the left edge") },
  { "right", N_ ("Right"), END_TRIM (INLAY_EDGE_RIGHT), .help = N_ ("Trim at the right edge") },
  { "top", N_ ("Top"), SIDE_TRIM (INLAY_EDGE_TOP), .help = N_ ("Trim at the top edge") },
  { "bottom", N_ ("Bottom"), SIDE_TRIM (INLAY_EDGE_BOTTOM),
    .help = N_ ("Trim at the bottom edge") },
};

static const InlayGridView views[] = {
  { N_ ("Sizes"), "label length width quantity fill-quantity cost roll-cost board bar" },
  { N_ ("Material"), "label material thickness offcut",
    N_ ("A piece goes only on stock of its own material and thickness") },
  { N_ ("Trim"), "label trim left right top bottom",
    N_ ("The trim is all that is lost at an edge, the saw cut included") },
  { N_ ("All"), "label length width quantity fill-quantity cost roll-cost material thickness left "
                "right top bottom offcut bar" },
};

static GArray *
rows (const InlayJob *job, guint owner)
{
  return job->stock;
}

static guint
max_rows (const InlayJob *job)
{
  return is_roll (job) ? 1 : INLAY_MAX_STOCK_ROWS;
}

/* New stock gets the material of the first piece that has no stock, or else of the row above.
 * It is a bar if that piece has no width, or if there is no such piece and all stock is bars. */
static void
init (const InlayJob *job, gconstpointer above, gpointer row)
{
  const InlayStock *like = above;
  const InlayPiece *wanting = inlay_find_unstocked_piece (job);
  g_autoptr (InlayJob) scratch = inlay_job_new (job->goal);
  InlayStock *stock = inlay_job_add_stock (scratch, 0, 0);

  if (like != NULL)
    {
      inlay_stock_set_material_key (stock, inlay_stock_material_key (like));
      memcpy (stock->trim, like->trim, sizeof stock->trim);
    }
  if (wanting != NULL)
    inlay_stock_set_material_key (stock, inlay_piece_material_key (job, wanting));
  if (wanting != NULL && wanting->width == 0 && !is_roll (job))
    inlay_stock_make_bar (stock, inlay_piece_bar_key (wanting));
  else if (wanting == NULL && like != NULL && inlay_job_has_only_bars (job))
    inlay_stock_make_bar (stock, inlay_stock_material_key (like));
  inlay_stock_copy (stock, row);
}

static void
copy (gconstpointer row, gpointer to)
{
  inlay_stock_copy (row, to);
}

static void
copy_shape (gconstpointer row, gpointer pasted)
{
  const InlayStock *from = row;

  if (from->shape != NULL)
    inlay_stock_set_shape (pasted, from->shape);
}

static void
clear (gpointer row)
{
  inlay_stock_clear (row);
}

static gboolean
is_off (gconstpointer row)
{
  return ((const InlayStock *) row)->quantity == 0;
}

static char *
warning (const InlayJob *job, guint owner, gconstpointer row)
{
  InlayRect usable = inlay_stock_usable (row);

  if (usable.length <= 0 || (usable.width <= 0 && !is_bar (job, row)))
    return g_strdup (_ ("The trim leaves nothing of this stock"));
  return NULL;
}

static char *
summary (const InlayJob *job, gconstpointer cursor_row)
{
  if (cursor_row != NULL && is_bar (job, cursor_row))
    return g_strdup (
        _ ("A bar is only cut across. Its pieces have its material, thickness and width"));
  return g_strdup (_ ("Type a size, or choose a standard one with the + button"));
}

static gboolean
changes_a_form (const InlayJob *before, const InlayJob *after)
{
  for (guint row = 0; before->stock->len == after->stock->len && row < after->stock->len; row++)
    if (is_bar (before, inlay_job_stock (before, row))
        != is_bar (after, inlay_job_stock (after, row)))
      return TRUE;
  return FALSE;
}

/* A sheet that becomes a bar has not changed its material, so no piece changes with it. */
static char *
follow_up (const InlayJob *before, InlayJob *after)
{
  g_autofree char *moved = inlay_follow_changed_bars (before, after);
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);

  inlay_job_finish_bar_pieces (after);
  if (moved == NULL && !changes_a_form (before, after))
    return inlay_follow_stock_edit (before, after);
  inlay_job_match_materials (after, before, notices);
  return inlay_join_notices (moved, notices);
}

const InlayGridSpec inlay_stock_spec = {
  .role = INLAY_GRID_STOCK,
  .title = N_ ("Stock"),
  .placeholder = N_ ("Add stock"),
  .unfinished = N_ ("Stock needs its size before it is used or saved"),
  .fields = fields,
  .n_fields = G_N_ELEMENTS (fields),
  .views = views,
  .n_views = G_N_ELEMENTS (views),
  .row_size = sizeof (InlayStock),
  .rows = rows,
  .max_rows = max_rows,
  .init = init,
  .copy = copy,
  .copy_shape = copy_shape,
  .clear = clear,
  .warning = warning,
  .summary = summary,
  .is_off = is_off,
  .follow_up = follow_up,
};
