#include <glib/gi18n.h>

#include "app/grid/grid-private.h"

/* A row's children draw nothing. They are the cells that a screen reader walks through. */
struct _InlayGridRow
{
  GtkWidget parent_instance;

  InlayGrid *grid;
  int line;
};

G_DEFINE_FINAL_TYPE (InlayGridRow, inlay_grid_row, GTK_TYPE_WIDGET)

static void
remove_cells (GtkWidget *row)
{
  GtkWidget *cell;

  while ((cell = gtk_widget_get_first_child (row)) != NULL)
    gtk_widget_unparent (cell);
}

void
inlay_grid_row_fit_columns (InlayGridRow *self)
{
  GtkAccessibleRole role = self->line == INLAY_GRID_OUTSIDE ? GTK_ACCESSIBLE_ROLE_COLUMN_HEADER
                                                            : GTK_ACCESSIBLE_ROLE_GRID_CELL;

  remove_cells (GTK_WIDGET (self));
  for (guint column = 0; column < self->grid->columns->len; column++)
    gtk_widget_set_parent (g_object_new (GTK_TYPE_BOX, "accessible-role", role, NULL),
                           GTK_WIDGET (self));
}

static void
describe_cell (InlayGridRow *self, GtkAccessible *cell, int column)
{
  const InlayField *field = inlay_grid_column (self->grid, column);
  g_autofree char *text = NULL;

  if (self->line == INLAY_GRID_OUTSIDE)
    {
      gtk_accessible_update_property (cell, GTK_ACCESSIBLE_PROPERTY_LABEL, _ (field->title), -1);
      return;
    }

  text = inlay_grid_model_dup_text (self->grid->model, self->line, field);
  gtk_accessible_update_property (cell, GTK_ACCESSIBLE_PROPERTY_LABEL, text,
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, _ (field->title), -1);
  gtk_accessible_update_state (
      cell, GTK_ACCESSIBLE_STATE_SELECTED,
      inlay_grid_is_selected (self->grid, (InlayGridPlace){ self->line, column }), -1);
}

/* The grid calls this as it allocates its children, which is also when the cells may have moved. */
void
inlay_grid_row_show_line (InlayGridRow *self, int line)
{
  GtkWidget *cell = gtk_widget_get_first_child (GTK_WIDGET (self));
  g_autofree char *name = line == INLAY_GRID_OUTSIDE ? g_strdup (_ ("Headings"))
                                                     : g_strdup_printf (_ ("Row %d"), line + 1);

  self->line = line;
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  for (int column = 0; cell != NULL; column++, cell = gtk_widget_get_next_sibling (cell))
    {
      GdkRectangle area = inlay_grid_cell_area (self->grid, (InlayGridPlace){ line, column });

      area.y = 0;
      describe_cell (self, GTK_ACCESSIBLE (cell), column);
      gtk_widget_measure (cell, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
      gtk_widget_size_allocate (cell, &area, -1);
    }
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
inlay_grid_row_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  InlayGridRow *self = INLAY_GRID_ROW (widget);

  if (self->line == INLAY_GRID_OUTSIDE)
    inlay_grid_paint_header (self->grid, snapshot);
  else
    inlay_grid_paint_line (self->grid, snapshot, self->line);
}

/* The row draws in the theme's colours, so it must redraw when they change. This may be called
 * during an allocation, and so must not ask for another. */
static void
inlay_grid_row_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS (inlay_grid_row_parent_class)->css_changed (widget, change);
  gtk_widget_queue_draw (widget);
}

static void
inlay_grid_row_dispose (GObject *object)
{
  remove_cells (GTK_WIDGET (object));
  G_OBJECT_CLASS (inlay_grid_row_parent_class)->dispose (object);
}

static void
inlay_grid_row_class_init (InlayGridRowClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = inlay_grid_row_dispose;
  GTK_WIDGET_CLASS (klass)->css_changed = inlay_grid_row_css_changed;
  GTK_WIDGET_CLASS (klass)->snapshot = inlay_grid_row_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_ROW);
}

static void
inlay_grid_row_init (InlayGridRow *self)
{
  gtk_widget_set_can_target (GTK_WIDGET (self), FALSE);
}

GtkWidget *
inlay_grid_row_new (InlayGrid *grid, gboolean is_header)
{
  InlayGridRow *self = g_object_new (INLAY_TYPE_GRID_ROW, NULL);

  self->grid = grid;
  self->line = is_header ? INLAY_GRID_OUTSIDE : 0;
  return GTK_WIDGET (self);
}
