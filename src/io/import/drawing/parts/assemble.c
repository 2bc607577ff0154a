/* The contours are taken from the largest to the smallest, so that whatever could hold one has been
 * decided before it. */

#include "io/import/drawing/parts/assemble.h"

#include "io/import/drawing/parts/relation.h"
#include "io/import/drawing/parts/repair.h"

/* An open line is meant as an outline if its gap is at most this share of its length, as when a
 * square lacks a side. Within a part it may be an engraved letter, so the share is less there. */
#define MAX_OUTLINE_GAP 0.34
#define MAX_HOLE_GAP 0.05
/* A contour that crosses an outline is a part too if it has this share of that outline's area. */
#define MIN_OVERLAPPING_SHARE 0.25
/* Of two contours that coincide, a stroked or a cut one counts as this much larger, and so wins. */
#define PREFERENCE 1e-3
/* A rectangle may be a frame if this many of its holes have islands, or if it is as large as a
 * sheet and holds this many contours of another style. */
#define MIN_FRAMED_PARTS 2
#define MIN_SHEET_AREA (0.15 * INLAY_METRE * INLAY_METRE)

typedef enum
{
  UNDECIDED,
  OUTLINE,
  HOLE,
  MARK,
  BROKEN, /* It would be an outline, and what lies in it is left out with it. */
  DROPPED,
} Kind;

typedef struct Item Item;
struct Item
{
  InlayFigure *figure;
  double area;     /* This is 0 for a figure that can be neither an outline nor a hole. */
  double rank;     /* The items are decided by falling rank. */
  gboolean faulty; /* It is open or crosses itself. */
  InlayPoint crossing;
  Kind kind;
  Item *owner;     /* This is the outline of a hole or a mark. */
  guint n_filled;  /* This counts an outline's holes with islands, or a hole's islands. */
  guint n_foreign; /* This counts the contours in an outline that only their style makes marks. */
  guint part;      /* This is an outline's index among the parts. */
  InlayBoxTree *tree;
};

typedef struct
{
  Item *items;
  InlayBoxTree *tree; /* This has the boxes of the items that have an area, which come first. */
  GArray *broken;
  InlayPartsTally *tally;
} Assembly;

static gboolean
is_cut (const InlayFigure *figure)
{
  return figure->path.mark.text == NULL && figure->role != INLAY_PATH_ROLE_MARK
         && figure->role != INLAY_PATH_ROLE_NAME;
}

static double
gap_share (const InlayMark *mark)
{
  InlaySegment gap = inlay_contour_segment (mark->vertices, mark->vertices->len - 1);

  return inlay_point_distance (gap.from, gap.to) / inlay_contour_length (mark->vertices, FALSE);
}

static Item
measure (InlayFigure *figure, InlayPartsTally *tally)
{
  InlayMark *mark = &figure->path.mark;
  Item item = { figure, .faulty = !mark->closed };
  g_autoptr (GArray) contour = NULL;
  InlayBounds box;

  if (!is_cut (figure) || !(mark->closed || gap_share (mark) <= MAX_OUTLINE_GAP))
    return item;
  contour = g_array_ref (mark->vertices);
  item.faulty = !mark->closed || !inlay_contour_repair (&contour, &item.crossing, tally);
  box = inlay_contour_bounds (contour, TRUE);
  /* The two halves of a figure of eight cancel, so half its box stands in for its area. */
  item.area =
      item.faulty && mark->closed ? (box.high.x - box.low.x) * (box.high.y - box.low.y) / 2 : 0;
  item.area = fmax (item.area, fabs (inlay_contour_signed_area (contour)));
  if (item.area <= INLAY_DRAWING_TOUCH / 2 * inlay_contour_length (contour, TRUE))
    return (Item){ figure };
  item.rank =
      item.area
      * (1 + PREFERENCE * (2 * (figure->role == INLAY_PATH_ROLE_CUT) + !figure->path.fill_only));
  /* An open copy of a closed contour must not take its place. */
  item.rank *= item.faulty ? 1 - 4 * PREFERENCE : 1;
  if (!item.faulty)
    {
      g_array_unref (mark->vertices);
      mark->vertices = g_steal_pointer (&contour);
    }
  return item;
}

