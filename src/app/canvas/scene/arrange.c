#include "app/canvas/scene/arrange.h"

#include <math.h>

#include "app/canvas/scene/flow.h"
#include "model/material/key.h"

/* Captions may take at most this share of a sheet's height. Without captions, sheets are PLAIN_GAP
 * of that height apart. */
#define MAX_CAPTION_ROOM 0.55
#define PLAIN_GAP 0.25
/* Rows are this many pixels apart, to hold a caption and a little space above it. */
#define ROW_GAP (INLAY_CAPTION_HEIGHT + 7)
#define N_GAP_PASSES 3

/* These pixels hold a caption such as "Bar 12 ×3" with its pin. The caption takes at most the given
 * share of the longest bar. */
#define BAR_CAPTION_PIXELS 104
#define MAX_BAR_CAPTION_ROOM 0.35
#define BAR_GAP 0.2            /* Bars are this share of their height apart. */
#define GROUP_PADDING 0.3      /* A group's margin is this share of its heading's room. */
#define TRAY_VISIBLE_SHARE 0.3 /* A tray beside the sheets shows this share of their width. */
/* Holding a layout compares every pair of sheets, and nobody draws among more than these. */
#define MAX_HELD_SHEETS 500

typedef struct
{
  InlayScene *scene;
  gboolean shows_groups, flows_tray;
  GPtrArray *members; /* Each group has a GArray with the indices of its sheets. */
  InlayBox *boxes;    /* This is scratch space for a box of each sheet and of the tray. */
  InlayBox *blocks;   /* Each group has a block, and the tray has the one after them. */
} Arrangement;

static void
find_groups (Arrangement *self)
{
  InlayScene *scene = self->scene;
  g_autoptr (GHashTable) numbers = inlay_material_table_new (NULL);
  g_autoptr (GHashTable) listed = inlay_material_table_new (NULL);

  g_array_set_size (scene->groups, 0);
  for (guint i = 0; i < scene->sheets->len; i++)
    {
      InlaySceneSheet *sheet = inlay_scene_sheet (scene, i);
      InlayMaterialKey key = inlay_stock_material_key (inlay_scene_stock (scene, i));
      guint number = GPOINTER_TO_UINT (g_hash_table_lookup (numbers, &key));

      if (number == 0)
        {
          g_array_append_vals (scene->groups, &(InlaySceneGroup){ .stock = sheet->stock }, 1);
          g_ptr_array_add (self->members, g_array_new (FALSE, FALSE, sizeof (guint)));
          number = scene->groups->len;
          g_hash_table_insert (numbers, inlay_material_key_dup (key), GUINT_TO_POINTER (number));
        }
      sheet->group = number - 1;
      g_array_append_val (self->members->pdata[sheet->group], i);
      self->shows_groups |= number > 1 || sheet->is_bar;
    }
  for (guint row = 0; self->shows_groups && row < scene->job->stock->len; row++)
    {
      InlayMaterialKey key = inlay_stock_material_key (inlay_job_stock (scene->job, row));
      guint number = GPOINTER_TO_UINT (g_hash_table_lookup (numbers, &key));

      if (g_hash_table_add (listed, inlay_material_key_dup (key)) && number > 0)
        inlay_scene_group (scene, number - 1)->tint = g_hash_table_size (listed) - 1;
    }
}

static InlaySceneSheet *
member_at (const Arrangement *self, const GArray *members, guint index)
{
  return inlay_scene_sheet (self->scene, g_array_index (members, guint, index));
}

/* Returns the sheet's box together with the room for its caption. */
static InlayBox
with_caption (const InlayScene *scene, const InlaySceneSheet *sheet)
{
  InlayBox box = sheet->box;

  if (sheet->is_bar)
    return (InlayBox){ box.x - scene->bar_caption_room, box.y,
                       box.width + round (1.5 * scene->bar_caption_room), box.height };
  return (InlayBox){ box.x, box.y - scene->caption_room, box.width,
                     box.height + scene->caption_room };
}

