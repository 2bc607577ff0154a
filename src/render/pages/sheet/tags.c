#include "render/pages/sheet/tags.h"

#include "render/pages/sheet/occupancy-grid.h"
#include "render/plan/draw-sheet.h"

#define TAG_HEIGHT 10.5
#define TAG_PADDING 1.5
/* A cut's number stands this far from its start, so that it is not taken for a neighbour's. */
#define LEAD_IN 13
#define SEARCH_STEP 2
/* Off the line, but still on top of it. */
#define NUDGE 3
/* More tags for small pieces than this make a thicket, and an enlargement serves better. */
#define MAX_PIECE_TAGS 16
#define LEADER_LENGTH 6
/* A narrower piece gives up its name for the number of a cut beside it. */
#define WIDEST_TERSE 40
#define MAX_ROUNDS 3

typedef struct
{
  InlayBox box;
  guint number;
  gboolean of_piece;
  InlaySurfacePoint target; /* in that piece */
} Tag;

typedef struct
{
  InlayPainter *painter;
  InlayTags *result;
  InlayRect window;
  InlayView view;
  InlayRoomMap *map;
  InlayRoomMap *wanted; /* where cuts would have their numbers, but found no room */
} Placing;

static InlayFont
tag_font (const InlayStyle *style, gboolean of_piece)
{
  return (InlayFont){ style->least_text_size, of_piece ? style->ink : style->paper, TRUE,
                      .anchor_x = 0.5, .anchor_y = 0.5 };
}

static char *
tag_text (const Tag *tag)
{
  return g_strdup_printf (tag->of_piece ? "#%u" : "%u", tag->number);
}

static Tag
new_tag (InlayPainter *painter, guint number, gboolean of_piece)
{
  Tag tag = { .number = number, .of_piece = of_piece };
  g_autofree char *text = tag_text (&tag);
  double width = inlay_text_width (painter, text, tag_font (inlay_painter_style (painter), FALSE));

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
try_tag (Placing *placing, Tag tag, double x, double y)
{
  centre_tag (&tag, x, y);
  if (!inlay_room_map_is_free (placing->map, tag.box))
    return FALSE;

  inlay_room_map_take (placing->map, inlay_box_inset (tag.box, -0.5));
  g_array_append_val (placing->result->tags, tag);
  return TRUE;
}

void
inlay_tags_draw_ground (InlayPainter *painter, const InlayTags *tags, const InlayJob *job,
                        const InlaySheet *sheet, const InlayView *view)
{
  inlay_draw_stock (painter, job, inlay_job_stock (job, sheet->stock),
                    inlay_sheet_extent (job, sheet).length, view);
  inlay_draw_offcuts (painter, job, sheet, view);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);
      InlayPieceFlags style = g_hash_table_contains (tags->terse, placement)
                                  ? INLAY_PIECE_TERSE
                                  : INLAY_PIECE_DIMENSIONED;

      inlay_draw_piece (painter, job, placement->piece,
                        inlay_view_box (view, inlay_placement_rect (job, placement)),
                        placement->rotated, INLAY_PIECE_NUMBERED | style);
    }
}

static void
take_texts (Placing *placing, const InlayJob *job, const InlaySheet *sheet)
{
  g_autoptr (GArray) claims = g_array_new (FALSE, FALSE, sizeof (InlayBox));

  inlay_painter_begin_dry (placing->painter, inlay_view_box (&placing->view, placing->window),
                           inlay_style_get (INLAY_THEME_PRINT));
  inlay_painter_record_claims (placing->painter, claims);
  inlay_tags_draw_ground (placing->painter, placing->result, job, sheet, &placing->view);
  inlay_painter_record_claims (placing->painter, NULL);
  for (guint i = 0; i < claims->len; i++)
    inlay_room_map_take (placing->map, g_array_index (claims, InlayBox, i));
}

/* The part of a rectangle that is in the window, which may be a mere line. */
static gboolean
find_in_window (const Placing *placing, InlayRect *rect)
{
  InlayRect window = placing->window;
  InlayLength right = MIN (rect->x + rect->length, window.x + window.length);
  InlayLength top = MIN (rect->y + rect->width, window.y + window.width);

  rect->x = MAX (rect->x, window.x);
  rect->y = MAX (rect->y, window.y);
  rect->length = right - rect->x;
  rect->width = top - rect->y;
  return rect->length >= 0 && rect->width >= 0 && rect->length + rect->width > 0;
}

static InlayCorner
middle_of (InlayRect rect)
{
  return (InlayCorner){ rect.x + rect.length / 2, rect.y + rect.width / 2 };
}

