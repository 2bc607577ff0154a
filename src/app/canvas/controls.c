#include "app/canvas/controls.h"

#include "app/canvas/dispatch.h"
#include "app/canvas/state/sync.h"

#define MAX_KEYS 3

typedef struct
{
  const char *action; /* This is NULL if the command has keys only. */
  guint keys[MAX_KEYS];
} Control;

static const Control COMMANDS[] = {
  [INLAY_COMMAND_LEFT] = { NULL, { GDK_KEY_Left } },
  [INLAY_COMMAND_RIGHT] = { NULL, { GDK_KEY_Right } },
  [INLAY_COMMAND_UP] = { NULL, { GDK_KEY_Up } },
  [INLAY_COMMAND_DOWN] = { NULL, { GDK_KEY_Down } },
  [INLAY_COMMAND_PICK_OR_DROP] = { "lift", { GDK_KEY_space, GDK_KEY_Return, GDK_KEY_KP_Enter } },
  [INLAY_COMMAND_CANCEL] = { NULL, { GDK_KEY_Escape } },
  [INLAY_COMMAND_TURN] = { "turn", { GDK_KEY_r } },
  [INLAY_COMMAND_MIRROR] = { "mirror", { GDK_KEY_m } },
  [INLAY_COMMAND_TO_TRAY] = { "to-tray", { GDK_KEY_t } },
  [INLAY_COMMAND_DELETE] = { "delete", { GDK_KEY_Delete, GDK_KEY_KP_Delete, GDK_KEY_BackSpace } },
  [INLAY_COMMAND_ADD_CORNER] = { "add-corner", { GDK_KEY_Insert, GDK_KEY_a } },
  [INLAY_COMMAND_NEXT_FIGURE] = { NULL, { GDK_KEY_o } },
  [INLAY_COMMAND_PIN] = { "pin", { GDK_KEY_p } },
  [INLAY_COMMAND_PREVIOUS_SHEET] = { "previous-sheet", { GDK_KEY_Page_Up } },
  [INLAY_COMMAND_NEXT_SHEET] = { "next-sheet", { GDK_KEY_Page_Down } },
  [INLAY_COMMAND_ONE_SHEET] = { "one-sheet", { GDK_KEY_z } },
  [INLAY_COMMAND_FIT] = { "fit", { GDK_KEY_f, GDK_KEY_Home } },
  [INLAY_COMMAND_ZOOM_IN] = { "zoom-in", { GDK_KEY_plus, GDK_KEY_equal, GDK_KEY_KP_Add } },
  [INLAY_COMMAND_ZOOM_OUT] = { "zoom-out", { GDK_KEY_minus, GDK_KEY_KP_Subtract } },
};

static const char *const FIGURE_NAMES[INLAY_N_FIGURES] = { "rectangle", "polygon", "circle" };

static gboolean
has_key (const Control *control, guint keyval)
{
  for (guint i = 0; i < MAX_KEYS && control->keys[i] != 0; i++)
    if (control->keys[i] == keyval)
      return TRUE;
  return FALSE;
}

/* Shift and Ctrl change what an arrow does, and Ctrl may go with the keys for zooming. */
static gboolean
run_modified (InlayCanvasState *state, InlayCanvasCommand command, GdkModifierType modifiers)
{
  if (command <= INLAY_COMMAND_DOWN && (modifiers & GDK_CONTROL_MASK))
    command += INLAY_COMMAND_PAN_LEFT;
  else if (command <= INLAY_COMMAND_DOWN && (modifiers & GDK_SHIFT_MASK))
    command += INLAY_COMMAND_NUDGE_LEFT;
  else if (command < INLAY_COMMAND_ZOOM_IN && (modifiers & GDK_CONTROL_MASK))
    return FALSE;
  inlay_canvas_state_run (state, command);
  return TRUE;
}

