#include "app/sidebar/sidebar.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/document/unfinished-rows.h"
#include "app/remembered.h"
#include "app/sidebar/bar-offer.h"
#include "app/sidebar/lists/lists.h"
#include "app/sidebar/piece-actions.h"
#include "app/sidebar/point-table.h"
#include "app/sidebar/region-presets.h"
#include "app/sidebar/settings/form.h"
#include "app/sidebar/settings/setting-row.h"
#include "app/sidebar/stock-presets.h"
#include "app/window/menus.h"
#include "base/isolate.h"
#include "model/edit/unfinished.h"

/* This has room for a heading, three defects and a line of status. */
#define DEFECTS_HEIGHT 220

typedef enum
{
  PAGE_PIECES,
  PAGE_STOCK,
  PAGE_CUTTING,
  PAGE_POINTS,
  PAGE_JOB,
  PAGE_COORDINATES,
  PAGE_SQUARES,
  N_PAGES,
} Page;

struct _InlaySidebar
{
  GtkBox parent_instance;

  InlayDocument *document;
  InlayJob *job; /* as it was before the change that is being announced */

  GtkWidget *top_bar;
  GtkStack *pages;
  GtkWidget *page[N_PAGES];
  InlayListPane *pieces, *stock, *defects, *knots, *corners;
};

G_DEFINE_FINAL_TYPE (InlaySidebar, inlay_sidebar, GTK_TYPE_BOX)

static guint wanted_signal;

static GtkWidget *
find_focus (InlaySidebar *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  return focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self)) ? focus : NULL;
}

void
inlay_sidebar_commit_pending (InlaySidebar *self)
{
  InlayListPane *const panes[] = { self->pieces, self->stock, self->defects, self->knots,
                                   self->corners };
  GtkWidget *focus = find_focus (self);
  GtkWidget *row = focus != NULL ? gtk_widget_get_ancestor (focus, INLAY_TYPE_SETTING_ROW) : NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (panes); i++)
    inlay_grid_commit_pending (inlay_list_pane_get_grid (panes[i]));
  if (row != NULL)
    inlay_setting_row_commit (INLAY_SETTING_ROW (row));
}

static gboolean
page_applies (Page page, const InlayJob *job)
{
  if (page == PAGE_JOB)
    return job->goal != INLAY_GOAL_SQUARES;
  if (page == PAGE_COORDINATES)
    return job->goal == INLAY_GOAL_POINTS;
  if (page == PAGE_POINTS || page == PAGE_SQUARES)
    return job->goal == (page == PAGE_POINTS ? INLAY_GOAL_POINTS : INLAY_GOAL_SQUARES);
  return inlay_job_has_pieces (job);
}

static void
show_pages (InlaySidebar *self)
{
  for (Page page = 0; page < N_PAGES; page++)
    gtk_stack_page_set_visible (gtk_stack_get_page (self->pages, self->page[page]),
                                page_applies (page, self->job));
  gtk_widget_set_visible (self->top_bar, self->job->goal != INLAY_GOAL_SQUARES);
}

/* Shows the page with this number, counting only the pages that the job has. */
static gboolean
turn_to (InlaySidebar *self, guint number)
{
  for (Page page = 0; page < N_PAGES; page++)
    if (page_applies (page, self->job) && number-- == 0)
      {
        gtk_stack_set_visible_child (self->pages, self->page[page]);
        return TRUE;
      }
  return FALSE;
}

/* Returns the pane that lists the defects of this row of stock. */
static InlayListPane *
defects_of (InlaySidebar *self, guint row)
{
  const InlayJob *job = inlay_document_get_job (self->document);

  return row < job->stock->len && inlay_stock_form (inlay_job_stock (job, row)) == INLAY_FORM_BAR
             ? self->knots
             : self->defects;
}

static char *
name_defects (const InlayStock *stock, guint row)
{
  const gboolean is_bar = inlay_stock_form (stock) == INLAY_FORM_BAR;
  g_autofree char *label = inlay_isolate (stock->label);

  if (*label != '\0')
    return g_strdup_printf (is_bar ? _ ("Knots of “%s”") : _ ("Defects of “%s”"), label);
  return g_strdup_printf (is_bar ? _ ("Knots of Stock %u") : _ ("Defects of Stock %u"), row + 1);
}

