#include "app/sidebar/stock-presets.h"

#include <glib/gi18n.h>

#include "app/document/material-matching.h"
#include "app/goal-form.h"
#include "app/grid/menu-item.h"
#include "app/remembered.h"
#include "app/sidebar/lists/bars.h"
#include "base/length-format.h"
#include "base/length-parse.h"
#include "model/edit/stock-supply.h"
#include "text/names.h"
#include "text/quantities.h"

typedef struct
{
  InlayUnit unit;
  int length, width; /* a roll has no length */
} Preset;

static const Preset presets[] = {
  { INLAY_UNIT_MM, 2440, 1220 }, { INLAY_UNIT_MM, 2500, 1250 }, { INLAY_UNIT_MM, 2800, 2070 },
  { INLAY_UNIT_MM, 3050, 1220 }, { INLAY_UNIT_MM, 3050, 1525 }, { INLAY_UNIT_MM, 2400, 1200 },
  { INLAY_UNIT_MM, 1525, 1525 }, { INLAY_UNIT_MM, 2000, 1000 }, { INLAY_UNIT_MM, 1220, 610 },
  { INLAY_UNIT_IN, 96, 48 },     { INLAY_UNIT_IN, 97, 49 },     { INLAY_UNIT_IN, 120, 48 },
  { INLAY_UNIT_IN, 120, 60 },    { INLAY_UNIT_IN, 60, 60 },     { INLAY_UNIT_IN, 48, 48 },
  { INLAY_UNIT_IN, 48, 24 },     { INLAY_UNIT_MM, 0, 610 },     { INLAY_UNIT_MM, 0, 1000 },
  { INLAY_UNIT_MM, 0, 1400 },    { INLAY_UNIT_MM, 0, 1500 },    { INLAY_UNIT_MM, 0, 2000 },
  { INLAY_UNIT_MM, 0, 4000 },    { INLAY_UNIT_IN, 0, 24 },      { INLAY_UNIT_IN, 0, 36 },
  { INLAY_UNIT_IN, 0, 45 },      { INLAY_UNIT_IN, 0, 54 },      { INLAY_UNIT_IN, 0, 60 },
  { INLAY_UNIT_IN, 0, 144 },
};

/* Lumber is sold in steps of 600 mm or 2 feet, and steel and aluminium in 3 m and 6 m. */
static const int metric_bars[] = { 2000, 2400, 3000, 3600, 4200, 4800, 6000, 0 };
static const int bars_in_feet[] = { 6, 8, 10, 12, 16, 20, 24, 0 };

/* A roll has no length, and is known by its width. */
static char *
describe_size (InlayLength length, InlayLength width, InlayUnit unit)
{
  return length > 0 ? inlay_describe_size (length, width, unit)
                    : inlay_length_format_with_unit (width, unit);
}

static GMenuModel *
standard_menu (const InlayJob *job, InlayUnit unit)
{
  GMenu *menu = g_menu_new ();

  for (const Preset *preset = presets; preset < presets + G_N_ELEMENTS (presets); preset++)
    if (preset->unit == unit
        && (preset->length == 0) == (inlay_form_for_goal (job->goal) == INLAY_FORM_ROLL))
      {
        InlayLength one = inlay_unit_size (unit);
        g_autofree char *label = describe_size (preset->length * one, preset->width * one, unit);

        inlay_menu_add_plain (menu, label, "presets.standard",
                              g_variant_new_uint32 (preset - presets));
      }
  return G_MENU_MODEL (menu);
}

static GMenuModel *
bar_menu (gboolean in_feet)
{
  GMenu *menu = g_menu_new ();

  for (const int *size = in_feet ? bars_in_feet : metric_bars; *size != 0; size++)
    {
      const InlayLength length = *size * (in_feet ? INLAY_FOOT : INLAY_MILLIMETRE);
      /* Translators: the length of a bar, in feet. */
      g_autofree char *label = in_feet ? g_strdup_printf (_ ("%d ft"), *size)
                                       : inlay_length_format_with_unit (length, INLAY_UNIT_MM);

      inlay_menu_add_plain (menu, label, "presets.bar", g_variant_new_int64 (length));
    }
  return G_MENU_MODEL (menu);
}

