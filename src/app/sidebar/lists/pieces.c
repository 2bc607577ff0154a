#include <glib/gi18n.h>
#include <math.h>

#include "app/document/material-matching.h"
#include "app/document/unfinished-rows.h"
#include "app/sidebar/lists/bars.h"
#include "app/sidebar/lists/lists.h"
#include "app/sidebar/lists/piece-angles.h"
#include "app/sidebar/lists/piece-values.h"
#include "base/error.h"
#include "base/maxima.h"
#include "model/check/unplaced.h"
#include "model/material/grain.h"
#include "model/material/key.h"
#include "model/outline.h"
#include "text/names.h"

/* A fill job needs the room for value and mass. */
static gboolean
shows_board (const InlayJob *job)
{
  return !inlay_job_is_fill (job) && inlay_job_mixes_materials (job);
}

static void
suggest_groups (const InlayJob *job, GArray *values)
{
  for (guint row = 0; row < job->pieces->len; row++)
    inlay_field_offer (values, inlay_job_piece (job, row)->group, 0);
}

static gboolean
may_lack_width (const InlayJob *job, gconstpointer row)
{
  return inlay_job_has_bars (job);
}

#define AT(member) .offset = G_STRUCT_OFFSET (InlayPiece, member)
#define SIZE(member)                                                                               \
  .type = INLAY_FIELD_SIZE, AT (member), .required = TRUE, .read = inlay_piece_read_size,          \
  .write = inlay_piece_write_size, .is_finished = inlay_job_has_finished_sizes,                    \
  .why_locked = inlay_piece_why_size_is_locked
#define MATERIAL .read = inlay_piece_read_material, .write = inlay_piece_write_material
#define BAND(edge)                                                                                 \
  .type = INLAY_FIELD_LAYER, .offset = (edge), .read = inlay_piece_read_band,                      \
  .write = inlay_piece_write_band, .suggest = inlay_suggest_bands, .takes_known_thickness = TRUE

