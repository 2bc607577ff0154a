/* Converts between the search's layouts and plans. */

#pragma once

#include "pack/nest/layout.h"

/* Returns the placement of one piece. */
InlayPlacement inlay_nest_spot_export (const InlayNestProblem *problem, const InlayNestSpot *spot);
/* Returns the plan of a layout. The fullest sheets come first, and the one with the offcut last. */
InlayPlan *inlay_nest_layout_export (const InlayNestLayout *layout);
/* Returns the layout of a valid plan, and adds the poses that it needs. No search may be running.
 */
InlayNestLayout *inlay_nest_layout_import (InlayNestProblem *problem, const InlayPlan *plan);
