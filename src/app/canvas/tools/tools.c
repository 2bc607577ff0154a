#include "app/canvas/tools/tools.h"

const InlayTool *const inlay_tools[] = {
  &inlay_select_tool, /* The canvas state expects this one first. */
  &inlay_stock_tool,
  &inlay_piece_tool,
  &inlay_hole_tool,
  &inlay_outline_tool,
  &inlay_defect_tool,
  &inlay_region_tool,
  NULL,
};
