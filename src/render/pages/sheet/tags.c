#include "render/pages/sheet/tags.h"

#include "render/pages/sheet/occupancy-grid.h"
#include "render/plan/draw-shape.h"
#include "render/plan/draw-sheet.h"

#define TAG_HEIGHT 10.5
#define TAG_PADDING 1.5
/* A cut's number stands this far from its start, so that it is not taken for a neighbour's. */
#define LEAD_IN 13
#define SEARCH_STEP 2
/* A tag may move this far to the side, and still covers its line. */
#define NUDGE 3
/* More tags than this for small pieces clutter the drawing, and an enlargement serves better. */
#define MAX_PIECE_TAGS 16
#define LEADER_LENGTH 6
/* A piece narrower than this drops its name to make room for the number of a cut. */
#define MAX_NUMBER_ONLY_SIDE 40
/* A panel's letter stays within this distance of the number of its first cut. */
#define MAX_LETTER_DISTANCE 40
/* Tags are placed afresh after pieces drop their names, at most this many times in all. */
#define MAX_ROUNDS 3

typedef struct
{
  InlayBox box;
  guint number;
  InlayTagKind kind;
  InlaySurfacePoint target; /* where the leader line of a piece's tag ends */
} Tag;

typedef struct
{
  InlayPainter *painter;
  InlayTags *result;
  InlayRect viewport;
  InlayView view;
  InlayOccupancyGrid *grid;
  InlayOccupancyGrid *wanted; /* where cuts would have their numbers, but found no room */
} TagLayout;

static InlayFont
tag_font (const InlayStyle *style, InlayTagKind kind)
{
  return (InlayFont){ style->min_text_size, kind == INLAY_TAG_CUT ? style->paper : style->ink, TRUE,
                      .anchor_x = 0.5, .anchor_y = 0.5 };
}

static char *
tag_text (const Tag *tag)
{
  if (tag->kind == INLAY_TAG_PANEL)
    return inlay_panel_letters (tag->number);
  return g_strdup_printf (tag->kind == INLAY_TAG_PIECE ? "#%u" : "%u", tag->number);
}

static Tag
new_tag (InlayPainter *painter, guint number, InlayTagKind kind)
{
  Tag tag = { .number = number, .kind = kind };
  g_autofree char *text = tag_text (&tag);
  double width = inlay_text_width (painter, text, tag_font (inlay_painter_style (painter), kind));

  tag.box = (InlayBox){ 0, 0, MAX (width + 2 * TAG_PADDING, TAG_HEIGHT), TAG_HEIGHT };
  return tag;
}

static void
centre_tag (Tag *tag, double x, double y)
{
  tag->box.x = x - tag->box.width / 2;
  tag->box.y = y - tag->box.height / 2;
}

static gboolean
try_tag (TagLayout *layout, Tag tag, double x, double y)
{
  centre_tag (&tag, x, y);
  if (!inlay_occupancy_grid_is_free (layout->grid, tag.box))
    return FALSE;

  inlay_occupancy_grid_mark (layout->grid, inlay_box_inset (tag.box, -0.5));
  g_array_append_val (layout->result->tags, tag);
  return TRUE;
}

void
inlay_tags_draw_sheet (InlayPainter *painter, const InlayTags *tags, const InlayJob *job,
                       const InlaySheet *sheet, const InlayView *view)
{
  inlay_draw_empty_sheet (painter, job, sheet, view);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);
      InlayPieceFlags style = g_hash_table_contains (tags->number_only, placement)
                                  ? INLAY_PIECE_NUMBER_ONLY
                                  : INLAY_PIECE_DIMENSIONED;

      inlay_draw_placement (painter, job, placement, view, INLAY_PIECE_NUMBERED | style);
    }
}

static void
mark_texts (TagLayout *layout, const InlayJob *job, const InlaySheet *sheet)
{
  g_autoptr (GArray) text_boxes = g_array_new (FALSE, FALSE, sizeof (InlayBox));

  inlay_painter_begin_null (layout->painter, inlay_view_box (&layout->view, layout->viewport),
                            inlay_style_get (INLAY_THEME_PRINT));
  inlay_painter_record_text_boxes (layout->painter, text_boxes);
  inlay_tags_draw_sheet (layout->painter, layout->result, job, sheet, &layout->view);
  inlay_painter_record_text_boxes (layout->painter, NULL);
  for (guint i = 0; i < text_boxes->len; i++)
    inlay_occupancy_grid_mark (layout->grid, g_array_index (text_boxes, InlayBox, i));
}

