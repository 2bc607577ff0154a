#include "io/import/drawing/parts/equal.h"

#include <string.h>

/* Equal parts differ in the length of their lines by at most this, plus this share of it. */
#define LENGTH_SLACK (4 * INLAY_DRAWING_TOUCH)
#define LENGTH_SHARE 1e-4
/* Equal texts differ by at most this many degrees. */
#define ANGLE_SLACK 0.1
/* Measuring a segment against a point takes about this many small steps. */
#define WORK_PER_SEGMENT 8

/* These measures of a part do not depend on where it lies, but for its centre. */
typedef struct
{
  InlayFoundPart *part;
  guint hash;        /* This covers the numbers of holes and marks, and the marks' strings. */
  double length;     /* This is that of the outline. */
  double all_length; /* This includes the holes and marks. */
  InlayPoint centre; /* This is the centre of gravity of the outline as a wire. */
  GArray
      *landmarks;  /* These InlayPoint items, seen from the centre, show how the part is turned. */
  GArray *strokes; /* These and their tree are made when they are first needed. */
  InlayBoxTree *tree;
  double
      turn; /* Until the end, the part's turns count from a copy that is turned this much less. */
} Profile;

/* A segment of a part. That of a text has no length. */
typedef struct
{
  InlaySegment segment;
  const InlayMark *mark; /* This is NULL for the outline and the holes. */
} Stroke;

static InlayPoint
wire_centre (const GArray *vertices, gboolean closed)
{
  InlayPoint first = inlay_contour_segment (vertices, 0).from, sum = { 0, 0 };
  double total = 0;

  for (guint i = 0; i < inlay_contour_n_segments (vertices, closed); i++)
    {
      InlaySegment s = inlay_contour_segment (vertices, i);
      InlayPoint chord = inlay_segment_point (&(InlaySegment){ s.from, s.to, 0 }, 0.5),
                 top = inlay_segment_point (&s, 0.5);
      double length = inlay_segment_length (&s), half = 2 * atan (fabs (s.bulge));
      /* The centre of an arc lies this share of the way from its chord to its top. */
      double share = half < 1e-3 ? 2.0 / 3 : (sin (half) / half - cos (half)) / (1 - cos (half));

      sum.x += length * (chord.x + share * (top.x - chord.x) - first.x);
      sum.y += length * (chord.y + share * (top.y - chord.y) - first.y);
      total += length;
    }
  return total > 0 ? (InlayPoint){ first.x + sum.x / total, first.y + sum.y / total } : first;
}

static void
add_landmark (Profile *profile, InlayPoint point)
{
  InlayPoint offset = { point.x - profile->centre.x, point.y - profile->centre.y };

  g_array_append_val (profile->landmarks, offset);
}

static void
add_vertices (Profile *profile, const GArray *vertices)
{
  for (guint i = 0; i < vertices->len; i++)
    add_landmark (profile, inlay_contour_segment (vertices, i).from);
}

/* The vertices of a circle can be anywhere on it, so its centre is taken instead. */
static void
add_contour (Profile *profile, const GArray *vertices, gboolean closed)
{
  double length = inlay_contour_length (vertices, closed);

  profile->all_length += length;
  if (closed
      && 4 * G_PI * fabs (inlay_contour_signed_area (vertices)) > (1 - 1e-7) * length * length)
    add_landmark (profile, wire_centre (vertices, TRUE));
  else
    add_vertices (profile, vertices);
}

static Profile
make_profile (InlayFoundPart *part)
{
  const InlayShape *shape = part->shape;
  Profile profile = {
    .part = part,
    .hash = shape->holes->len + 65599 * shape->marks->len,
    .length = inlay_contour_length (shape->outline, TRUE),
    .centre = wire_centre (shape->outline, TRUE),
    .landmarks = g_array_new (FALSE, FALSE, sizeof (InlayPoint)),
  };

  part->turns = g_array_new (FALSE, TRUE, sizeof (double));
  g_array_set_size (part->turns, 1);
  add_contour (&profile, shape->outline, TRUE);
  for (guint i = 0; i < shape->holes->len; i++)
    add_contour (&profile, shape->holes->pdata[i], TRUE);
  for (guint i = 0; i < shape->marks->len; i++)
    {
      const InlayMark *mark = &g_array_index (shape->marks, InlayMark, i);

      add_contour (&profile, mark->vertices, mark->closed);
      profile.hash += g_str_hash (mark->layer) + g_str_hash (mark->colour)
                      + (mark->text != NULL ? g_str_hash (mark->text) : 0);
    }
  return profile;
}

