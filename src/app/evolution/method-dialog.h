/* The choice among the methods that can take the job, with every parameter of the chosen one. */

#pragma once

#include <adwaita.h>

#include "app/optimizer/optimizer.h"

#define INLAY_TYPE_METHOD_DIALOG (inlay_method_dialog_get_type ())
G_DECLARE_FINAL_TYPE (InlayMethodDialog, inlay_method_dialog, INLAY, METHOD_DIALOG, AdwWindow)

void inlay_method_dialog_present (GtkWindow *parent, InlayOptimizer *optimizer);
