/* Each tool is defined in a file of its own. To add one, declare it here and list it in tools.c.
 * Its button, key and action then follow from its InlayTool. */

#pragma once

#include "app/canvas/state/tool.h"

extern const InlayTool inlay_select_tool;
extern const InlayTool inlay_stock_tool;
extern const InlayTool inlay_piece_tool;
extern const InlayTool inlay_hole_tool;
extern const InlayTool inlay_outline_tool;
extern const InlayTool inlay_defect_tool;
extern const InlayTool inlay_region_tool;

/* The list has the tools in the order of their buttons, and ends with NULL. */
extern const InlayTool *const inlay_tools[];