static int
compare_ranks (const void *a, const void *b)
{
  const Item *p = a, *q = b;

  return (p->rank < q->rank) - (p->rank > q->rank);
}

static int
compare_orders (const void *a, const void *b)
{
  guint p = (*(Item *const *) a)->figure->order, q = (*(Item *const *) b)->figure->order;

  return (p > q) - (p < q);
}

static void
add_broken (Assembly *assembly, const Item *item)
{
  const InlayMark *mark = &item->figure->path.mark;
  InlaySegment gap = inlay_contour_segment (mark->vertices, mark->vertices->len - 1);
  InlayBrokenOutline broken = {
    .vertices = g_array_ref (mark->vertices),
    .crosses = mark->closed,
    .ends = { mark->closed ? item->crossing : gap.to, mark->closed ? item->crossing : gap.from },
  };

  g_array_append_val (assembly->broken, broken);
}

/* Tells whether the item is cut together with the outline or hole. */
static gboolean
is_cut_with (const Item *item, const Item *contour)
{
  return is_cut (item->figure)
         && (item->figure->role == INLAY_PATH_ROLE_CUT
             || item->figure->role == INLAY_PATH_ROLE_STOCK
             || item->figure->path.style == contour->figure->path.style);
}

static Kind
assign_to (Item *item, Item *contour, Kind kind)
{
  item->owner = contour->kind == HOLE ? contour->owner : contour;
  return kind;
}

/* Decides on an item that has some of its length within an outline. */
static Kind
decide_within (Assembly *assembly, Item *item, Item *outline, InlayRelation relation)
{
  const InlayMark *mark = &item->figure->path.mark;

  assembly->tally->n_divided +=
      item->figure->divides && !mark->closed && is_cut_with (item, outline);
  if (item->area == 0)
    return assign_to (item, outline, MARK);
  if (!is_cut_with (item, outline))
    {
      assembly->tally->n_other_style += mark->closed;
      outline->n_foreign += mark->closed;
    }
  else if (item->faulty)
    {
      if (mark->closed || gap_share (mark) <= MAX_HOLE_GAP)
        add_broken (assembly, item);
    }
  else if (!relation.touches)
    return assign_to (item, outline, HOLE);
  else if (relation.outside && item->area >= MIN_OVERLAPPING_SHARE * outline->area)
    {
      assembly->tally->n_overlaps++;
      return OUTLINE;
    }
  else
    assembly->tally->n_edge_marks++;
  return assign_to (item, outline, MARK);
}

/* Decides on an item that lies on no part. `touched` is a contour that it touches, or NULL. */
static Kind
decide_alone (Assembly *assembly, Item *item, Item *touched, gboolean in_hole)
{
  if (item->area > 0 && !item->faulty)
    return OUTLINE;
  if (item->area == 0 && item->figure->supposed)
    return DROPPED;
  if (item->area == 0 && touched != NULL)
    {
      /* A part that shares an edge with this one, or a dimension, could be drawn like this. */
      assembly->tally->n_edge_marks += is_cut_with (item, touched);
      return assign_to (item, touched, MARK);
    }
  if (item->faulty && is_cut (item->figure) && (item->area > 0 || !in_hole))
    add_broken (assembly, item);
  else if (item->figure->path.mark.closed && !in_hole)
    assembly->tally->n_unused++;
  else
    assembly->tally->n_strays += item->figure->role != INLAY_PATH_ROLE_NAME;
  return item->area > 0 ? BROKEN : DROPPED;
}