/* Whatever spans several windows is the concern of the one that has its middle. */
static gboolean
is_ours (const Placing *placing, InlayCorner middle)
{
  return inlay_rect_contains (&placing->window, &(InlayRect){ middle.x, middle.y, 0, 0 });
}

/* Beside the piece, with a line to it: at its middle if that is free, or else along it. */
static gboolean
tag_piece (Placing *placing, guint number, InlayBox box)
{
  static const double shares[] = { 0.5, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95 };
  Tag tag = new_tag (placing->painter, number, TRUE);
  gboolean tall = box.height > box.width;
  double reach = LEADER_LENGTH + (tall ? box.width + tag.box.width : box.height + TAG_HEIGHT) / 2;

  for (guint i = 0; i < 2 * G_N_ELEMENTS (shares); i++)
    {
      double offset = i % 2 == 0 ? reach : -reach;

      tag.target = (InlaySurfacePoint){ box.x + box.width * (tall ? 0.5 : shares[i / 2]),
                                        box.y + box.height * (tall ? shares[i / 2] : 0.5) };
      if (try_tag (placing, tag, tag.target.x + (tall ? offset : 0),
                   tag.target.y - (tall ? 0 : offset)))
        {
          inlay_room_map_take (placing->map,
                               inlay_box_inset ((InlayBox){ tag.target.x, tag.target.y }, -2));
          return TRUE;
        }
    }
  return FALSE;
}

typedef struct
{
  guint number;
  InlayRect shown;
  InlayCorner middle; /* of the whole */
} Subject;

static void
tag_small_pieces (Placing *placing, const InlayJob *job, const InlaySheet *sheet)
{
  g_autoptr (GArray) small = g_array_new (FALSE, FALSE, sizeof (Subject));

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPlacement *placement = inlay_sheet_placement (sheet, i);
      InlayRect rect = inlay_placement_rect (job, placement);
      Subject piece = { placement->piece + 1, rect, middle_of (rect) };

      if (is_ours (placing, piece.middle) && find_in_window (placing, &piece.shown)
          && inlay_piece_number_scale (placing->painter, job, placement->piece, piece.shown)
                 > placing->view.scale)
        g_array_append_val (small, piece);
    }

  for (guint i = 0; i < small->len; i++)
    {
      const Subject *piece = &g_array_index (small, Subject, i);

      if (small->len > MAX_PIECE_TAGS
          || !tag_piece (placing, piece->number, inlay_view_box (&placing->view, piece->shown)))
        g_array_append_val (placing->result->crowded, piece->middle);
    }
}

/* On the line, or `aside` from it. */
static gboolean
tag_cut (Placing *placing, guint number, InlayBox line, double aside)
{
  Tag tag = new_tag (placing->painter, number, FALSE);
  double length = line.width + line.height, end_gap = MIN (TAG_HEIGHT / 2, length / 2);
  double best = MIN (LEAD_IN, length / 2);

  for (guint i = 0; i <= 2 * length / SEARCH_STEP; i++)
    {
      double along = best + (i % 2 == 0 ? 0.5 * i : -0.5 * (i + 1)) * SEARCH_STEP;

      if (along >= end_gap && along <= length - end_gap
          && try_tag (placing, tag, line.x + (line.width * along + line.height * aside) / length,
                      line.y + line.height - (line.height * along + line.width * aside) / length))
        return TRUE;
    }
  return FALSE;
}

static int
compare_lengths (gconstpointer first, gconstpointer second)
{
  const InlayRect *a = &((const Subject *) first)->shown, *b = &((const Subject *) second)->shown;

  return (a->length + a->width > b->length + b->width)
         - (a->length + a->width < b->length + b->width);
}

/* The short cuts first, as they have the least choice. */
static void
tag_cuts (Placing *placing, const InlayJob *job, const InlaySheet *sheet, const GArray *steps)
{
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Subject));
  InlayRect extent = inlay_sheet_extent (job, sheet);

  for (guint i = 0; i < steps->len; i++)
    {
      InlayCut cut = g_array_index (steps, InlaySawStep, i).cut;
      gboolean rips = cut.axis == INLAY_AXIS_Y;
      InlayLength at =
          CLAMP (cut.at + job->cutting.kerf / 2, 0, rips ? extent.width : extent.length);
      InlayRect rect = rips ? (InlayRect){ cut.from, at, cut.to - cut.from, 0 }
                            : (InlayRect){ at, cut.from, 0, cut.to - cut.from };
      Subject line = { i + 1, rect, middle_of (rect) };

      if (find_in_window (placing, &line.shown))
        g_array_append_val (lines, line);
    }
  g_array_sort (lines, compare_lengths);

  /* Among pieces that are too small to tell apart, a cut's number would only hide them. */
  gboolean hopeless = placing->result->crowded->len > MAX_PIECE_TAGS;

  for (guint i = 0; i < lines->len; i++)
    {
      const Subject *line = &g_array_index (lines, Subject, i);
      InlayBox box = inlay_view_box (&placing->view, line->shown);
      InlayBox start = { box.x + MIN (box.width / 2, LEAD_IN),
                         box.y + box.height - MIN (box.height / 2, LEAD_IN) };

      if ((!hopeless
           && (tag_cut (placing, line->number, box, 0)
               || tag_cut (placing, line->number, box, NUDGE)
               || tag_cut (placing, line->number, box, -NUDGE)))
          || !is_ours (placing, line->middle)
          || g_array_index (steps, InlaySawStep, line->number - 1).is_trim)
        continue;
      g_array_append_val (placing->result->crowded, line->middle);
      if (!hopeless)
        inlay_room_map_take (placing->wanted, inlay_box_inset (start, -TAG_HEIGHT / 2));
    }
}