/* The defects are those of the selected stock, or else of the first. */
static void
show_defects (InlaySidebar *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  guint selected = inlay_document_get_selected_stock (self->document);
  guint row = selected < job->stock->len ? selected : 0;
  InlayListPane *shown = job->stock->len > 0 ? defects_of (self, row) : NULL;
  InlayListPane *const panes[] = { self->defects, self->knots };

  for (gsize i = 0; i < G_N_ELEMENTS (panes); i++)
    {
      inlay_grid_model_set_owner (inlay_grid_get_model (inlay_list_pane_get_grid (panes[i])), row);
      gtk_widget_set_visible (GTK_WIDGET (panes[i]), panes[i] == shown);
    }
  if (shown != NULL)
    {
      g_autofree char *title = name_defects (inlay_job_stock (job, row), row);

      inlay_list_pane_set_title (shown, title);
    }
}

static void
job_changed (InlaySidebar *self)
{
  g_autoptr (InlayJob) before = self->job;

  self->job = inlay_job_ref (inlay_document_get_job (self->document));
  show_pages (self);
  show_defects (self);
  if (inlay_grid_job_was_loaded (self->document))
    {
      inlay_remember_stock ();
      turn_to (self, 0);
    }
  else if (!inlay_document_was_drawn (self->document))
    inlay_remember_edit (before, self->job);
}

/* A selection on the canvas brings its list forward. */
static void
selection_changed (InlaySidebar *self)
{
  GtkWidget *shown = gtk_stack_get_visible_child (self->pages);
  guint n_pieces;

  show_defects (self);
  if (find_focus (self) != NULL
      || (shown != self->page[PAGE_PIECES] && shown != self->page[PAGE_STOCK]))
    return;

  inlay_document_get_selected_pieces (self->document, &n_pieces);
  if (n_pieces > 0)
    gtk_stack_set_visible_child (self->pages, self->page[PAGE_PIECES]);
  else if (inlay_document_get_selected_stock (self->document) != INLAY_DOCUMENT_NO_ROW)
    gtk_stack_set_visible_child (self->pages, self->page[PAGE_STOCK]);
}

/* A page starts at a setting that takes typing, as the lists do. Unlike a move of the focus, this
 * works before the page has been laid out. */
static gboolean
focus_first_entry (GtkWidget *widget)
{
  if (!gtk_widget_get_visible (widget))
    return FALSE;
  if (INLAY_IS_SETTING_ROW (widget))
    return inlay_setting_row_has_entry (INLAY_SETTING_ROW (widget))
           && gtk_widget_grab_focus (widget);

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (focus_first_entry (child))
      return TRUE;
  return FALSE;
}

static gboolean
inlay_sidebar_grab_focus (GtkWidget *widget)
{
  InlaySidebar *self = INLAY_SIDEBAR (widget);
  GtkWidget *page = gtk_stack_get_visible_child (self->pages);

  if (page == self->page[PAGE_PIECES] || page == self->page[PAGE_STOCK])
    return gtk_widget_grab_focus (
        GTK_WIDGET (page == self->page[PAGE_STOCK] ? self->stock : self->pieces));
  if (page == self->page[PAGE_COORDINATES])
    return gtk_widget_grab_focus (page);
  return focus_first_entry (page);
}

/* Returns the first shown setting at or below the widget that holds bad text, or NULL. */
static GtkWidget *
find_bad_setting (GtkWidget *widget)
{
  GtkWidget *found = NULL;

  if (!gtk_widget_get_visible (widget))
    return NULL;
  if (INLAY_IS_SETTING_ROW (widget))
    return inlay_setting_row_is_bad (INLAY_SETTING_ROW (widget)) ? widget : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_bad_setting (child);
  return found;
}

static void
show_bad_setting (InlaySidebar *self)
{
  for (Page page = 0; page < N_PAGES; page++)
    {
      GtkWidget *row = page_applies (page, self->job) ? find_bad_setting (self->page[page]) : NULL;

      if (row != NULL)
        {
          gtk_stack_set_visible_child (self->pages, self->page[page]);
          gtk_widget_grab_focus (row);
          return;
        }
    }
}