static const InlayField fields[] = {
  { "label", N_ ("Name"), .type = INLAY_FIELD_TEXT, AT (label) },
  { "length", N_ ("Length"), SIZE (length), .second_side = "width",
    .help = N_ ("Along the grain. Type 600, 60 cm, 23 5/8, 2' 4\" or 800-2*18") },
  { "width", N_ ("Width"), SIZE (width), .is_optional = may_lack_width,
    .help = N_ ("Across the grain. A piece for a bar has the width of its bar, or none") },
  /* Translators: a narrow column's heading, short for quantity. */
  { "quantity", N_ ("Qty"), .type = INLAY_FIELD_COUNT, AT (quantity), .min = 1,
    .max = INLAY_MAX_PIECES, .unset = 1, .help = N_ ("How many to cut") },
  /* Translators: a narrow column's heading: the direction of the wood's fibres. */
  { "grain", N_ ("Grain"), .type = INLAY_FIELD_FLAG, .read = inlay_piece_read_grain,
    .write = inlay_piece_write_grain,
    .help = N_ ("A ticked piece is never turned: its length lies along the stock's length") },
  { "angles", N_ ("Angles"), .type = INLAY_FIELD_TEXT, .read = inlay_piece_read_angles,
    .write = inlay_piece_write_angles, .suggest = inlay_suggest_angles, .goes_with_shape = TRUE,
    .help = N_ ("The turns that the piece may take. Grain stands for 0° and 180°") },
  /* Translators: a narrow column's heading: whether the piece may be flipped over. */
  { "mirror", N_ ("Mirror"), .type = INLAY_FIELD_FLAG, AT (mirror), .goes_with_shape = TRUE,
    .help = N_ ("A ticked piece may be flipped over") },
  { "board", N_ ("Material"), .type = INLAY_FIELD_LAYER, MATERIAL, .applies = shows_board,
    .suggest = inlay_suggest_boards, .help = N_ ("Material and thickness, as in “Birch: 18”") },
  { "material", N_ ("Material"), .type = INLAY_FIELD_TEXT, MATERIAL,
    .suggest = inlay_suggest_materials },
  { "thickness", N_ ("Thickness"), .type = INLAY_FIELD_LENGTH, AT (thickness) },
  { "group", N_ ("Group"), .type = INLAY_FIELD_TEXT, AT (group), .suggest = suggest_groups,
    .help = N_ ("Pieces of one group are cut end to end, in order, so that the grain runs on") },
  /* Translators: a narrow column's heading: whether the piece is cut. */
  { "enabled", N_ ("Use"), .type = INLAY_FIELD_FLAG, AT (enabled),
    .help = N_ ("An unticked piece stays in the list, but is not cut") },
  { "value", N_ ("Value"), .type = INLAY_FIELD_AMOUNT, AT (value), .unset = NAN,
    .blank = N_ ("area"), .applies = inlay_job_is_fill,
    .help = N_ ("What one piece is worth; its area if left empty") },
  { "mass", N_ ("Mass"), .type = INLAY_FIELD_AMOUNT, AT (mass), .applies = inlay_job_is_fill,
    .help = N_ ("Of one piece, in the same unit as the mass limit") },
  /* Translators: under "Top" and "Bottom": these edges run along the piece's length. */
  { "top", N_ ("Top"), N_ ("length"), BAND (INLAY_EDGE_TOP),
    .help = N_ ("Banding on the top edge, which runs along the length") },
  { "bottom", N_ ("Bottom"), N_ ("length"), BAND (INLAY_EDGE_BOTTOM),
    .help = N_ ("Banding on the bottom edge, which runs along the length") },
  /* Translators: under "Left" and "Right": these edges run along the piece's width. */
  { "left", N_ ("Left"), N_ ("width"), BAND (INLAY_EDGE_LEFT),
    .help = N_ ("Banding on the left edge, which runs along the width") },
  { "right", N_ ("Right"), N_ ("width"), BAND (INLAY_EDGE_RIGHT),
    .help = N_ ("Banding on the right edge, which runs along the width") },
};

/* A new row takes its grain and material from the row above, so a typist need not stop at them. */
static gboolean
ends_row (const InlayJob *job, const InlayField *field)
{
  return !inlay_job_is_fill (job) && g_str_equal (field->id, "quantity");
}

static const InlayGridView views[] = {
  { N_ ("Sizes"), "label length width quantity grain board value mass", NULL, ends_row },
  { N_ ("Material"), "label material thickness group enabled",
    N_ ("A piece goes only on stock of its own material and thickness") },
  { N_ ("Banding"), "label top bottom left right",
    N_ ("Type the banding's name and thickness, as in “Oak: 2”") },
  { N_ ("Angles"), "label angles mirror",
    N_ ("Choose with Alt+Down, or type degrees such as “0 45 90”. A saw takes only quarter "
        "turns") },
  /* Translators: all of the columns. */
  { N_ ("All"), "label length width quantity grain material thickness value mass top bottom left "
                "right angles mirror group enabled" },
};

static GArray *
rows (const InlayJob *job, guint owner)
{
  return job->pieces;
}

static guint
max_rows (const InlayJob *job)
{
  return INLAY_MAX_PIECES;
}

/* A new piece gets the material of the piece above, or else of the first stock. If that is a
 * bar's, it gets the width too. */
static void
init (const InlayJob *job, gconstpointer above, gpointer row)
{
  const InlayPiece *like = above;
  g_autoptr (InlayJob) scratch = inlay_job_new (job->goal);
  InlayPiece *piece = inlay_job_add_piece (scratch, 0, 0, 1);

  InlayMaterialKey key = { "" };

  if (like != NULL)
    key = inlay_piece_material_key (job, like);
  else if (job->stock->len > 0)
    key = inlay_stock_material_key (inlay_job_stock (job, 0));
  inlay_piece_set_material_key (piece, key);
  piece->width = key.width;
  piece->follows_material = TRUE;
  piece->rotate = !inlay_material_is_grained (job, piece->material);
  inlay_piece_copy (piece, row);
}