static void
clear_strokes (Profile *profile)
{
  g_clear_pointer (&profile->strokes, g_array_unref);
  g_clear_pointer (&profile->tree, inlay_box_tree_free);
}

static void
clear_profile (gpointer data)
{
  clear_strokes (data);
  g_array_unref (((Profile *) data)->landmarks);
}

static void
add_strokes (GArray *strokes, const GArray *vertices, const InlayMark *mark)
{
  for (guint i = 0; i < MAX (1, inlay_contour_n_segments (vertices, mark == NULL || mark->closed));
       i++)
    {
      Stroke stroke = { inlay_contour_segment (vertices, i), mark };

      g_array_append_val (strokes, stroke);
    }
}

static void
need_strokes (Profile *profile)
{
  const InlayShape *shape = profile->part->shape;
  g_autoptr (GArray) boxes = NULL;

  if (profile->strokes != NULL)
    return;
  profile->strokes = g_array_new (FALSE, FALSE, sizeof (Stroke));
  add_strokes (profile->strokes, shape->outline, NULL);
  for (guint i = 0; i < shape->holes->len; i++)
    add_strokes (profile->strokes, shape->holes->pdata[i], NULL);
  for (guint i = 0; i < shape->marks->len; i++)
    {
      const InlayMark *mark = &g_array_index (shape->marks, InlayMark, i);

      add_strokes (profile->strokes, mark->vertices, mark);
    }
  boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));
  for (guint i = 0; i < profile->strokes->len; i++)
    {
      InlayBounds box = inlay_segment_bounds (&g_array_index (profile->strokes, Stroke, i).segment);

      g_array_append_val (boxes, box);
    }
  profile->tree = inlay_box_tree_new (boxes);
}

static gboolean
marks_agree (const InlayMark *a, const InlayMark *b, double degrees)
{
  if (a == NULL || b == NULL)
    return a == b;
  return strcmp (a->layer, b->layer) == 0 && strcmp (a->colour, b->colour) == 0
         && g_strcmp0 (a->text, b->text) == 0
         && (a->text == NULL
             || (fabs (a->text_height - b->text_height) <= INLAY_DRAWING_TOUCH
                 && fabs (remainder (a->text_angle + degrees - b->text_angle, 360))
                        <= ANGLE_SLACK));
}

/* Tells whether every stroke of `a`, once turned, lies on a like stroke of `b`. */
static gboolean
lies_on (const Profile *a, const Profile *b, double degrees, InlayPartsTally *tally)
{
  InlayTransform transform = inlay_transform_compose (
      inlay_transform_compose (inlay_transform_translation (-a->centre.x, -a->centre.y),
                               inlay_transform_rotation (degrees)),
      inlay_transform_translation (b->centre.x, b->centre.y));

  for (guint i = 0; i < 3 * a->strokes->len; i++)
    {
      const Stroke *stroke = &g_array_index (a->strokes, Stroke, i / 3);
      InlayPoint point =
          inlay_transform_point (&transform, inlay_segment_point (&stroke->segment, i % 3 / 2.0));
      const GArray *near = inlay_tally_find (tally, b->tree, (InlayBounds){ point, point },
                                             INLAY_DRAWING_TOUCH, WORK_PER_SEGMENT);
      gboolean found = FALSE;

      for (guint k = 0; k < near->len && !found; k++)
        {
          const Stroke *other = &g_array_index (b->strokes, Stroke, g_array_index (near, guint, k));

          found = inlay_segment_point_distance (&other->segment, point) <= INLAY_DRAWING_TOUCH
                  && marks_agree (stroke->mark, other->mark, degrees);
        }
      if (!found)
        return FALSE;
    }
  return TRUE;
}

static gboolean
coincide (const Profile *a, const Profile *b, double degrees, InlayPartsTally *tally)
{
  return lies_on (a, b, degrees, tally) && lies_on (b, a, -degrees, tally);
}

