#include "app/sidebar/list-pane.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/sidebar/list-status.h"
#include "app/window/menus.h"

struct _InlayListPane
{
  GtkBox parent_instance;

  InlayGrid *grid;

  GtkMenuButton *menu_button;
  GtkWidget *views, *title, *tools, *search_button, *search_bar, *search_entry, *scroller;
  GtkWidget *status, *status_icon, *status_label;
};

G_DEFINE_FINAL_TYPE (InlayListPane, inlay_list_pane, GTK_TYPE_BOX)

/* The list's own commands go after the clipboard's and the rows'. */
#define OWN_MENU_POSITION 2

static InlayGridModel *
model_of (InlayListPane *self)
{
  return inlay_grid_get_model (self->grid);
}

static void
set_class (GtkWidget *widget, const char *name, gboolean set)
{
  if (set)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

static void
update_status (InlayListPane *self)
{
  InlayLineState state;
  g_autofree char *text = inlay_list_status (model_of (self), inlay_grid_get_view (self->grid),
                                             inlay_grid_get_cursor_line (self->grid), &state);

  gtk_label_set_text (GTK_LABEL (self->status_label), text);
  gtk_widget_set_tooltip_text (self->status_label, state != INLAY_LINE_GOOD ? text : NULL);
  gtk_widget_set_visible (self->status_icon, state >= INLAY_LINE_WARNING);
  gtk_image_set_from_icon_name (GTK_IMAGE (self->status_icon), state == INLAY_LINE_BAD
                                                                   ? "dialog-error-symbolic"
                                                                   : "dialog-warning-symbolic");
  set_class (self->status, "error", state == INLAY_LINE_BAD);
  set_class (self->status, "warning", state == INLAY_LINE_WARNING);
  set_class (self->status_label, "dim-label", state < INLAY_LINE_WARNING);
}

static void
grid_selection_changed (InlayListPane *self)
{
  InlayDocument *document = inlay_grid_model_get_document (model_of (self));
  InlayGridRole role = inlay_grid_model_get_spec (model_of (self))->role;
  g_autoptr (GArray) rows = inlay_grid_dup_selected_rows (self->grid);
  guint cursor_row =
      inlay_grid_model_line_to_row (model_of (self), inlay_grid_get_cursor_line (self->grid));

  if (role == INLAY_GRID_PIECES)
    inlay_document_select_pieces (document, (const guint *) rows->data, rows->len);
  else if (role == INLAY_GRID_STOCK)
    inlay_document_select_stock (document, rows->len > 0 ? cursor_row : INLAY_DOCUMENT_NO_ROW);
  update_status (self);
}

static void
document_selection_changed (InlayListPane *self)
{
  InlayDocument *document = inlay_grid_model_get_document (model_of (self));
  InlayGridRole role = inlay_grid_model_get_spec (model_of (self))->role;
  guint n_rows, stock = inlay_document_get_selected_stock (document);
  const guint *rows = inlay_document_get_selected_pieces (document, &n_rows);

  if (role == INLAY_GRID_PIECES)
    inlay_grid_show_rows (self->grid, rows, n_rows);
  else if (role == INLAY_GRID_STOCK)
    inlay_grid_show_rows (self->grid, &stock, stock != INLAY_DOCUMENT_NO_ROW);
  update_status (self);
}

static void
document_loaded (InlayListPane *self)
{
  gtk_search_bar_set_search_mode (GTK_SEARCH_BAR (self->search_bar), FALSE);
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (gtk_widget_get_first_child (self->views)), TRUE);
  inlay_grid_rewind (self->grid);
  update_status (self);
}

/* The lines change under the cursor, which stays with its row if that is still shown. */
static void
search_changed (InlayListPane *self)
{
  InlayGridModel *model = model_of (self);
  guint row, line;

  inlay_grid_commit_pending (self->grid);
  row = inlay_grid_model_line_to_row (model, inlay_grid_get_cursor_line (self->grid));
  if (!inlay_grid_model_search (model, gtk_editable_get_text (GTK_EDITABLE (self->search_entry))))
    return;

  line = inlay_grid_model_row_to_line (model, row);
  inlay_grid_go_to (self->grid, line != INLAY_GRID_NO_LINE ? line : 0, NULL);
}

