#include "app/sidebar/piece-actions.h"

#include <glib/gi18n.h>

#include "app/sidebar/ask-bar.h"
#include "app/sidebar/lists/lists.h"
#include "app/sidebar/lists/piece-angles.h"
#include "base/error.h"
#include "base/maxima.h"

static const InlayField *
piece_field (const char *id)
{
  return inlay_field_find (inlay_pieces_spec.fields, inlay_pieces_spec.n_fields, id);
}

/* Tries the text on a piece of no size, so that a slip is not copied into every row. */
static gboolean
try_text (InlayGrid *grid, const InlayField *field, const char *text, InlayValue *value,
          GError **error)
{
  const InlayJob *job = inlay_grid_model_get_job (inlay_grid_get_model (grid));
  g_autoptr (GArray) known = inlay_field_suggestions (field, job);
  gpointer piece = inlay_grid_spec_new_row (&inlay_pieces_spec, job, NULL);
  gboolean good = inlay_field_parse (field, job, known, piece, text, error);

  if (value != NULL)
    *value = inlay_field_read (field, job, piece);
  inlay_grid_spec_free_row (&inlay_pieces_spec, piece);
  return good;
}

static gboolean
set_field (const InlayAskBarQuestion *question, InlayGrid *grid, const char *text, GError **error)
{
  if (!try_text (grid, piece_field (question->field), text, NULL, error))
    return FALSE;

  inlay_grid_type_in_selection (grid, piece_field (question->field), text,
                                _ (question->description));
  return TRUE;
}

/* An empty name takes the pieces out of their groups, which means nothing if they have none. */
static gboolean
set_group (const InlayAskBarQuestion *question, InlayGrid *grid, const char *text, GError **error)
{
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (grid);
  gboolean changes = text[strspn (text, " \t")] != '\0';

  for (guint i = 0; i < lines->len; i++)
    changes |= *inlay_pieces_spec.group (inlay_grid_model_get_values (
                   inlay_grid_get_model (grid), g_array_index (lines, guint, i)))
               != '\0';
  if (!changes)
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("A group needs a name. Type one, such as “Drawer fronts”"));
  return set_field (question, grid, text, error);
}

static gboolean
band_all_edges (const InlayAskBarQuestion *question, InlayGrid *grid, const char *text,
                GError **error)
{
  static const char *const edges[] = { "top", "bottom", "left", "right" };
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (grid);
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (grid);

  if (!try_text (grid, piece_field (question->field), text, NULL, error))
    return FALSE;

  for (guint i = 0; i < lines->len; i++)
    for (gsize edge = 0; edge < G_N_ELEMENTS (edges); edge++)
      inlay_grid_edit_type (edit, g_array_index (lines, guint, i), piece_field (edges[edge]), text);
  inlay_grid_commit_edit (grid, edit, _ (question->description));
  return TRUE;
}

/* Multiplies the quantity of every row, even of one that the search hides. */
static gboolean
multiply (const InlayAskBarQuestion *question, InlayGrid *grid, const char *text, GError **error)
{
  InlayDocument *document = inlay_grid_model_get_document (inlay_grid_get_model (grid));
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));
  guint64 total = 0;
  InlayValue factor;

  if (!try_text (grid, piece_field (question->field), text, &factor, error))
    return FALSE;

  for (guint row = 0; row < job->pieces->len; row++)
    {
      total += (guint64) inlay_job_piece (job, row)->quantity * factor.count;
      inlay_job_piece (job, row)->quantity *= factor.count;
    }
  if (total > INLAY_MAX_PIECES)
    {
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT,
                   _ ("A job can have at most %u pieces in all"), INLAY_MAX_PIECES);
      return FALSE;
    }
  if (factor.count > 1)
    inlay_document_commit_job (document, job, _ (question->description));
  return TRUE;
}

static const struct
{
  const char *action;
  InlayAskBarQuestion question;
} questions[] = {
  { "set-material",
    { N_ ("Material and thickness of the selected pieces, as in “Birch: 18”"), N_ ("Set Material"),
      "board", set_field } },
  { "band",
    { N_ ("Banding on all four edges of the selected pieces, as in “Oak: 2”"), N_ ("Band Edges"),
      "top", band_all_edges } },
  { "group",
    { N_ ("Name of the group in which the selected pieces are cut end to end"), N_ ("Group Pieces"),
      "group", set_group } },
  { "set-angles",
    { N_ ("Angles by which the selected pieces may turn, as in “0 45 90”"), N_ ("Set Angles"),
      "angles", set_field } },
  { "multiply",
    { N_ ("Multiply the quantity of every piece by"), N_ ("Multiply Quantities"), "quantity",
      multiply } },
};