/* Returns whether any more pieces gave way. */
static gboolean
make_room (Placing *placing, const InlayJob *job, const InlaySheet *sheet)
{
  gboolean made = FALSE;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      InlayPlacement *placement = inlay_sheet_placement (sheet, i);
      InlayBox box = inlay_view_box (&placing->view, inlay_placement_rect (job, placement));

      if (MIN (box.width, box.height) < WIDEST_TERSE
          && inlay_room_map_is_taken (placing->wanted, box))
        made |= g_hash_table_add (placing->result->terse, placement);
    }
  return made;
}

InlayTags
inlay_tags_place (InlayPainter *painter, const InlayJob *job, const InlaySheet *sheet,
                  const GArray *steps, InlayRect window, double scale)
{
  InlayTags result = { g_array_new (FALSE, FALSE, sizeof (Tag)), g_hash_table_new (NULL, NULL),
                       g_array_new (FALSE, FALSE, sizeof (InlayCorner)) };
  InlayView view = { -window.x * scale, (window.y + window.width) * scale, scale };
  InlayBox bounds = inlay_box_inset (inlay_view_box (&view, window), -INLAY_TAG_OVERHANG);

  for (guint round = 1;; round++)
    {
      g_autofree InlayRoomMap *map = inlay_room_map_new (bounds);
      g_autofree InlayRoomMap *wanted = inlay_room_map_new (bounds);
      Placing placing = { painter, &result, window, view, map, wanted };

      g_array_set_size (result.tags, 0);
      g_array_set_size (result.crowded, 0);
      take_texts (&placing, job, sheet);
      tag_small_pieces (&placing, job, sheet);
      tag_cuts (&placing, job, sheet, steps);
      if (result.crowded->len == 0 || round == MAX_ROUNDS || !make_room (&placing, job, sheet))
        return result;
    }
}

void
inlay_tags_clear (InlayTags *tags)
{
  g_array_unref (tags->tags);
  g_hash_table_unref (tags->terse);
  g_array_unref (tags->crowded);
}

static void
draw_tag (InlayPainter *painter, Tag tag, InlaySurfacePoint corner)
{
  const InlayStyle *style = inlay_painter_style (painter);
  InlayBox box = { corner.x + tag.box.x, corner.y + tag.box.y, tag.box.width, tag.box.height };
  InlaySurfacePoint middle = { box.x + box.width / 2, box.y + box.height / 2 };
  InlaySurfacePoint target = { corner.x + tag.target.x, corner.y + tag.target.y };
  InlayPen pen = { tag.of_piece ? style->ink : style->paper, style->line_width };
  g_autofree char *text = tag_text (&tag);

  if (tag.of_piece)
    {
      inlay_paint_line (painter, middle.x, middle.y, target.x, target.y, pen);
      inlay_paint_circle (painter, target, 2 * style->line_width, style->ink, INLAY_NO_PEN);
      inlay_paint_framed_box (painter, box, style->paper, pen);
    }
  else
    inlay_paint_pill (painter, box, style->ink, pen);
  inlay_paint_text (painter, text, middle.x, middle.y, tag_font (style, tag.of_piece));
}

void
inlay_tags_draw (InlayPainter *painter, const InlayTags *tags, InlaySurfacePoint corner)
{
  for (guint i = 0; i < tags->tags->len; i++)
    draw_tag (painter, g_array_index (tags->tags, Tag, i), corner);
}

void
inlay_draw_cut_tag (InlayPainter *painter, guint number, InlaySurfacePoint middle)
{
  Tag tag = new_tag (painter, number, FALSE);

  centre_tag (&tag, 0, 0);
  draw_tag (painter, tag, middle);
}