/* Returns the bars in the job's own system, followed by those in the other. */
static GMenuModel *
all_bars_menu (gboolean inches)
{
  GMenu *menu = g_menu_new ();
  g_autoptr (GMenuModel) near = bar_menu (inches);
  g_autoptr (GMenuModel) far = bar_menu (!inches);

  g_menu_append_section (menu, NULL, near);
  g_menu_append_section (menu, NULL, far);
  return G_MENU_MODEL (menu);
}

static GMenuModel *
own_menu (const InlayJob *own, InlayUnit unit)
{
  GMenu *menu = g_menu_new ();

  for (guint row = 0; row < own->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (own, row);
      g_autofree char *size = inlay_stock_form (stock) == INLAY_FORM_BAR
                                  ? inlay_length_format_with_unit (stock->length, unit)
                                  : describe_size (stock->length, stock->width, unit);
      g_autofree char *material =
          inlay_describe_material_key (inlay_stock_material_key (stock), unit);
      const char *name = g_str_equal (stock->label, stock->material) ? NULL : stock->label;
      g_autofree char *label = INLAY_JOIN_PARTS (size, name, material);

      inlay_menu_add_plain (menu, label, "presets.own", g_variant_new_uint32 (row));
    }
  return G_MENU_MODEL (menu);
}

/* The sizes in the job's own system come first, and the others are one step further. A job of bars
 * has bars first, and sheets one step further. */
static void
fill_menu (GtkMenuButton *button, gpointer grid)
{
  const InlayJob *job = inlay_grid_model_get_job (inlay_grid_get_model (grid));
  gboolean inches = job->unit == INLAY_UNIT_IN;
  InlayJob *own = inlay_remembered_stock (job->goal);
  g_autoptr (GMenuModel) yours = own_menu (own, job->unit);
  g_autoptr (GMenuModel) near = standard_menu (job, inches ? INLAY_UNIT_IN : INLAY_UNIT_MM);
  g_autoptr (GMenuModel) far = standard_menu (job, inches ? INLAY_UNIT_MM : INLAY_UNIT_IN);
  const gboolean bars_first = inlay_job_has_only_bars (job);
  g_autoptr (GMenuModel) near_bars = bar_menu (inches);
  g_autoptr (GMenuModel) other_bars = bars_first ? bar_menu (!inches) : all_bars_menu (inches);
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) more = g_menu_new ();

  g_object_set_data_full (grid, "own-stock", own, (GDestroyNotify) inlay_job_unref);
  if (bars_first)
    g_menu_append_submenu (more, _ ("_Sheets"), near);
  else
    g_menu_append_submenu (more, inches ? _ ("_Metric Sizes") : _ ("Sizes in _Inches"), far);
  if (inlay_form_for_goal (job->goal) != INLAY_FORM_ROLL)
    g_menu_append_submenu (more, bars_first ? _ ("Other _Bars") : _ ("_Bars"), other_bars);
  if (own->stock->len > 0)
    g_menu_append_submenu (more, _ ("From _Earlier Jobs"), yours);
  g_menu_append (more, _ ("Stock _Library"), "win.stock-library");
  g_menu_append_section (menu, NULL, bars_first ? near_bars : near);
  g_menu_append_section (menu, NULL, G_MENU_MODEL (more));
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

/* Returns the material for a preset that names none. Pieces without stock come first, then the
 * selected row, then pieces that the plan leaves out, and then the last row that any piece uses. */
static InlayMaterialKey
choose_material (InlayDocument *document, const InlayStock *new_row)
{
  const InlayJob *job = inlay_document_get_job (document);
  const InlayPlan *plan = inlay_document_get_plan (document);
  const InlayPiece *unstocked = inlay_find_unstocked_piece (job);
  guint selected = inlay_document_get_selected_stock (document);

  if (inlay_form_for_goal (job->goal) == INLAY_FORM_ROLL)
    return inlay_stock_material_key (new_row);
  if (unstocked != NULL)
    return inlay_piece_material_key (job, unstocked);
  if (selected < job->stock->len)
    return inlay_stock_material_key (inlay_job_stock (job, selected));
  if (plan != NULL && plan->unplaced->len > 0)
    return inlay_piece_material_key (
        job, inlay_job_piece (job, g_array_index (plan->unplaced, InlayUnplaced, 0).piece));
  for (guint row = job->stock->len; row-- > 0;)
    if (inlay_job_has_pieces_of (job, inlay_stock_material_key (inlay_job_stock (job, row))))
      return inlay_stock_material_key (inlay_job_stock (job, row));
  return inlay_stock_material_key (new_row);
}