static Kind
decide (Assembly *assembly, Item *item)
{
  const GArray *near = inlay_tally_find (
      assembly->tally, assembly->tree, inlay_figure_bounds (item->figure), INLAY_DRAWING_TOUCH, 2);
  const Item *around = NULL; /* The item lies in a hole of this outline. */
  Item *touched = NULL;

  for (guint i = near->len; i-- > 0;)
    {
      Item *other = &assembly->items[g_array_index (near, guint, i)];
      const GArray *contour = other->figure->path.mark.vertices;
      InlayRelation relation;

      if ((other->kind != OUTLINE && other->kind != HOLE && other->kind != BROKEN)
          || other == around)
        continue;
      if (other->tree == NULL)
        other->tree = inlay_box_tree_new_for_contour (contour, TRUE);
      relation = inlay_figure_relation (item->figure, contour, other->tree, assembly->tally);
      if (other->kind == BROKEN)
        {
          if (relation.outside || touched != NULL)
            continue;
          assembly->tally->n_strays++;
          return DROPPED;
        }
      if (!relation.inside && !relation.outside)
        {
          gboolean doubled =
              is_cut_with (item, other) || (is_cut (item->figure) && item->figure->path.fill_only);

          assembly->tally->n_doubled += doubled;
          return doubled ? DROPPED : assign_to (item, other, MARK);
        }
      touched = touched == NULL && relation.touches ? other : touched;
      if (other->kind == HOLE && !relation.outside)
        {
          other->owner->n_filled += item->area > 0 && other->n_filled++ == 0;
          around = other->owner;
          if (!relation.touches)
            break;
        }
      else if (other->kind == OUTLINE && relation.inside)
        {
          relation.touches |= touched != NULL;
          return decide_within (assembly, item, other, relation);
        }
    }
  return decide_alone (assembly, item, touched, around != NULL);
}

static void
add_to_part (const Item *item, InlayFoundPart *part)
{
  const InlayMark *mark = &item->figure->path.mark;

  if (item->kind == HOLE)
    inlay_shape_add_hole (part->shape, g_array_ref (mark->vertices));
  else if (item->figure->role != INLAY_PATH_ROLE_NAME)
    inlay_shape_add_mark (part->shape, mark);
  else if (mark->text != NULL)
    {
      g_free (part->name);
      part->name = g_strdup (mark->text);
    }
}

static gboolean
may_be_frame (const Item *outline)
{
  return outline->figure->path.mark.vertices->len == 4
         && outline->figure->role == INLAY_PATH_ROLE_AUTO
         && (outline->n_filled >= MIN_FRAMED_PARTS
             || (outline->n_foreign >= MIN_FRAMED_PARTS && outline->area >= MIN_SHEET_AREA));
}

static void
collect_parts (const Assembly *assembly, guint n_items, GArray *parts)
{
  g_autoptr (GPtrArray) ordered = g_ptr_array_new ();

  for (guint i = 0; i < n_items; i++)
    g_ptr_array_add (ordered, &assembly->items[i]);
  g_ptr_array_sort (ordered, compare_orders);
  for (guint i = 0; i < n_items; i++)
    {
      Item *item = ordered->pdata[i];
      const InlayDrawingPath *path = &item->figure->path;

      if (item->kind != OUTLINE)
        continue;
      item->part = parts->len;
      g_array_append_vals (
          parts,
          &((InlayFoundPart){ g_strdup (path->name), 1,
                              inlay_shape_new (g_array_ref (path->mark.vertices)) }),
          1);
      assembly->tally->n_frames += may_be_frame (item);
    }
  for (guint i = 0; i < n_items; i++)
    {
      const Item *item = ordered->pdata[i];

      if (item->owner != NULL && !item->figure->supposed)
        add_to_part (item, &g_array_index (parts, InlayFoundPart, item->owner->part));
    }
}

void
inlay_figures_assemble (GArray *figures, GArray *parts, GArray *broken, InlayPartsTally *tally)
{
  g_autoptr (GArray) items = g_array_sized_new (FALSE, FALSE, sizeof (Item), figures->len);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));
  g_autoptr (InlayBoxTree) tree = NULL;
  Assembly assembly = { .broken = broken, .tally = tally };

  for (guint i = 0; i < figures->len && inlay_tally_spend (tally, 0); i++)
    {
      Item item = measure (&g_array_index (figures, InlayFigure, i), tally);

      g_array_append_val (items, item);
    }
  g_array_sort (items, compare_ranks);
  assembly.items = (Item *) (gpointer) items->data;
  for (guint i = 0; i < items->len && assembly.items[i].area > 0; i++)
    {
      InlayBounds box = inlay_figure_bounds (assembly.items[i].figure);

      g_array_append_val (boxes, box);
    }
  assembly.tree = tree = inlay_box_tree_new (boxes);
  for (guint i = 0; i < items->len; i++)
    assembly.items[i].kind = decide (&assembly, &assembly.items[i]);
  collect_parts (&assembly, items->len, parts);
  for (guint i = 0; i < items->len; i++)
    inlay_box_tree_free (assembly.items[i].tree);
}