/* Bars fill each column from the top, as a list does. */
static void
stack_bars (const Arrangement *self, const GArray *members, double width)
{
  const InlayScene *scene = self->scene;
  double column = 0, pitch = ceil (scene->bar_height * (1 + BAR_GAP));
  guint n_rows;

  for (guint i = 0; i < members->len; i++)
    column = MAX (column, with_caption (scene, member_at (self, members, i)).width);
  n_rows = (guint) ceil (members->len / fmax (floor (width / column), 1));
  for (guint i = 0; i < members->len; i++)
    {
      guint column_index = i / n_rows;

      member_at (self, members, i)->box.x = column_index * column;
      member_at (self, members, i)->box.y = i % n_rows * pitch;
    }
}

/* With `with_tray`, the tray follows as if it were one more sheet. */
static void
flow_sheets (const Arrangement *self, const GArray *members, double width, gboolean with_tray)
{
  InlayScene *scene = self->scene;

  for (guint i = 0; i < members->len; i++)
    self->boxes[i] = member_at (self, members, i)->box;
  self->boxes[members->len] = scene->tray;
  inlay_flow_within (self->boxes, members->len + with_tray, round (scene->caption_room / 2),
                     scene->caption_room, width);
  for (guint i = 0; i < members->len; i++)
    member_at (self, members, i)->box = self->boxes[i];
  if (with_tray)
    scene->tray = self->boxes[members->len];
}

static void
frame_group (const Arrangement *self, guint group)
{
  const InlayScene *scene = self->scene;
  const GArray *members = self->members->pdata[group];
  double padding = round (GROUP_PADDING * scene->heading_room);
  InlayBox box = { 0 };

  for (guint i = 0; i < members->len; i++)
    box = inlay_box_union (box, with_caption (scene, member_at (self, members, i)));
  inlay_scene_group (scene, group)->box =
      (InlayBox){ box.x - padding, box.y - scene->heading_room, box.width + 2 * padding,
                  box.height + scene->heading_room + padding };
}

static void
move_group (const Arrangement *self, guint group, InlayBox to)
{
  const GArray *members = self->members->pdata[group];
  InlayBox *box = &inlay_scene_group (self->scene, group)->box;

  for (guint i = 0; i < members->len; i++)
    {
      member_at (self, members, i)->box.x += to.x - box->x;
      member_at (self, members, i)->box.y += to.y - box->y;
    }
  *box = to;
}

static InlayBox
find_bounds (const InlayScene *scene, gboolean with_tray)
{
  InlayBox bounds = with_tray ? scene->tray : (InlayBox){ 0 };

  for (guint i = 0; i < scene->sheets->len; i++)
    bounds = inlay_box_union (bounds, inlay_scene_sheet (scene, i)->box);
  for (guint i = 0; i < scene->groups->len; i++)
    bounds = inlay_box_union (bounds, inlay_scene_group (scene, i)->box);
  return bounds;
}

static InlayBox
flow_groups (gpointer data, double width)
{
  const Arrangement *self = data;
  InlayScene *scene = self->scene;
  guint n = scene->groups->len;
  double gap = round (GROUP_PADDING * scene->heading_room);

  if (!self->shows_groups && n == 1)
    {
      flow_sheets (self, self->members->pdata[0], width, self->flows_tray);
      return find_bounds (scene, self->flows_tray);
    }
  for (guint i = 0; i < n; i++)
    {
      if (member_at (self, self->members->pdata[i], 0)->is_bar)
        stack_bars (self, self->members->pdata[i], width);
      else
        flow_sheets (self, self->members->pdata[i], width, FALSE);
      frame_group (self, i);
      self->blocks[i] = inlay_scene_group (scene, i)->box;
    }
  self->blocks[n] = (InlayBox){ 0, 0, scene->tray.width, scene->tray.height + scene->caption_room };
  inlay_flow_within (self->blocks, n + self->flows_tray, gap, gap, width + 2 * gap);
  for (guint i = 0; i < n; i++)
    move_group (self, i, self->blocks[i]);
  scene->tray.x = self->blocks[n].x;
  scene->tray.y = self->blocks[n].y + scene->caption_room;
  return find_bounds (scene, self->flows_tray);
}