static void
ask (GSimpleAction *action, GVariant *parameter, InlayAskBar *bar)
{
  for (gsize i = 0; i < G_N_ELEMENTS (questions); i++)
    if (g_str_equal (questions[i].action, g_action_get_name (G_ACTION (action))))
      inlay_ask_bar_ask (bar, &questions[i].question,
                         questions[i].question.answer == multiply ? "2" : "");
}

/* Disables the rows, unless they all are already. */
static void
toggle_enabled (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *grid = data;
  g_autoptr (GArray) lines = NULL;
  gboolean any_enabled = FALSE;

  inlay_grid_commit_pending (grid);
  lines = inlay_grid_dup_selected_lines (grid);
  for (guint i = 0; i < lines->len; i++)
    any_enabled |= !inlay_pieces_spec.is_off (
        inlay_grid_model_get_values (inlay_grid_get_model (grid), g_array_index (lines, guint, i)));
  inlay_grid_type_in_selection (grid, piece_field ("enabled"), any_enabled ? "0" : "1",
                                any_enabled ? _ ("Disable Pieces") : _ ("Enable Pieces"));
}

static void
follow_material (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  InlayGrid *grid = data;
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (grid);
  g_autoptr (GArray) lines = inlay_grid_dup_selected_lines (grid);
  const InlayJob *job = inlay_grid_model_get_job (inlay_grid_get_model (grid));

  for (guint i = 0; i < lines->len; i++)
    inlay_piece_follow_material (job,
                                 inlay_grid_edit_change (edit, g_array_index (lines, guint, i)));
  inlay_grid_commit_edit (grid, edit, _ ("Take Grain from Material"));
}

/* `like` names the grid's own action that is enabled whenever this one should be. */
static void
add_action (GActionMap *group, InlayGrid *grid, const char *name, const char *like,
            GCallback activate, gpointer data)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, NULL);

  g_signal_connect_object (action, "activate", activate, data, 0);
  g_object_bind_property (
      g_action_map_lookup_action (G_ACTION_MAP (inlay_grid_get_actions (grid)), like), "enabled",
      action, "enabled", G_BINDING_SYNC_CREATE);
  g_action_map_add_action (group, G_ACTION (action));
}

static void
add_shortcut (GtkEventController *controller, guint key, const char *action)
{
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (controller),
      gtk_shortcut_new (gtk_keyval_trigger_new (key, GDK_CONTROL_MASK),
                        gtk_named_action_new (action)));
}

void
inlay_piece_actions_add (InlayListPane *pane)
{
  InlayGrid *grid = inlay_list_pane_get_grid (pane);
  GtkWidget *bar = inlay_ask_bar_new (grid);
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();
  GActionMap *map = G_ACTION_MAP (group);
  GtkEventController *shortcuts = gtk_shortcut_controller_new ();

  inlay_list_pane_add_bar (pane, bar);
  for (gsize i = 0; i < G_N_ELEMENTS (questions); i++)
    add_action (map, grid, questions[i].action,
                questions[i].question.answer == multiply ? "select-all" : "delete",
                G_CALLBACK (ask), bar);
  add_action (map, grid, "toggle-enabled", "delete", G_CALLBACK (toggle_enabled), grid);
  add_action (map, grid, "follow-material", "delete", G_CALLBACK (follow_material), grid);
  gtk_widget_insert_action_group (GTK_WIDGET (pane), "pieces", G_ACTION_GROUP (group));

  add_shortcut (shortcuts, GDK_KEY_m, "pieces.set-material");
  add_shortcut (shortcuts, GDK_KEY_b, "pieces.band");
  add_shortcut (shortcuts, GDK_KEY_g, "pieces.group");
  add_shortcut (shortcuts, GDK_KEY_k, "pieces.multiply");
  add_shortcut (shortcuts, GDK_KEY_l, "pieces.toggle-enabled");
  gtk_widget_add_controller (GTK_WIDGET (pane), shortcuts);
}
