/* The application reads the command line, makes the windows, and owns what they share. */

#pragma once

#include <adwaita.h>

#define INLAY_TYPE_APPLICATION (inlay_application_get_type ())
G_DECLARE_FINAL_TYPE (InlayApplication, inlay_application, INLAY, APPLICATION, AdwApplication)

InlayApplication *inlay_application_new (void);
