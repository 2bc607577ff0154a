/* Groups of settings, one under the other. */

#pragma once

#include <gtk/gtk.h>

#include "app/document/document.h"
#include "app/sidebar/settings/job-fields.h"

GtkWidget *inlay_settings_form_new (InlayDocument *document, const InlaySettingGroup *groups);