static void
search_activated (InlayListPane *self)
{
  search_changed (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->grid));
}

static void
search_mode_changed (InlayListPane *self)
{
  if (gtk_search_bar_get_search_mode (GTK_SEARCH_BAR (self->search_bar)))
    return;

  gtk_editable_set_text (GTK_EDITABLE (self->search_entry), "");
  search_activated (self);
}

static gboolean
close_search (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  GtkSearchBar *bar = GTK_SEARCH_BAR (INLAY_LIST_PANE (widget)->search_bar);
  gboolean was_open = gtk_search_bar_get_search_mode (bar);

  gtk_search_bar_set_search_mode (bar, FALSE);
  return was_open;
}

static void
view_toggled (GtkToggleButton *button, InlayListPane *self)
{
  gsize view = 0;

  for (GtkWidget *before = gtk_widget_get_prev_sibling (GTK_WIDGET (button)); before != NULL;
       before = gtk_widget_get_prev_sibling (before))
    view++;
  if (gtk_toggle_button_get_active (button))
    inlay_grid_set_view (self->grid, view);
}

static void
add_view_buttons (InlayListPane *self, const InlayGridSpec *spec)
{
  for (gsize view = 0; view < spec->n_views; view++)
    {
      GtkWidget *button =
          g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", _ (spec->views[view].title), "active",
                        view == 0, "group", gtk_widget_get_first_child (self->views), "has-frame",
                        FALSE, "focus-on-click", FALSE, NULL);

      g_signal_connect (button, "toggled", G_CALLBACK (view_toggled), self);
      gtk_box_append (GTK_BOX (self->views), button);
    }
  gtk_widget_set_visible (self->views, spec->n_views > 1);
  gtk_widget_set_visible (self->search_button, spec->n_views > 1);
  gtk_widget_set_visible (self->title, spec->n_views == 1);
}

static gboolean
next_view (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  InlayListPane *self = INLAY_LIST_PANE (widget);
  GtkWidget *button = gtk_widget_get_first_child (self->views);
  gsize n_views = inlay_grid_model_get_spec (model_of (self))->n_views;

  for (gsize i = (inlay_grid_get_view (self->grid) + 1) % n_views; i > 0; i--)
    button = gtk_widget_get_next_sibling (button);
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (button), TRUE);
  return TRUE;
}

static GMenuModel *
new_menu (GMenuModel *own)
{
  GMenuModel *common = inlay_menu ("list-menu");
  GMenu *menu = g_menu_new ();

  for (int i = 0; i < g_menu_model_get_n_items (common); i++)
    {
      g_autoptr (GMenuItem) item = g_menu_item_new_from_model (common, i);

      g_menu_append_item (menu, item);
    }
  if (own != NULL)
    g_menu_insert_section (menu, OWN_MENU_POSITION, NULL, own);
  return G_MENU_MODEL (menu);
}

InlayListPane *
inlay_list_pane_new (InlayDocument *document, const InlayGridSpec *spec, GMenuModel *menu)
{
  InlayListPane *self = g_object_new (INLAY_TYPE_LIST_PANE, NULL);
  g_autoptr (InlayGridModel) model = inlay_grid_model_new (document, spec);
  g_autoptr (GMenuModel) commands = new_menu (menu);

  gtk_menu_button_set_menu_model (self->menu_button, commands);
  self->grid = INLAY_GRID (inlay_grid_new (model, commands));
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (self->scroller), GTK_WIDGET (self->grid));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "grid", inlay_grid_get_actions (self->grid));
  inlay_list_pane_set_title (self, _ (spec->title));
  add_view_buttons (self, spec);

  inlay_connect_swapped (self->grid, "selection-changed", grid_selection_changed, self);
  inlay_connect_swapped (model, "changed", update_status, self);
  inlay_connect_swapped (document, "selection-changed", document_selection_changed, self);
  inlay_connect_swapped (document, "loaded", document_loaded, self);
  update_status (self);
  return self;
}