static InlayBox
flow_all (Arrangement *self, double aspect)
{
  const InlayScene *scene = self->scene;
  double widest = self->flows_tray ? scene->tray.width : 0;
  double area = widest * (scene->tray.height + scene->caption_room);

  for (guint i = 0; i < scene->sheets->len; i++)
    {
      InlayBox box = with_caption (scene, inlay_scene_sheet (scene, i));

      area += (box.width + scene->caption_room / 2) * box.height;
      widest = MAX (widest, box.width);
    }
  area += scene->groups->len * scene->heading_room * widest;
  return inlay_flow_best (flow_groups, self, area, widest, aspect);
}

/* Makes room for texts of a fixed size in pixels, as far as that leaves room for the sheets. */
static void
set_rooms (const Arrangement *self, double scale)
{
  InlayScene *scene = self->scene;
  double heights = self->flows_tray ? scene->tray.height : 0, longest_bar = 0;
  guint n = self->flows_tray;

  for (guint i = 0; i < scene->sheets->len; i++)
    {
      const InlaySceneSheet *sheet = inlay_scene_sheet (scene, i);

      longest_bar = MAX (longest_bar, sheet->is_bar ? sheet->box.width : 0);
      heights += sheet->is_bar ? 0 : sheet->box.height;
      n += !sheet->is_bar;
    }
  scene->caption_room = round (ROW_GAP / scale);
  if (n > 2 && scene->caption_room > MAX_CAPTION_ROOM * heights / n)
    scene->caption_room = round (PLAIN_GAP * heights / n);
  scene->heading_room = self->shows_groups ? round ((INLAY_CAPTION_HEIGHT + 2) / scale) : 0;
  /* With very many materials, headings would otherwise shrink the sheets to nothing. */
  scene->heading_room =
      MIN (scene->heading_room, round (MAX (heights / MAX (n, 1), 3 * scene->bar_height)));
  scene->bar_caption_room =
      round (MIN (BAR_CAPTION_PIXELS / scale, MAX_BAR_CAPTION_ROOM * longest_bar));
}

/* The pieces that a fill job leaves over may dwarf its sheets, and then stay out of the way. */
static gboolean
tray_goes_beside (const InlayScene *scene)
{
  double area = 0;

  for (guint i = 0; i < scene->sheets->len; i++)
    area += inlay_scene_sheet (scene, i)->box.width * inlay_scene_sheet (scene, i)->box.height;
  return scene->job->goal == INLAY_GOAL_FILL && scene->plan->sheets->len > 0
         && scene->tray.width * scene->tray.height > area;
}

/* The rooms depend on the scale, and themselves change it, so the layout is repeated. */
static void
arrange_afresh (Arrangement *self, const InlaySceneOptions *options)
{
  InlayScene *scene = self->scene;
  InlayBox viewport = { 0, 0, MAX (options->width, 1), MAX (options->height, 1) };
  gboolean aside = tray_goes_beside (scene);

  self->flows_tray = scene->tray.width > 0 && !aside;
  scene->bounds = flow_all (self, viewport.width / viewport.height);
  for (guint pass = 0; pass < N_GAP_PASSES; pass++)
    {
      set_rooms (self, inlay_camera_fit (scene->bounds, viewport).scale);
      scene->bounds = flow_all (self, viewport.width / viewport.height);
    }
  if (aside)
    {
      scene->fit_bounds = scene->bounds;
      scene->fit_bounds.width *= 1 + TRAY_VISIBLE_SHARE;
      scene->tray.x = scene->bounds.x + scene->bounds.width + scene->caption_room;
      scene->tray.y = scene->bounds.y;
      scene->bounds = find_bounds (scene, TRUE);
    }
}

static double
area_in_view (InlayBox box, InlayBox view)
{
  InlayBox seen = inlay_box_intersect (box, view);

  return seen.width * seen.height;
}

/* Leaves the box where it is, unless it is new or lies on a sheet that has been placed. It then
 * goes to whichever side of those sheets is most in view. */
