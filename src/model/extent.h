/* How much stock a sheet of a plan takes up. */

#pragma once

#include "model/plan.h"

/* The stock's outline. A roll ends with the trim behind its last piece. */
InlayRect inlay_sheet_extent (const InlayJob *job, const InlaySheet *sheet);