static void
copy (gconstpointer row, gpointer to)
{
  inlay_piece_copy (row, to);
}

static void
copy_shape (gconstpointer row, gpointer pasted)
{
  const InlayPiece *from = row;
  InlayPiece *to = pasted;

  if (from->shape != NULL)
    inlay_piece_set_shape (to, from->shape);
  g_clear_pointer (&to->angles, g_array_unref);
  to->angles = from->angles != NULL ? g_array_ref (from->angles) : NULL;
  to->any_angle = from->any_angle;
  to->mirror = from->mirror;
  if (to->angles != NULL || to->any_angle)
    to->follows_material = FALSE;
}

static void
clear (gpointer row)
{
  inlay_piece_clear (row);
}

static gboolean
is_off (gconstpointer row)
{
  return !((const InlayPiece *) row)->enabled;
}

static char *
warning (const InlayJob *job, guint owner, gconstpointer row)
{
  if (!is_off (row) && inlay_job_find_only_unfinished_stock (job) != NULL)
    /* Translators: this follows "Row 1 – ", and says why a piece cannot be placed. */
    return g_strdup (_ ("the row on the Stock page is unfinished"));
  return is_off (row) ? NULL : inlay_piece_misfit (job, row);
}

static const char *
group (gconstpointer row)
{
  return ((const InlayPiece *) row)->group;
}

static guint64
count_wanted (const InlayJob *job)
{
  guint64 n = 0;

  for (guint row = 0; row < job->pieces->len; row++)
    n += inlay_piece_wanted (inlay_job_piece (job, row));
  return n;
}

static char *
summary (const InlayJob *job, gconstpointer cursor_row)
{
  const InlayPiece *piece = cursor_row;
  guint n = MIN (count_wanted (job), G_MAXUINT);

  if (piece != NULL && inlay_job_has_finished_sizes (job))
    {
      g_autofree char *size = inlay_piece_size_format (piece, job->unit);

      return g_strdup_printf (_ ("This piece is sawn at %s"), size);
    }
  if (job->pieces->len == 0 && inlay_job_has_only_bars (job))
    return g_strdup (_ ("Type a name, length and quantity with Tab between them, and skip the "
                        "width. Or paste from a spreadsheet."));
  if (job->pieces->len == 0)
    return g_strdup (_ ("Type a name, length, width and quantity with Tab between them, then "
                        "Enter. Or paste from a spreadsheet."));
  return g_strdup_printf (ngettext ("%u piece to cut", "%u pieces to cut", n), n);
}

static gboolean
check (const InlayJob *before, const InlayJob *after, GError **error)
{
  if (count_wanted (after) <= MAX (INLAY_MAX_PIECES, count_wanted (before)))
    return TRUE;

  g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT, _ ("A job can have at most %u pieces in all"),
               INLAY_MAX_PIECES);
  return FALSE;
}

const InlayGridSpec inlay_pieces_spec = {
  .role = INLAY_GRID_PIECES,
  .title = N_ ("Pieces"),
  .placeholder = N_ ("Add a piece"),
  .unfinished = N_ ("A piece needs a length, and either a width or a bar to be cut from"),
  .fields = fields,
  .n_fields = G_N_ELEMENTS (fields),
  .views = views,
  .n_views = G_N_ELEMENTS (views),
  .row_size = sizeof (InlayPiece),
  .rows = rows,
  .max_rows = max_rows,
  .init = init,
  .copy = copy,
  .copy_shape = copy_shape,
  .clear = clear,
  .warning = warning,
  .summary = summary,
  .is_off = is_off,
  .group = group,
  .follow_up = inlay_follow_pieces_edit,
  .check = check,
};