/* A roll job has one row, which is replaced. Other jobs get a new one. */
static InlayStock *
stock_to_set (InlayGrid *grid, InlayGridEdit *edit, guint *line)
{
  InlayGridModel *model = inlay_grid_get_model (grid);
  gboolean is_roll =
      inlay_form_for_goal (inlay_grid_model_get_job (model)->goal) == INLAY_FORM_ROLL;

  *line = is_roll ? 0 : inlay_grid_model_get_n_filled (model);

  InlayStock *stock = inlay_grid_edit_change (edit, *line);

  inlay_stock_set_material_key (stock,
                                choose_material (inlay_grid_model_get_document (model), stock));
  return stock;
}

static void
finish (InlayGrid *grid, InlayGridEdit *edit, guint line)
{
  if (inlay_grid_commit_edit (grid, edit, _ ("Add Stock")))
    inlay_grid_go_to (grid, line, NULL);
  gtk_widget_grab_focus (GTK_WIDGET (grid));
}

static void
add_standard (GSimpleAction *action, GVariant *index, gpointer grid)
{
  const Preset *preset = &presets[g_variant_get_uint32 (index)];
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (grid);
  guint line;
  InlayStock *stock = stock_to_set (grid, edit, &line);

  stock->is_bar = FALSE;
  stock->length = preset->length * inlay_unit_size (preset->unit);
  stock->width = preset->width * inlay_unit_size (preset->unit);
  finish (grid, edit, line);
}

/* Returns the cross-section for a new bar: that of a piece that needs one, or else that of the
 * selected bar or the last bar. */
static InlayMaterialKey
choose_section (InlayDocument *document)
{
  const InlayJob *job = inlay_document_get_job (document);
  const InlayPiece *wanting = inlay_find_piece_for_bar (job);
  const guint selected = inlay_document_get_selected_stock (document);

  if (wanting != NULL)
    return inlay_piece_bar_key (wanting);
  if (selected < job->stock->len
      && inlay_stock_form (inlay_job_stock (job, selected)) == INLAY_FORM_BAR)
    return inlay_stock_material_key (inlay_job_stock (job, selected));
  for (guint row = job->stock->len; row-- > 0;)
    if (inlay_stock_form (inlay_job_stock (job, row)) == INLAY_FORM_BAR)
      return inlay_stock_material_key (inlay_job_stock (job, row));
  return (InlayMaterialKey){ "", .is_bar = TRUE };
}

static void
add_bar (GSimpleAction *action, GVariant *length, gpointer grid)
{
  InlayGridModel *model = inlay_grid_get_model (grid);
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (grid);
  const guint line = inlay_grid_model_get_n_filled (model);
  InlayStock *stock = inlay_grid_edit_change (edit, line);

  inlay_stock_make_bar (stock, choose_section (inlay_grid_model_get_document (model)));
  stock->length = g_variant_get_int64 (length);
  finish (grid, edit, line);
}

static void
add_own (GSimpleAction *action, GVariant *row, gpointer grid)
{
  const InlayJob *own = g_object_get_data (grid, "own-stock");
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (grid);
  guint line;
  InlayStock *stock = stock_to_set (grid, edit, &line);
  g_autofree InlayMaterialKey *chosen = inlay_material_key_dup (inlay_stock_material_key (stock));

  inlay_stock_clear (stock);
  inlay_stock_copy (inlay_job_stock (own, g_variant_get_uint32 (row)), stock);
  if (inlay_material_key_is_blank (inlay_stock_material_key (stock)))
    inlay_stock_set_material_key (stock, *chosen);
  finish (grid, edit, line);
}

void
inlay_stock_presets_add (InlayListPane *pane)
{
  static const GActionEntry entries[] = { { "standard", add_standard, "u" },
                                          { "bar", add_bar, "x" },
                                          { "own", add_own, "u" } };
  InlayGrid *grid = inlay_list_pane_get_grid (pane);
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  GtkMenuButton *button =
      inlay_list_pane_add_menu (pane, "list-add-symbolic", _ ("Add Stock of a Standard Size"));

  g_action_map_add_action_entries (G_ACTION_MAP (actions), entries, G_N_ELEMENTS (entries), grid);
  gtk_widget_insert_action_group (GTK_WIDGET (pane), "presets", G_ACTION_GROUP (actions));
  gtk_menu_button_set_create_popup_func (button, fill_menu, grid, NULL);
}
