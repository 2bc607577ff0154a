/* What the application remembers between runs. */

#pragma once

#include <gio/gio.h>

/* Borrowed. The keys are in ui/org.inlay.Inlay.gschema.xml. */
GSettings *inlay_app_settings (void);