/* Clips the rectangle, which may be a mere line. Returns FALSE if nothing is left. */
static gboolean
clip_to_viewport (const TagLayout *layout, InlayRect *rect)
{
  InlayRect viewport = layout->viewport;
  InlayLength right = MIN (rect->x + rect->length, viewport.x + viewport.length);
  InlayLength top = MIN (rect->y + rect->width, viewport.y + viewport.width);

  rect->x = MAX (rect->x, viewport.x);
  rect->y = MAX (rect->y, viewport.y);
  rect->length = right - rect->x;
  rect->width = top - rect->y;
  return rect->length >= 0 && rect->width >= 0 && rect->length + rect->width > 0;
}

static InlayCorner
middle_of (InlayRect rect)
{
  return (InlayCorner){ rect.x + rect.length / 2, rect.y + rect.width / 2 };
}

/* A piece or cut that spans several viewports belongs to the one that holds its middle. */
static gboolean
is_in_viewport (const TagLayout *layout, InlayCorner middle)
{
  return inlay_rect_contains (&layout->viewport, &(InlayRect){ middle.x, middle.y, 0, 0 });
}

/* Places a tag with a leader line beside the piece, as near to its middle as there is room. */
static gboolean
tag_piece (TagLayout *layout, guint number, InlayBox box)
{
  static const double shares[] = { 0.5, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95 };
  Tag tag = new_tag (layout->painter, number, INLAY_TAG_PIECE);
  gboolean tall = box.height > box.width;
  double reach = LEADER_LENGTH + (tall ? box.width + tag.box.width : box.height + TAG_HEIGHT) / 2;

  for (guint i = 0; i < 2 * G_N_ELEMENTS (shares); i++)
    {
      double offset = i % 2 == 0 ? reach : -reach;

      tag.target = (InlaySurfacePoint){ box.x + box.width * (tall ? 0.5 : shares[i / 2]),
                                        box.y + box.height * (tall ? shares[i / 2] : 0.5) };
      if (try_tag (layout, tag, tag.target.x + (tall ? offset : 0),
                   tag.target.y - (tall ? 0 : offset)))
        {
          inlay_occupancy_grid_mark (
              layout->grid, inlay_box_inset ((InlayBox){ tag.target.x, tag.target.y }, -2));
          return TRUE;
        }
    }
  return FALSE;
}

typedef struct
{
  guint number;
  InlayRect shown;
  InlayCorner middle; /* of the whole piece or cut */
} TagTarget;

static void
tag_small_pieces (TagLayout *layout, const InlayJob *job, const InlaySheet *sheet)
{
  g_autoptr (GArray) small = g_array_new (FALSE, FALSE, sizeof (TagTarget));

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);
      InlayRect rect = inlay_placement_text_room (job, placement);
      TagTarget piece = { placement->piece + 1, rect, middle_of (rect) };

      if (is_in_viewport (layout, piece.middle) && clip_to_viewport (layout, &piece.shown)
          && inlay_piece_number_scale (layout->painter, job, placement->piece, piece.shown)
                 > layout->view.scale)
        g_array_append_val (small, piece);
    }

  for (guint i = 0; i < small->len; i++)
    {
      const TagTarget *piece = &g_array_index (small, TagTarget, i);

      if (small->len > MAX_PIECE_TAGS
          || !tag_piece (layout, piece->number, inlay_view_box (&layout->view, piece->shown)))
        g_array_append_val (layout->result->crowded, piece->middle);
    }
}

/* Places a tag along the cut, shifted sideways by `aside`. */
static gboolean
tag_cut (TagLayout *layout, guint number, InlayBox line, double aside)
{
  Tag tag = new_tag (layout->painter, number, INLAY_TAG_CUT);
  double length = line.width + line.height, end_gap = MIN (TAG_HEIGHT / 2, length / 2);
  double best = MIN (LEAD_IN, length / 2);

  for (guint i = 0; i <= 2 * length / SEARCH_STEP; i++)
    {
      double along = best + (i % 2 == 0 ? 0.5 * i : -0.5 * (i + 1)) * SEARCH_STEP;

      if (along >= end_gap && along <= length - end_gap
          && try_tag (layout, tag, line.x + (line.width * along + line.height * aside) / length,
                      line.y + line.height - (line.height * along + line.width * aside) / length))
        return TRUE;
    }
  return FALSE;
}