static void
show_unfinished_in (InlaySidebar *self, Page page, InlayListPane *pane)
{
  if (!page_applies (page, self->job))
    return;
  gtk_stack_set_visible_child (self->pages, self->page[page]);
  inlay_list_pane_show_unfinished (pane);
}

void
inlay_sidebar_show_unfinished (InlaySidebar *self)
{
  if (self->job->unfinished->len == 0)
    return;

  /* Nothing can be planned without stock, so that row comes first. */
  const InlayUnfinishedRow *only_stock = inlay_job_find_only_unfinished_stock (self->job);
  const InlayUnfinishedRow *row = only_stock != NULL ? only_stock : self->job->unfinished->pdata[0];

  g_signal_emit (self, wanted_signal, 0);
  switch (row->kind)
    {
    case INLAY_UNFINISHED_PIECE:
      show_unfinished_in (self, PAGE_PIECES, self->pieces);
      break;
    case INLAY_UNFINISHED_STOCK:
      show_unfinished_in (self, PAGE_STOCK, self->stock);
      break;
    case INLAY_UNFINISHED_DEFECT:
      inlay_document_select_stock (self->document, row->stock);
      show_unfinished_in (self, PAGE_STOCK, defects_of (self, row->stock));
      break;
    case INLAY_UNFINISHED_CORNER:
      show_unfinished_in (self, PAGE_POINTS, self->corners);
      break;
    case INLAY_UNFINISHED_SETTING:
      show_bad_setting (self);
      break;
    }
}

static gboolean
press_page_key (GtkWidget *window, GVariant *number, gpointer widget)
{
  inlay_sidebar_commit_pending (INLAY_SIDEBAR (widget));
  if (!turn_to (INLAY_SIDEBAR (widget), g_variant_get_uint32 (number)))
    return FALSE;
  g_signal_emit (widget, wanted_signal, 0);
  return gtk_widget_grab_focus (widget);
}

static gboolean
press_find_key (GtkWidget *window, GVariant *arguments, gpointer data)
{
  InlaySidebar *self = data;
  gboolean in_stock = gtk_stack_get_visible_child (self->pages) == self->page[PAGE_STOCK];

  if (!inlay_job_has_pieces (self->job))
    return FALSE;

  g_signal_emit (self, wanted_signal, 0);
  gtk_stack_set_visible_child (self->pages, self->page[in_stock ? PAGE_STOCK : PAGE_PIECES]);
  inlay_list_pane_find (in_stock ? self->stock : self->pieces);
  return TRUE;
}

void
inlay_sidebar_add_shortcuts (InlaySidebar *self, GtkWidget *parent)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();
  GtkShortcutController *shortcuts = GTK_SHORTCUT_CONTROLLER (controller);

  gtk_shortcut_controller_set_scope (shortcuts, GTK_SHORTCUT_SCOPE_GLOBAL);
  for (guint number = 0; number < N_PAGES; number++)
    gtk_shortcut_controller_add_shortcut (
        shortcuts, gtk_shortcut_new_with_arguments (
                       gtk_keyval_trigger_new (GDK_KEY_1 + number, GDK_ALT_MASK),
                       gtk_callback_action_new (press_page_key, self, NULL), "u", number));
  gtk_shortcut_controller_add_shortcut (
      shortcuts, gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_f, GDK_CONTROL_MASK),
                                   gtk_callback_action_new (press_find_key, self, NULL)));
  gtk_widget_add_controller (parent, controller);
}

static GtkWidget *
stack_up (gpointer upper, gpointer lower)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  gtk_box_append (GTK_BOX (box), upper);
  gtk_box_append (GTK_BOX (box), lower);
  return box;
}

static GtkWidget *
scrolled_form (InlaySidebar *self, const InlaySettingGroup *groups)
{
  /* The viewport would overlook the padding of a child of its own as it scrolls to the focus. */
  GtkWidget *bin =
      g_object_new (ADW_TYPE_BIN, "child", inlay_settings_form_new (self->document, groups), NULL);
  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, "child", bin, NULL);

  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, "child",
                       viewport, NULL);
}

