#include "app/canvas/scene/overlaps.h"

#include "geometry/box-tree.h"
#include "model/check/clearance.h"
#include "model/outline.h"

static void
mark_on_sheet (const InlayJob *job, const InlaySheet *sheet, InlaySceneItem *items)
{
  g_autoptr (GPtrArray) solids = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_solid_free);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (InlayBounds));
  g_autoptr (InlayBoxTree) tree = NULL;

  for (guint i = 0; i < sheet->placements->len; i++)
    {
      g_autoptr (InlayShape) shape = inlay_placement_shape (job, inlay_sheet_placement (sheet, i));
      InlayBounds box = inlay_shape_bounds (shape);

      g_ptr_array_add (solids, inlay_solid_new (shape));
      g_array_append_val (boxes, box);
    }
  tree = inlay_box_tree_new (boxes);
  for (guint i = 0; i < boxes->len; i++)
    {
      const GArray *near = inlay_box_tree_find (tree, g_array_index (boxes, InlayBounds, i), 0);

      for (guint k = 0; k < near->len && g_array_index (near, guint, k) < i; k++)
        {
          guint j = g_array_index (near, guint, k);

          if (!(items[i].overlaps && items[j].overlaps)
              && inlay_solids_measure (solids->pdata[i], solids->pdata[j], 0)
                     == INLAY_CLEARANCE_OVERLAP)
            items[i].overlaps = items[j].overlaps = TRUE;
        }
    }
}

void
inlay_scene_mark_overlaps (InlayScene *scene)
{
  for (guint i = 0; i < scene->sheets->len; i++)
    {
      const InlaySceneSheet *scene_sheet = inlay_scene_sheet (scene, i);

      if (scene_sheet->n_items > 1 && !scene_sheet->is_bar)
        mark_on_sheet (scene->job, inlay_scene_plan_sheet (scene, i),
                       inlay_scene_item (scene, scene_sheet->first_item));
    }
}
