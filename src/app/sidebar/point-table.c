#include "app/sidebar/point-table.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "text/points.h"

#define MARGIN 6

typedef enum
{
  COLUMN_NUMBER,
  COLUMN_X,
  COLUMN_Y,
  N_COLUMNS,
} Column;

#define INLAY_TYPE_POINT_TABLE (inlay_point_table_get_type ())
G_DECLARE_FINAL_TYPE (InlayPointTable, inlay_point_table, INLAY, POINT_TABLE, GtkBox)

struct _InlayPointTable
{
  GtkBox parent_instance;

  InlayDocument *document;
  GtkStringList *rows; /* Each string holds the cells of a row, with tabs between them. */
  GtkColumnViewColumn *columns[N_COLUMNS];
  GtkWidget *list, *export_button, *placeholder;
};

G_DEFINE_FINAL_TYPE (InlayPointTable, inlay_point_table, GTK_TYPE_BOX)

static void
set_title (GtkColumnViewColumn *column, const char *axis, InlayUnit unit)
{
  g_autofree char *title = g_strdup_printf ("%s (%s)", axis, inlay_unit_name (unit));

  gtk_column_view_column_set_title (column, title);
}

/* A search changes the plan many times a second, so a hidden table is left as it is. */
static void
update (InlayPointTable *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  const InlayJob *job = inlay_document_get_job (self->document);
  const InlayPlan *plan = inlay_document_get_shown_plan (self->document);
  guint n = plan != NULL && job->goal == INLAY_GOAL_POINTS ? plan->points->len : 0;
  g_auto (GStrv) rows = g_new0 (char *, n + 1);

  for (guint i = 0; i < n; i++)
    {
      InlayPoint point = g_array_index (plan->points, InlayPoint, i);
      g_autofree char *x = inlay_coordinate_format (job, point.x);
      g_autofree char *y = inlay_coordinate_format (job, point.y);

      rows[i] = g_strdup_printf ("%u\t%s\t%s", i + 1, x, y);
    }
  gtk_string_list_splice (self->rows, 0, g_list_model_get_n_items (G_LIST_MODEL (self->rows)),
                          (const char *const *) rows);
  set_title (self->columns[COLUMN_X], "x", job->unit);
  set_title (self->columns[COLUMN_Y], "y", job->unit);
  gtk_widget_set_visible (self->list, n > 0);
  gtk_widget_set_visible (self->export_button, n > 0);
  gtk_widget_set_visible (self->placeholder, n == 0);
}

static void
set_up_cell (GtkSignalListItemFactory *factory, GtkListItem *item, gpointer column)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 1.0, "halign", GTK_ALIGN_START,
                                   "width-chars", column == NULL ? 4 : 8, NULL);

  gtk_widget_add_css_class (label, "numeric");
  gtk_list_item_set_child (item, label);
}

static void
bind_cell (GtkSignalListItemFactory *factory, GtkListItem *item, gpointer column)
{
  g_auto (GStrv) cells =
      g_strsplit (gtk_string_object_get_string (gtk_list_item_get_item (item)), "\t", N_COLUMNS);

  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)), cells[GPOINTER_TO_UINT (column)]);
}

static GtkWidget *
new_column_view (InlayPointTable *self)
{
  GtkWidget *view =
      gtk_column_view_new (GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->rows))));

  for (Column column = 0; column < N_COLUMNS; column++)
    {
      GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

      g_signal_connect (factory, "setup", G_CALLBACK (set_up_cell), GUINT_TO_POINTER (column));
      g_signal_connect (factory, "bind", G_CALLBACK (bind_cell), GUINT_TO_POINTER (column));
      self->columns[column] =
          gtk_column_view_column_new (column == COLUMN_NUMBER ? _ ("No.") : "", factory);
      gtk_column_view_column_set_expand (self->columns[column], column != COLUMN_NUMBER);
      gtk_column_view_append_column (GTK_COLUMN_VIEW (view), self->columns[column]);
      g_object_unref (self->columns[column]);
    }
  gtk_column_view_set_reorderable (GTK_COLUMN_VIEW (view), FALSE);
  gtk_widget_add_css_class (view, "data-table");
  gtk_accessible_update_property (GTK_ACCESSIBLE (view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Coordinates"), -1);
  return view;
}

static gboolean
inlay_point_table_grab_focus (GtkWidget *widget)
{
  return gtk_widget_child_focus (widget, GTK_DIR_TAB_FORWARD);
}

static void
inlay_point_table_finalize (GObject *object)
{
  g_object_unref (INLAY_POINT_TABLE (object)->document);
  G_OBJECT_CLASS (inlay_point_table_parent_class)->finalize (object);
}

static void
inlay_point_table_class_init (InlayPointTableClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = inlay_point_table_finalize;
  GTK_WIDGET_CLASS (klass)->grab_focus = inlay_point_table_grab_focus;
}

static void
inlay_point_table_init (InlayPointTable *self)
{
  self->rows = gtk_string_list_new (NULL);
  self->list = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "vexpand", TRUE, "child",
                             new_column_view (self), NULL);
  self->placeholder =
      g_object_new (GTK_TYPE_LABEL, "label", _ ("Press Optimize to place the points."), "wrap",
                    TRUE, "vexpand", TRUE, NULL);
  self->export_button =
      g_object_new (GTK_TYPE_BUTTON, "label", _ ("Export as CSV…"), "action-name",
                    "win.export-points-csv", "halign", GTK_ALIGN_END, "margin-top", MARGIN,
                    "margin-bottom", MARGIN, "margin-end", MARGIN, NULL);
  gtk_widget_add_css_class (self->placeholder, "dim-label");
  gtk_box_append (GTK_BOX (self), self->list);
  gtk_box_append (GTK_BOX (self), self->placeholder);
  gtk_box_append (GTK_BOX (self), self->export_button);
}

GtkWidget *
inlay_point_table_new (InlayDocument *document)
{
  InlayPointTable *self =
      g_object_new (INLAY_TYPE_POINT_TABLE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);

  self->document = g_object_ref (document);
  inlay_connect_swapped (document, "job-changed", update, self);
  inlay_connect_swapped (document, "plan-changed", update, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  return GTK_WIDGET (self);
}