static gboolean
lengths_agree (double a, double b)
{
  return fabs (a - b) <= LENGTH_SLACK + LENGTH_SHARE * a;
}

/* Each turn is tried that brings the farthest landmark of `a` onto one of `b`. */
static gboolean
are_equal (Profile *a, Profile *b, double *degrees, InlayPartsTally *tally)
{
  InlayPoint far = { 0, 0 };

  if (!lengths_agree (a->all_length, b->all_length)
      || !inlay_tally_spend (tally, 2 * ((gint64) a->landmarks->len + b->landmarks->len)))
    return FALSE;
  need_strokes (a);
  need_strokes (b);
  *degrees = 0;
  if (coincide (a, b, 0, tally))
    return TRUE;
  for (guint i = 0; i < a->landmarks->len; i++)
    {
      InlayPoint point = g_array_index (a->landmarks, InlayPoint, i);

      far = hypot (point.x, point.y) > hypot (far.x, far.y) ? point : far;
    }
  for (guint i = 0; i < b->landmarks->len; i++)
    {
      InlayPoint point = g_array_index (b->landmarks, InlayPoint, i);

      if (fabs (hypot (point.x, point.y) - hypot (far.x, far.y)) > INLAY_DRAWING_TOUCH)
        continue;
      *degrees = (atan2 (point.y, point.x) - atan2 (far.y, far.x)) * 180 / G_PI;
      if (coincide (a, b, *degrees, tally))
        return TRUE;
    }
  return FALSE;
}

static int
compare_profiles (const void *a, const void *b)
{
  const Profile *p = a, *q = b;

  if (p->hash != q->hash)
    return p->hash < q->hash ? -1 : 1;
  return (p->length > q->length) - (p->length < q->length);
}

/* Moves the quantity of `other` to the part of `kept`, or both to whichever was drawn first.
 * `other` is a single copy, which is turned by `degrees` against `kept`. */
static void
merge (Profile *kept, Profile *other, double degrees)
{
  GArray *turns = g_steal_pointer (&kept->part->turns);

  other->turn = kept->turn + degrees;
  g_array_append_val (turns, other->turn);
  g_clear_pointer (&other->part->turns, g_array_unref);
  if (other->part < kept->part)
    {
      Profile swapped = *kept;

      *kept = *other;
      *other = swapped;
    }
  kept->part->turns = turns;
  kept->part->quantity += other->part->quantity;
  other->part->quantity = 0;
  if (kept->part->name == NULL)
    kept->part->name = g_steal_pointer (&other->part->name);
  clear_strokes (other);
}

void
inlay_parts_count_equal (GArray *parts, InlayPartsTally *tally)
{
  g_autoptr (GArray) profiles = g_array_new (FALSE, FALSE, sizeof (Profile));
  g_autoptr (GPtrArray) distinct = g_ptr_array_new ();
  /* Comparing is given up rather than failing, since equal parts are right in rows of their own. */
  InlayPartsTally own = { .work = tally->work };

  g_array_set_clear_func (profiles, clear_profile);
  for (guint i = 0; i < parts->len; i++)
    {
      Profile profile = make_profile (&g_array_index (parts, InlayFoundPart, i));

      g_array_append_val (profiles, profile);
    }
  g_array_sort (profiles, compare_profiles);
  for (guint i = 0; i < profiles->len && inlay_tally_spend (&own, 0); i++)
    {
      Profile *profile = &g_array_index (profiles, Profile, i), *equal = NULL;
      double degrees = 0;

      for (guint k = distinct->len; k-- > 0 && equal == NULL && inlay_tally_spend (&own, 1);)
        {
          Profile *other = distinct->pdata[k];

          if (other->hash != profile->hash || !lengths_agree (other->length, profile->length))
            break;
          equal = are_equal (other, profile, &degrees, &own) ? other : NULL;
        }
      if (equal != NULL)
        merge (equal, profile, degrees);
      else
        g_ptr_array_add (distinct, profile);
    }
  for (guint i = 0; i < distinct->len; i++)
    {
      const Profile *profile = distinct->pdata[i];

      for (guint k = 0; k < profile->part->turns->len; k++)
        g_array_index (profile->part->turns, double, k) -= profile->turn;
    }
}