static void
add_page (InlaySidebar *self, Page page, const char *title, GtkWidget *child)
{
  self->page[page] = child;
  gtk_stack_add_titled (self->pages, child, NULL, title);
}

static void
add_lists (InlaySidebar *self)
{
  self->pieces =
      inlay_list_pane_new (self->document, &inlay_pieces_spec, inlay_menu ("pieces-menu"));
  self->stock = inlay_list_pane_new (self->document, &inlay_stock_spec, NULL);
  self->defects = inlay_list_pane_new (self->document, &inlay_defects_spec, NULL);
  self->knots = inlay_list_pane_new (self->document, &inlay_knots_spec, NULL);
  self->corners = inlay_list_pane_new (self->document, &inlay_corners_spec, NULL);
  inlay_piece_actions_add (self->pieces);
  inlay_bar_offer_add (self->pieces);
  inlay_stock_presets_add (self->stock);
  inlay_region_presets_add (self->corners);
  g_object_set (self->defects, "vexpand", FALSE, "height-request", DEFECTS_HEIGHT, NULL);
  g_object_set (self->knots, "vexpand", FALSE, "height-request", DEFECTS_HEIGHT, NULL);
}

static void
add_pages (InlaySidebar *self)
{
  GtkWidget *unit = inlay_setting_choice_new (self->document, inlay_job_field ("unit"));

  gtk_widget_set_tooltip_text (unit, _ (inlay_job_field ("unit")->help));
  gtk_box_append (GTK_BOX (self->top_bar), unit);

  add_page (self, PAGE_PIECES, _ ("Pieces"), GTK_WIDGET (self->pieces));
  add_page (self, PAGE_STOCK, _ ("Stock"),
            stack_up (self->stock, stack_up (self->defects, self->knots)));
  add_page (self, PAGE_CUTTING, _ ("Cutting"), scrolled_form (self, inlay_cutting_groups));
  add_page (
      self, PAGE_POINTS, _ ("Points"),
      stack_up (inlay_settings_form_new (self->document, inlay_points_groups), self->corners));
  add_page (self, PAGE_JOB, _ ("Job"), scrolled_form (self, inlay_job_groups));
  add_page (self, PAGE_COORDINATES, _ ("Coordinates"), inlay_point_table_new (self->document));
  add_page (self, PAGE_SQUARES, _ ("Board"), scrolled_form (self, inlay_squares_groups));
}

static void
inlay_sidebar_dispose (GObject *object)
{
  g_signal_handlers_disconnect_by_data (INLAY_SIDEBAR (object)->document, object);
  G_OBJECT_CLASS (inlay_sidebar_parent_class)->dispose (object);
}

static void
inlay_sidebar_finalize (GObject *object)
{
  InlaySidebar *self = INLAY_SIDEBAR (object);

  inlay_job_unref (self->job);
  g_object_unref (self->document);
  G_OBJECT_CLASS (inlay_sidebar_parent_class)->finalize (object);
}

static void
inlay_sidebar_class_init (InlaySidebarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = inlay_sidebar_dispose;
  G_OBJECT_CLASS (klass)->finalize = inlay_sidebar_finalize;
  widget_class->grab_focus = inlay_sidebar_grab_focus;
  wanted_signal = g_signal_new ("wanted", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/sidebar/sidebar.ui");
  gtk_widget_class_bind_template_child (widget_class, InlaySidebar, top_bar);
  gtk_widget_class_bind_template_child (widget_class, InlaySidebar, pages);
}

static void
inlay_sidebar_init (InlaySidebar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
inlay_sidebar_new (InlayDocument *document)
{
  InlaySidebar *self = g_object_new (INLAY_TYPE_SIDEBAR, NULL);

  self->document = g_object_ref (document);
  self->job = inlay_job_ref (inlay_document_get_job (document));
  add_lists (self);
  add_pages (self);
  show_pages (self);
  show_defects (self);

  inlay_connect_swapped (document, "job-changed", job_changed, self);
  inlay_connect_swapped (document, "selection-changed", selection_changed, self);
  return GTK_WIDGET (self);
}