static int
compare_lengths (gconstpointer first, gconstpointer second)
{
  const InlayRect *a = &((const TagTarget *) first)->shown,
                  *b = &((const TagTarget *) second)->shown;

  return (a->length + a->width > b->length + b->width)
         - (a->length + a->width < b->length + b->width);
}

/* Tags the short cuts first, as they have the fewest possible places. */
static void
tag_cuts (TagLayout *layout, const InlayJob *job, const InlaySheet *sheet, const GArray *steps)
{
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (TagTarget));
  InlayRect extent = inlay_sheet_extent (job, sheet);

  for (guint i = 0; i < steps->len; i++)
    {
      InlayCut cut = g_array_index (steps, InlaySawStep, i).cut;
      gboolean rips = cut.axis == INLAY_AXIS_Y;
      InlayLength at =
          CLAMP (cut.at + job->cutting.kerf / 2, 0, rips ? extent.width : extent.length);
      InlayRect rect = rips ? (InlayRect){ cut.from, at, cut.to - cut.from, 0 }
                            : (InlayRect){ at, cut.from, 0, cut.to - cut.from };
      TagTarget line = { i + 1, rect, middle_of (rect) };

      if (clip_to_viewport (layout, &line.shown))
        g_array_append_val (lines, line);
    }
  g_array_sort (lines, compare_lengths);

  /* Among pieces that are too small to tell apart, a cut's number would only hide them. */
  gboolean too_crowded = layout->result->crowded->len > MAX_PIECE_TAGS;

  for (guint i = 0; i < lines->len; i++)
    {
      const TagTarget *line = &g_array_index (lines, TagTarget, i);
      InlayBox box = inlay_view_box (&layout->view, line->shown);
      InlayBox start = { box.x + MIN (box.width / 2, LEAD_IN),
                         box.y + box.height - MIN (box.height / 2, LEAD_IN) };

      if ((!too_crowded
           && (tag_cut (layout, line->number, box, 0) || tag_cut (layout, line->number, box, NUDGE)
               || tag_cut (layout, line->number, box, -NUDGE)))
          || !is_in_viewport (layout, line->middle)
          || g_array_index (steps, InlaySawStep, line->number - 1).is_trim)
        continue;
      g_array_append_val (layout->result->crowded, line->middle);
      if (!too_crowded)
        inlay_occupancy_grid_mark (layout->wanted, inlay_box_inset (start, -TAG_HEIGHT / 2));
    }
}

/* Places a panel's letter with its middle `margin` inside the panel, as near as there is room to
 * the number of its first cut. */
static gboolean
tag_panel (TagLayout *layout, const InlaySawStep *step, InlayBox number, double margin)
{
  static const InlaySurfacePoint directions[] = { { 1, 0 }, { -1, 0 }, { 0, -1 }, { 0, 1 } };
  Tag tag = new_tag (layout->painter, step->picks_up, INLAY_TAG_PANEL);
  InlayBox panel = inlay_box_inset (inlay_view_box (&layout->view, step->panel), margin);
  /* The directions along the cut come first. */
  guint first = step->cut.axis == INLAY_AXIS_Y ? 0 : 2;

  for (guint distance = 0; distance <= MAX_LETTER_DISTANCE; distance += SEARCH_STEP)
    for (guint i = 0; i < G_N_ELEMENTS (directions); i++)
      {
        InlaySurfacePoint direction = directions[(first + i) % G_N_ELEMENTS (directions)];
        double x = number.x + number.width / 2 + distance * direction.x;
        double y = number.y + number.height / 2 + distance * direction.y;

        if (x > panel.x && x < panel.x + panel.width && y > panel.y && y < panel.y + panel.height
            && try_tag (layout, tag, x, y))
          return TRUE;
      }
  return FALSE;
}

static void
tag_panels (TagLayout *layout, const GArray *steps)
{
  for (guint i = 0, n_tags = layout->result->tags->len; i < n_tags; i++)
    {
      Tag tag = g_array_index (layout->result->tags, Tag, i);

      if (tag.kind != INLAY_TAG_CUT)
        continue;

      const InlaySawStep *step = &g_array_index (steps, InlaySawStep, tag.number - 1);

      /* A letter on the panel's edge could be the neighbour's, so that is the second choice. */
      if (step->picks_up > 0 && !tag_panel (layout, step, tag.box, TAG_HEIGHT / 2))
        tag_panel (layout, step, tag.box, 0);
    }
}

