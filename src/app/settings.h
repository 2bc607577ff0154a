/* What the application remembers between runs. */

#pragma once

#include <gio/gio.h>

/* Returns the settings without a new reference. The keys are in ui/org.inlay.Inlay.gschema.xml. */
GSettings *inlay_app_settings (void);
