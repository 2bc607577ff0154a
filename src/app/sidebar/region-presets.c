#include "app/sidebar/region-presets.h"

#include <glib/gi18n.h>

#include "base/maxima.h"
#include "geometry/region-presets.h"
#include "geometry/region.h"

/* A first region has sides of this many of the job's units, which is a round number in any. */
#define FIRST_SIZE 100

/* The shape takes the place, and the size, of the region that is there. */
static void
choose_shape (GtkButton *button, InlayDocument *document)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));
  InlayLength size = FIRST_SIZE * inlay_unit_size (job->unit);

  if (inlay_region_validate (job->region, NULL))
    {
      InlayRect bounds = inlay_region_bounds (job->region);

      size = MIN (MAX (bounds.length, bounds.width), INLAY_MAX_LENGTH);
    }
  inlay_region_set_shape (job->region,
                          GPOINTER_TO_INT (g_object_get_data (G_OBJECT (button), "shape")), size);
  inlay_document_commit_job (document, job, _ ("Choose Region"));
}

void
inlay_region_presets_add (InlayListPane *pane)
{
  InlayGridModel *model = inlay_grid_get_model (inlay_list_pane_get_grid (pane));
  GtkWidget *bar = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  gtk_widget_add_css_class (bar, "linked");
  gtk_widget_add_css_class (bar, "list-tools");
  for (InlayRegionShape shape = 0; shape < INLAY_N_REGIONS; shape++)
    {
      GtkWidget *button =
          g_object_new (GTK_TYPE_BUTTON, "label", inlay_region_shape_title (shape), "hexpand", TRUE,
                        "tooltip-text", _ ("Replace the Region with This Shape"), NULL);

      g_object_set_data (G_OBJECT (button), "shape", GINT_TO_POINTER (shape));
      g_signal_connect_object (button, "clicked", G_CALLBACK (choose_shape),
                               inlay_grid_model_get_document (model), 0);
      gtk_box_append (GTK_BOX (bar), button);
    }
  inlay_list_pane_add_bar (pane, bar);
}