gboolean
inlay_canvas_state_press_key (InlayCanvasState *state, guint keyval, GdkModifierType modifiers)
{
  keyval = gdk_keyval_to_lower (keyval);
  if (modifiers & (GDK_ALT_MASK | GDK_SUPER_MASK))
    return FALSE;
  if ((modifiers & GDK_CONTROL_MASK) && keyval == GDK_KEY_0)
    return run_modified (state, INLAY_COMMAND_FIT, 0);

  for (InlayCanvasCommand command = 0; command < G_N_ELEMENTS (COMMANDS); command++)
    if (has_key (&COMMANDS[command], keyval))
      return run_modified (state, command, modifiers);
  for (guint i = 0; state->tools[i] != NULL && !(modifiers & GDK_CONTROL_MASK); i++)
    if (state->tools[i]->keyval == keyval
        && inlay_canvas_state_offers_tool (state, state->tools[i]))
      {
        inlay_canvas_state_set_tool (state, state->tools[i]);
        return TRUE;
      }
  return FALSE;
}

static void
on_command (GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, gpointer state)
{
  for (InlayCanvasCommand command = 0; command < G_N_ELEMENTS (COMMANDS); command++)
    if (g_strcmp0 (COMMANDS[command].action, g_action_get_name (G_ACTION (action))) == 0)
      inlay_canvas_state_run (state, command);
}

static void
on_tool (GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer state)
{
  const InlayTool *tool = inlay_canvas_state_find_tool (state, g_variant_get_string (name, NULL));

  if (tool != NULL)
    inlay_canvas_state_set_tool (state, tool);
}

static void
on_figure (GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer state)
{
  for (InlayCanvasFigure figure = 0; figure < INLAY_N_FIGURES; figure++)
    if (g_str_equal (FIGURE_NAMES[figure], g_variant_get_string (name, NULL)))
      inlay_canvas_state_choose_figure (state, figure);
}

GActionGroup *
inlay_canvas_state_actions_new (InlayCanvasState *state)
{
  GActionMap *actions = G_ACTION_MAP (g_simple_action_group_new ());

  g_action_map_add_action_entries (actions, &(GActionEntry){ "tool", on_tool, "s", "''" }, 1,
                                   state);
  g_action_map_add_action_entries (actions, &(GActionEntry){ "figure", on_figure, "s", "''" }, 1,
                                   state);
  for (InlayCanvasCommand command = 0; command < G_N_ELEMENTS (COMMANDS); command++)
    {
      gboolean toggles = command == INLAY_COMMAND_PIN || command == INLAY_COMMAND_ONE_SHEET;
      GActionEntry entry = { COMMANDS[command].action, on_command, NULL, toggles ? "false" : NULL };

      if (entry.name != NULL)
        g_action_map_add_action_entries (actions, &entry, 1, state);
    }
  return G_ACTION_GROUP (actions);
}

static GSimpleAction *
find (GActionGroup *actions, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (actions), name));
}

void
inlay_canvas_state_update_actions (const InlayCanvasState *state, GActionGroup *actions)
{
  const InlaySheet *sheet = inlay_canvas_state_current_sheet (state);

  for (InlayCanvasCommand command = 0; command < G_N_ELEMENTS (COMMANDS); command++)
    if (COMMANDS[command].action != NULL)
      {
        /* For a placed piece, the menu's "Move to Tray" is what the Delete key does. */
        gboolean is_duplicate = command == INLAY_COMMAND_DELETE
                                && inlay_canvas_state_can_run (state, INLAY_COMMAND_TO_TRAY);

        g_simple_action_set_enabled (find (actions, COMMANDS[command].action),
                                     inlay_canvas_state_can_run (state, command) && !is_duplicate);
      }
  g_simple_action_set_state (find (actions, "tool"), g_variant_new_string (state->tool->name));
  g_simple_action_set_state (find (actions, "figure"),
                             g_variant_new_string (FIGURE_NAMES[state->figure]));
  g_simple_action_set_state (find (actions, "pin"),
                             g_variant_new_boolean (sheet != NULL && sheet->pinned));
  g_simple_action_set_state (find (actions, "one-sheet"),
                             g_variant_new_boolean (state->framing == INLAY_FRAMING_SHEET));
}
