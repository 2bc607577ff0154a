/* What stands above the canvas: the shown plan in one line, and notices that it is outdated, leaves
 * pieces out, or is only being looked at. */

#pragma once

#include <adwaita.h>

#include "app/optimizer/optimizer.h"

#define INLAY_TYPE_SUMMARY_BAR (inlay_summary_bar_get_type ())
G_DECLARE_FINAL_TYPE (InlaySummaryBar, inlay_summary_bar, INLAY, SUMMARY_BAR, AdwBin)

GtkWidget *inlay_summary_bar_new (InlayOptimizer *optimizer);
