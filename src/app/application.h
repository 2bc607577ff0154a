/* The application: its command line, its windows, and what they have in common. */

#pragma once

#include <adwaita.h>

#define INLAY_TYPE_APPLICATION (inlay_application_get_type ())
G_DECLARE_FINAL_TYPE (InlayApplication, inlay_application, INLAY, APPLICATION, AdwApplication)

InlayApplication *inlay_application_new (void);