InlayGrid *
inlay_list_pane_get_grid (InlayListPane *self)
{
  return self->grid;
}

void
inlay_list_pane_set_title (InlayListPane *self, const char *title)
{
  gtk_label_set_text (GTK_LABEL (self->title), title);
}

void
inlay_list_pane_find (InlayListPane *self)
{
  gtk_search_bar_set_search_mode (GTK_SEARCH_BAR (self->search_bar), TRUE);
  gtk_widget_grab_focus (self->search_entry);
}

static gboolean
view_has_column (InlayListPane *self, gsize view, const InlayField *field)
{
  g_autoptr (GPtrArray) columns =
      inlay_grid_spec_columns (inlay_grid_model_get_spec (model_of (self)), view,
                               inlay_grid_model_get_job (model_of (self)));

  return g_ptr_array_find (columns, field, NULL);
}

/* Turns to the first set of columns that has the field, unless it is shown already. */
static void
show_column (InlayListPane *self, const InlayField *field)
{
  gsize view = 0;

  for (GtkWidget *button = gtk_widget_get_first_child (self->views);
       button != NULL && !view_has_column (self, inlay_grid_get_view (self->grid), field);
       button = gtk_widget_get_next_sibling (button))
    if (view_has_column (self, view++, field))
      gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (button), TRUE);
}

void
inlay_list_pane_show_unfinished (InlayListPane *self)
{
  gtk_search_bar_set_search_mode (GTK_SEARCH_BAR (self->search_bar), FALSE);

  const guint line = inlay_grid_model_find_noted (model_of (self), INLAY_GRID_NO_LINE);
  const InlayField *field = inlay_grid_model_find_unfinished_field (model_of (self), line);

  show_column (self, field);
  gtk_widget_grab_focus (GTK_WIDGET (self->grid));
  if (line != INLAY_GRID_NO_LINE)
    inlay_grid_go_to (self->grid, line, field);
}

GtkMenuButton *
inlay_list_pane_add_menu (InlayListPane *self, const char *icon, const char *name)
{
  GtkWidget *button = g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", icon, "has-frame", FALSE,
                                    "focus-on-click", FALSE, "tooltip-text", name, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_box_append (GTK_BOX (self->tools), button);
  return GTK_MENU_BUTTON (button);
}

void
inlay_list_pane_add_status_button (InlayListPane *self, GtkWidget *button)
{
  gtk_box_append (GTK_BOX (self->status), button);
}

void
inlay_list_pane_add_bar (InlayListPane *self, GtkWidget *bar)
{
  gtk_box_insert_child_after (GTK_BOX (self), bar, self->search_bar);
}

static gboolean
inlay_list_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (INLAY_LIST_PANE (widget)->grid));
}

static void
inlay_list_pane_class_init (InlayListPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = inlay_list_pane_grab_focus;
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Escape, 0, close_search, NULL);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_t, GDK_CONTROL_MASK, next_view, NULL);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/inlay/Inlay/sidebar/list-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, menu_button);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, views);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, title);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, tools);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, search_button);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, search_bar);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, search_entry);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, scroller);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, status);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, status_icon);
  gtk_widget_class_bind_template_child (widget_class, InlayListPane, status_label);
  gtk_widget_class_bind_template_callback (widget_class, search_changed);
  gtk_widget_class_bind_template_callback (widget_class, search_activated);
  gtk_widget_class_bind_template_callback (widget_class, search_mode_changed);
}

static void
inlay_list_pane_init (InlayListPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_search_bar_connect_entry (GTK_SEARCH_BAR (self->search_bar),
                                GTK_EDITABLE (self->search_entry));
}
