#include "app/welcome/welcome.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/settings.h"
#include "app/storage/recent.h"
#include "app/welcome/catalogue.h"
#include "io/json/fields.h"
#include "published/problems.h"
#include "solve/methods.h"

#define GOAL_PICTURE_SIZE 64
#define EXAMPLE_PICTURE_SIZE 32
#define MAX_RECENT_TILES 4

struct _InlayWelcome
{
  AdwBin parent_instance;

  GtkFlowBox *kinds, *examples, *papers, *recent;
  GtkWidget *recent_heading;
  GMenu *menu, *recent_menu, *examples_menu, *papers_menu;
};

G_DEFINE_FINAL_TYPE (InlayWelcome, inlay_welcome, ADW_TYPE_BIN)

typedef struct
{
  const char *icon, *title, *subtitle;
  const char *action, *target;
} Tile;

static GtkWidget *
new_caption (const char *text, const char *css_class, gboolean large)
{
  GtkWidget *label = gtk_label_new (text);

  if (large)
    g_object_set (label, "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER, NULL);
  else
    g_object_set (label, "ellipsize", PANGO_ELLIPSIZE_END, "xalign", 0.0, NULL);
  /* The labels ask for no width, so that the tiles stay in few rows on a small screen. */
  gtk_label_set_max_width_chars (GTK_LABEL (label), 1);
  gtk_widget_add_css_class (label, css_class);
  return label;
}

static GtkWidget *
new_tile (const Tile *tile, gboolean large)
{
  GtkWidget *box =
      gtk_box_new (large ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL, large ? 3 : 8);
  GtkWidget *captions = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", box, NULL);

  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_IMAGE, "icon-name", tile->icon, "pixel-size",
                                large ? GOAL_PICTURE_SIZE : EXAMPLE_PICTURE_SIZE, NULL));
  gtk_box_append (GTK_BOX (box), captions);
  gtk_widget_set_hexpand (captions, TRUE);
  gtk_box_append (GTK_BOX (captions), new_caption (tile->title, large ? "heading" : "body", large));
  gtk_box_append (GTK_BOX (captions), new_caption (tile->subtitle, "dim-label", large));

  gtk_widget_add_css_class (button, large ? "card" : "flat");
  gtk_widget_add_css_class (button, large ? "kind-tile" : "file-tile");
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  tile->title, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, tile->subtitle,
                                  -1);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", tile->target);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), tile->action);
  return button;
}

static void
append_tile (GtkFlowBox *tiles, GtkWidget *button)
{
  gtk_flow_box_append (tiles, button);
  gtk_widget_set_focusable (gtk_widget_get_parent (button), FALSE);
}

static void
offer_on_screen (GtkFlowBox *tiles, const Tile *tile)
{
  GtkWidget *button = new_tile (tile, FALSE);

  gtk_widget_set_tooltip_text (button, tile->title);
  append_tile (tiles, button);
}

static void
offer_in_menu (GMenu *menu, const Tile *tile)
{
  g_autoptr (GString) label = g_string_new (tile->title);
  g_autoptr (GMenuItem) item = NULL;

  g_string_replace (label, "_", "__", 0);
  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, tile->action, "s", tile->target);
  g_menu_append_item (menu, item);
}

/* `examples` holds the job for each of the `names`. */
static void
add_goal (InlayWelcome *self, const InlayGoalEntry *entry, char *const *names,
          const GPtrArray *examples)
{
  g_autofree char *icon = g_strconcat ("inlay-kind-", entry->name, NULL);
  const Tile tile = { icon, _ (entry->title), _ (entry->description), "win.new", entry->name };

  append_tile (self->kinds, new_tile (&tile, TRUE));
  for (guint i = 0; names[i] != NULL; i++)
    {
      const InlayJob *job = examples->pdata[i];

      if (inlay_catalogue_classify (job) == entry)
        {
          const Tile example = { icon, _ (job->name), tile.title, "win.open-example", names[i] };

          offer_on_screen (self->examples, &example);
          offer_in_menu (self->examples_menu, &example);
        }
    }
}