static InlayBox
keep_clear (const InlayScene *scene, const GPtrArray *placed, InlayBox box, gboolean is_new,
            InlayBox view)
{
  InlayBox taken = { 0 }, best = box;
  double gap = scene->caption_room, most = -1;

  for (guint i = 0; i < placed->len; i++)
    {
      const InlaySceneSheet *sheet = placed->pdata[i];

      is_new |= inlay_box_overlaps (box, sheet->box);
      taken = inlay_box_union (taken, with_caption (scene, sheet));
    }

  const InlaySurfacePoint places[] = { { taken.x + taken.width + gap, taken.y + gap },
                                       { taken.x, taken.y + taken.height + gap },
                                       { taken.x - gap - box.width, taken.y + gap } };

  for (guint i = 0; is_new && i < G_N_ELEMENTS (places); i++)
    {
      InlayBox choice = { places[i].x, places[i].y, box.width, box.height };

      if (area_in_view (choice, view) > most)
        {
          most = area_in_view (choice, view);
          best = choice;
        }
    }
  return best;
}

/* The nth sheet of each stock keeps the origin that the nth sheet of that stock had. New sheets are
 * placed afterwards, so that they displace none. */
static void
hold_layout (const Arrangement *self, const InlaySceneOptions *options)
{
  InlayScene *scene = self->scene;
  const InlayScene *held = options->held;
  g_autofree guint *next = g_new0 (guint, scene->job->stock->len + 1);
  g_autoptr (GPtrArray) placed = g_ptr_array_new (), added = g_ptr_array_new ();
  InlayBox tray = held->tray.width > 0 ? held->tray : held->drawn_piece;

  set_rooms (self, options->width / MAX (options->view.width, 1));
  for (guint i = 0; i < scene->sheets->len; i++)
    {
      InlaySceneSheet *sheet = inlay_scene_sheet (scene, i);
      guint *j = &next[sheet->stock];

      while (*j < held->sheets->len && inlay_scene_sheet (held, *j)->stock != sheet->stock)
        ++*j;
      if (*j == held->sheets->len)
        {
          g_ptr_array_add (added, sheet);
          continue;
        }

      InlayView old = inlay_scene_sheet_view (inlay_scene_sheet (held, (*j)++));
      InlayView now = inlay_scene_sheet_view (sheet);

      sheet->box.x += old.x - now.x;
      sheet->box.y += old.y - now.y;
      sheet->box = keep_clear (scene, placed, sheet->box, FALSE, options->view);
      g_ptr_array_add (placed, sheet);
    }
  for (guint i = 0; i < added->len; i++)
    {
      InlaySceneSheet *sheet = added->pdata[i];

      sheet->box = keep_clear (scene, placed, sheet->box, TRUE, options->view);
      g_ptr_array_add (placed, sheet);
    }
  for (guint i = 0; self->shows_groups && i < scene->groups->len; i++)
    frame_group (self, i);
  scene->tray = keep_clear (scene, placed,
                            (InlayBox){ tray.x, tray.y, scene->tray.width, scene->tray.height },
                            tray.width == 0, options->view);
  scene->bounds = find_bounds (scene, TRUE);
}

void
inlay_scene_arrange (InlayScene *scene, const InlaySceneOptions *options)
{
  g_autoptr (GPtrArray) members = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree InlayBox *boxes = g_new (InlayBox, scene->sheets->len + 1);
  g_autofree InlayBox *blocks = g_new (InlayBox, scene->sheets->len + 1);
  Arrangement self = { .scene = scene, .members = members, .boxes = boxes, .blocks = blocks };

  find_groups (&self);
  if (scene->sheets->len == 0 && scene->tray.width == 0)
    return;
  if (options->held != NULL && scene->sheets->len <= MAX_HELD_SHEETS)
    hold_layout (&self, options);
  else
    arrange_afresh (&self, options);
  for (guint i = 0; i < scene->sheets->len; i++)
    inlay_scene_sheet (scene, i)->from = inlay_scene_sheet (scene, i)->box;
}
