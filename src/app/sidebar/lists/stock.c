#include <glib/gi18n.h>
#include <math.h>

#include "app/document/material-matching.h"
#include "app/goal-form.h"
#include "app/sidebar/lists/lists.h"
#include "base/maxima.h"
#include "model/material/key.h"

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

/* Reads the trim of the four edges, or no value if they differ. */
static void
read_trim (const InlayField *field, const InlayJob *job, gconstpointer row, InlayValue *value)
{
  const InlayStock *stock = row;

  value->length = stock->trim[0];
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (stock->trim[edge] != stock->trim[0])
      value->length = INLAY_FIELD_UNSET;
}

static gboolean
write_trim (const InlayField *field, const InlayJob *job, gpointer row, const InlayValue *value,
            GError **error)
{
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    ((InlayStock *) row)->trim[edge] = value->length;
  return TRUE;
}

#define AT(member) .offset = G_STRUCT_OFFSET (InlayStock, member)
#define QUANTITY                                                                                   \
  .type = INLAY_FIELD_COUNT, AT (quantity), .max = INLAY_MAX_SHEETS, .unset = INLAY_UNLIMITED
#define COST .type = INLAY_FIELD_AMOUNT, AT (cost), .unset = NAN
#define TRIM(edge) .type = INLAY_FIELD_LENGTH, AT (trim[edge]), .blank = "0"

static const InlayField fields[] = {
  { "label", N_ ("Name"), .type = INLAY_FIELD_TEXT, AT (label) },
  { "length", N_ ("Length"), .type = INLAY_FIELD_SIZE, AT (length), .required = TRUE,
    .second_side = "width", .applies = inlay_job_is_not_roll, .help = N_ ("Along the grain") },
  { "width", N_ ("Width"), .type = INLAY_FIELD_SIZE, AT (width), .required = TRUE },
  { "quantity", N_ ("Qty"), QUANTITY, .blank = "∞", .applies = is_sheets,
    .help = N_ ("The sheets to hand; as many as needed if left empty") },
  { "fill-quantity", N_ ("Qty"), QUANTITY, .blank = "1", .applies = inlay_job_is_fill,
    .help = N_ ("The sheets to fill") },
  /* Translators: under "Cost": the price is for one sheet. */
  { "cost", N_ ("Cost"), N_ ("each"), COST, .applies = inlay_job_is_not_roll,
    .help = N_ ("The price of one sheet. Without prices, the least area is used") },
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
  { "trim", N_ ("Trim"), .type = INLAY_FIELD_LENGTH, .read = read_trim, .write = write_trim,
    .blank = "0", .help = N_ ("Sets all four edges at once") },
  { "left", N_ ("Left"), TRIM (INLAY_EDGE_LEFT), .help = N_ ("Trim at the left edge") },
  { "right", N_ ("Right"), TRIM (INLAY_EDGE_RIGHT), .help = N_ ("Trim at the right edge") },
  { "top", N_ ("Top"), TRIM (INLAY_EDGE_TOP), .help = N_ ("Trim at the top edge") },
  { "bottom", N_ ("Bottom"), TRIM (INLAY_EDGE_BOTTOM), .help = N_ ("Trim at the bottom edge") },
};

static const InlayGridView views[] = {
  { N_ ("Sizes"), "label length width quantity fill-quantity cost roll-cost board" },
  { N_ ("Material"), "label material thickness offcut",
    N_ ("A piece goes only on stock of its own material and thickness") },
  { N_ ("Trim"), "label trim left right top bottom",
    N_ ("The trim is all that is lost at an edge, the saw cut included") },
  { N_ ("All"), "label length width quantity fill-quantity cost roll-cost material thickness left "
                "right top bottom offcut" },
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

/* New stock gets the material of the first piece that has no stock, or else of the row above. */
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
  inlay_stock_copy (stock, row);
}

static void
copy (gconstpointer row, gpointer to)
{
  inlay_stock_copy (row, to);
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

  if (usable.length <= 0 || usable.width <= 0)
    return g_strdup (_ ("The trim leaves nothing of this stock"));
  return NULL;
}

static char *
summary (const InlayJob *job, gconstpointer cursor_row)
{
  return g_strdup (_ ("Type a size, or choose a standard one with the + button"));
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
  .clear = clear,
  .warning = warning,
  .summary = summary,
  .is_off = is_off,
  .follow_up = inlay_follow_stock_edit,
};