static void
add_goals (InlayWelcome *self)
{
  g_auto (GStrv) names = inlay_catalogue_list_examples ();
  g_autoptr (GPtrArray) examples =
      g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_job_unref);

  for (guint i = 0; names[i] != NULL; i++)
    {
      g_autoptr (GError) error = NULL;

      g_ptr_array_add (examples, inlay_catalogue_load_example (names[i], &error));
      g_assert_no_error (error);
    }
  for (guint i = 0; inlay_catalogue_get_goal (i) != NULL; i++)
    add_goal (self, inlay_catalogue_get_goal (i), names, examples);
}

static void
add_paper (InlayWelcome *self, const InlayMethod *method)
{
  g_autoptr (InlayJob) job = inlay_paper_job_new (method->name);

  if (job == NULL)
    return;

  g_autofree char *icon = g_strconcat ("inlay-kind-", inlay_goal_names[job->goal], NULL);
  g_autofree char *first_author = g_strndup (method->title, strcspn (method->title, " ,"));
  Tile tile = { icon, _ (method->title), _ (job->name), "win.open-example", method->name };

  offer_in_menu (self->papers_menu, &tile);
  /* A tile has no room for all of the authors. */
  tile.title = first_author;
  offer_on_screen (self->papers, &tile);
}

static void
fill_recent (InlayWelcome *self)
{
  g_autoptr (GPtrArray) files = inlay_recent_list ();
  GtkFlowBoxChild *child;

  while ((child = gtk_flow_box_get_child_at_index (self->recent, 0)) != NULL)
    gtk_flow_box_remove (self->recent, GTK_WIDGET (child));
  g_menu_remove_all (self->recent_menu);
  gtk_widget_set_visible (self->recent_heading, files->len > 0);
  for (guint i = 0; i < files->len; i++)
    {
      g_autofree char *name = inlay_file_display_name (files->pdata[i]);
      g_autofree char *folder = inlay_file_display_folder (files->pdata[i]);
      g_autofree char *uri = g_file_get_uri (files->pdata[i]);
      const Tile tile = { "document-open-recent-symbolic", name, folder, "win.open-file", uri };

      offer_in_menu (self->recent_menu, &tile);
      if (i < MAX_RECENT_TILES)
        offer_on_screen (self->recent, &tile);
    }
}

GMenuModel *
inlay_welcome_get_menu (InlayWelcome *self)
{
  return G_MENU_MODEL (self->menu);
}

static void
inlay_welcome_finalize (GObject *object)
{
  InlayWelcome *self = INLAY_WELCOME (object);

  g_object_unref (self->menu);
  /* GTK 4.8 holds on to a section that it has shown. */
  g_menu_remove_all (self->recent_menu);
  g_object_unref (self->recent_menu);
  g_object_unref (self->examples_menu);
  g_object_unref (self->papers_menu);
  G_OBJECT_CLASS (inlay_welcome_parent_class)->finalize (object);
}

static void
inlay_welcome_class_init (InlayWelcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = inlay_welcome_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, "/org/inlay/Inlay/welcome.ui");
  gtk_widget_class_bind_template_child (widget_class, InlayWelcome, kinds);
  gtk_widget_class_bind_template_child (widget_class, InlayWelcome, examples);
  gtk_widget_class_bind_template_child (widget_class, InlayWelcome, papers);
  gtk_widget_class_bind_template_child (widget_class, InlayWelcome, recent);
  gtk_widget_class_bind_template_child (widget_class, InlayWelcome, recent_heading);
}

static void
inlay_welcome_init (InlayWelcome *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->menu = g_menu_new ();
  self->recent_menu = g_menu_new ();
  self->examples_menu = g_menu_new ();
  self->papers_menu = g_menu_new ();
  g_menu_append_section (self->menu, NULL, G_MENU_MODEL (self->recent_menu));
  g_menu_append_submenu (self->menu, _ ("_Examples"), G_MENU_MODEL (self->examples_menu));
  g_menu_append_submenu (self->menu, _ ("_Published Methods"), G_MENU_MODEL (self->papers_menu));
  add_goals (self);
  for (const InlayMethod *const *method = inlay_methods (); *method != NULL; method++)
    add_paper (self, *method);
  inlay_connect_swapped (inlay_app_settings (), "changed::" INLAY_RECENT_KEY, fill_recent, self);
  fill_recent (self);
}