/* Drops the names of narrow pieces where cuts lack room. Returns whether it dropped any. */
static gboolean
drop_names (TagLayout *layout, const InlayJob *job, const InlaySheet *sheet)
{
  gboolean made = FALSE;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      InlayPlacement *placement = inlay_sheet_placement (sheet, i);
      InlayBox box = inlay_view_box (&layout->view, inlay_placement_rect (job, placement));

      if (MIN (box.width, box.height) < MAX_NUMBER_ONLY_SIDE
          && inlay_occupancy_grid_is_marked (layout->wanted, box))
        made |= g_hash_table_add (layout->result->number_only, placement);
    }
  return made;
}

InlayTags
inlay_tags_place (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                  const GArray *steps, InlayRect viewport, double scale)
{
  InlayTags result = { g_array_new (FALSE, FALSE, sizeof (Tag)), g_hash_table_new (NULL, NULL),
                       g_array_new (FALSE, FALSE, sizeof (InlayCorner)) };
  InlayView view = { -viewport.x * scale, (viewport.y + viewport.width) * scale, scale };
  InlayBox bounds = inlay_box_inset (inlay_view_box (&view, viewport), -INLAY_TAG_OVERHANG);

  for (guint round = 1;; round++)
    {
      g_autofree InlayOccupancyGrid *grid = inlay_occupancy_grid_new (bounds);
      g_autofree InlayOccupancyGrid *wanted = inlay_occupancy_grid_new (bounds);
      TagLayout layout = { painter, &result, viewport, view, grid, wanted };

      g_array_set_size (result.tags, 0);
      g_array_set_size (result.crowded, 0);
      mark_texts (&layout, job, sheet);
      tag_small_pieces (&layout, job, sheet);
      tag_cuts (&layout, job, sheet, steps);
      tag_panels (&layout, steps);
      if (result.crowded->len == 0 || round == MAX_ROUNDS || !drop_names (&layout, job, sheet))
        return result;
    }
}

void
inlay_tags_clear (InlayTags *tags)
{
  g_array_unref (tags->tags);
  g_hash_table_unref (tags->number_only);
  g_array_unref (tags->crowded);
}

static void
draw_tag (InlayPainter *painter, Tag tag, InlaySurfacePoint corner)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = { corner.x + tag.box.x, corner.y + tag.box.y, tag.box.width, tag.box.height };
  InlaySurfacePoint middle = { box.x + box.width / 2, box.y + box.height / 2 };
  InlaySurfacePoint target = { corner.x + tag.target.x, corner.y + tag.target.y };
  InlayPen pen = { tag.kind == INLAY_TAG_CUT ? style->paper : style->ink, style->line_width };
  g_autofree char *text = tag_text (&tag);

  switch (tag.kind)
    {
    case INLAY_TAG_CUT:
      inlay_paint_pill (painter, box, style->ink, pen);
      break;
    case INLAY_TAG_PANEL:
      pen.width *= 2;
      inlay_paint_framed_box (painter, inlay_box_inset (box, pen.width / 2), style->paper, pen);
      break;
    case INLAY_TAG_PIECE:
      inlay_paint_line (painter, middle.x, middle.y, target.x, target.y, pen);
      inlay_paint_circle (painter, target, 2 * style->line_width, style->ink, INLAY_NO_PEN);
      inlay_paint_framed_box (painter, box, style->paper, pen);
      break;
    }
  inlay_paint_text (painter, text, middle.x, middle.y, tag_font (style, tag.kind));
}

void
inlay_tags_draw (InlayPainter *painter, const InlayTags *tags, InlaySurfacePoint corner)
{
  for (guint i = 0; i < tags->tags->len; i++)
    draw_tag (painter, g_array_index (tags->tags, Tag, i), corner);
}

void
inlay_draw_legend_tag (InlayPainter *painter, InlayTagKind kind, guint number,
                       InlaySurfacePoint middle)
{
  Tag tag = new_tag (painter, number, kind);

  centre_tag (&tag, 0, 0);
  draw_tag (painter, tag, middle);
}
