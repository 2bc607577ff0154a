#include "app/canvas/controls.h"

#include "app/canvas/dispatch.h"

#define MAX_KEYS 3

typedef struct
{
  const char *action; /* NULL if it has keys only */
  guint keys[MAX_KEYS];
} Control;

static const Control COMMANDS[] = {
  [INLAY_COMMAND_LEFT] = { NULL, { GDK_KEY_Left } },
  [INLAY_COMMAND_RIGHT] = { NULL, { GDK_KEY_Right } },
  [INLAY_COMMAND_UP] = { NULL, { GDK_KEY_Up } },
  [INLAY_COMMAND_DOWN] = { NULL, { GDK_KEY_Down } },
  [INLAY_COMMAND_LIFT] = { "lift", { GDK_KEY_space, GDK_KEY_Return, GDK_KEY_KP_Enter } },
  [INLAY_COMMAND_CANCEL] = { NULL, { GDK_KEY_Escape } },
  [INLAY_COMMAND_TURN] = { "turn", { GDK_KEY_r } },
  [INLAY_COMMAND_TO_TRAY] = { "to-tray", { GDK_KEY_t } },
  [INLAY_COMMAND_DELETE] = { "delete", { GDK_KEY_Delete, GDK_KEY_KP_Delete, GDK_KEY_BackSpace } },
  [INLAY_COMMAND_ADD_CORNER] = { "add-corner", { GDK_KEY_Insert, GDK_KEY_a } },
  [INLAY_COMMAND_PIN] = { "pin", { GDK_KEY_p } },
  [INLAY_COMMAND_PREVIOUS_SHEET] = { "previous-sheet", { GDK_KEY_Page_Up } },
  [INLAY_COMMAND_NEXT_SHEET] = { "next-sheet", { GDK_KEY_Page_Down } },
  [INLAY_COMMAND_ONE_SHEET] = { "one-sheet", { GDK_KEY_z } },
  [INLAY_COMMAND_FIT] = { "fit", { GDK_KEY_f, GDK_KEY_Home } },
  [INLAY_COMMAND_ZOOM_IN] = { "zoom-in", { GDK_KEY_plus, GDK_KEY_equal, GDK_KEY_KP_Add } },
  [INLAY_COMMAND_ZOOM_OUT] = { "zoom-out", { GDK_KEY_minus, GDK_KEY_KP_Subtract } },
};

/* Here the name is the target of the action "tool". */
static const Control TOOLS[] = {
  [INLAY_TOOL_SELECT] = { "select", { GDK_KEY_v } },
  [INLAY_TOOL_STOCK] = { "stock", { GDK_KEY_s } },
  [INLAY_TOOL_PIECE] = { "piece", { GDK_KEY_n } },
  [INLAY_TOOL_DEFECT] = { "defect", { GDK_KEY_d } },
  [INLAY_TOOL_REGION] = { "region", { GDK_KEY_n } },
};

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
run_modified (InlayCanvasState *desk, InlayCanvasCommand command, GdkModifierType state)
{
  if (command <= INLAY_COMMAND_DOWN && (state & GDK_CONTROL_MASK))
    command += INLAY_COMMAND_PAN_LEFT;
  else if (command <= INLAY_COMMAND_DOWN && (state & GDK_SHIFT_MASK))
    command += INLAY_COMMAND_NUDGE_LEFT;
  else if (command < INLAY_COMMAND_ZOOM_IN && (state & GDK_CONTROL_MASK))
    return FALSE;
  inlay_canvas_state_run (desk, command);
  return TRUE;
}

gboolean
inlay_canvas_state_press_key (InlayCanvasState *desk, guint keyval, GdkModifierType state)
{
  keyval = gdk_keyval_to_lower (keyval);
  if (state & (GDK_ALT_MASK | GDK_SUPER_MASK))
    return FALSE;
  if ((state & GDK_CONTROL_MASK) && keyval == GDK_KEY_0)
    return run_modified (desk, INLAY_COMMAND_FIT, 0);

  for (InlayCanvasCommand command = 0; command < G_N_ELEMENTS (COMMANDS); command++)
    if (has_key (&COMMANDS[command], keyval))
      return run_modified (desk, command, state);
  for (InlayTool tool = 0; tool < INLAY_N_TOOLS && !(state & GDK_CONTROL_MASK); tool++)
    if (has_key (&TOOLS[tool], keyval) && inlay_canvas_state_offers_tool (desk, tool))
      {
        inlay_canvas_state_set_tool (desk, tool);
        return TRUE;
      }
  return FALSE;
}

static void
on_command (GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, gpointer desk)
{
  for (InlayCanvasCommand command = 0; command < G_N_ELEMENTS (COMMANDS); command++)
    if (g_strcmp0 (COMMANDS[command].action, g_action_get_name (G_ACTION (action))) == 0)
      inlay_canvas_state_run (desk, command);
}

static void
on_tool (GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer desk)
{
  for (InlayTool tool = 0; tool < INLAY_N_TOOLS; tool++)
    if (g_str_equal (TOOLS[tool].action, g_variant_get_string (name, NULL)))
      inlay_canvas_state_set_tool (desk, tool);
}

GActionGroup *
inlay_canvas_state_actions_new (InlayCanvasState *desk)
{
  GActionMap *actions = G_ACTION_MAP (g_simple_action_group_new ());

  g_action_map_add_action_entries (actions, &(GActionEntry){ "tool", on_tool, "s", "''" }, 1, desk);
  for (InlayCanvasCommand command = 0; command < G_N_ELEMENTS (COMMANDS); command++)
    {
      gboolean toggles = command == INLAY_COMMAND_PIN || command == INLAY_COMMAND_ONE_SHEET;
      GActionEntry entry = { COMMANDS[command].action, on_command, NULL, toggles ? "false" : NULL };

      if (entry.name != NULL)
        g_action_map_add_action_entries (actions, &entry, 1, desk);
    }
  return G_ACTION_GROUP (actions);
}

static GSimpleAction *
find (GActionGroup *actions, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (actions), name));
}

void
inlay_canvas_state_update_actions (const InlayCanvasState *desk, GActionGroup *actions)
{
  const InlaySheet *sheet = inlay_canvas_state_current_sheet (desk);

  for (InlayCanvasCommand command = 0; command < G_N_ELEMENTS (COMMANDS); command++)
    if (COMMANDS[command].action != NULL)
      {
        /* For a placed piece, the menu's "Move to Tray" is what the Delete key does. */
        gboolean doubles =
            command == INLAY_COMMAND_DELETE && inlay_canvas_state_can (desk, INLAY_COMMAND_TO_TRAY);

        g_simple_action_set_enabled (find (actions, COMMANDS[command].action),
                                     inlay_canvas_state_can (desk, command) && !doubles);
      }
  g_simple_action_set_state (find (actions, "tool"),
                             g_variant_new_string (TOOLS[desk->tool].action));
  g_simple_action_set_state (find (actions, "pin"),
                             g_variant_new_boolean (sheet != NULL && sheet->pinned));
  g_simple_action_set_state (find (actions, "one-sheet"),
                             g_variant_new_boolean (desk->framing == INLAY_FRAMING_SHEET));
}
