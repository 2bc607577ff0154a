/* The parameters of a method, and the values chosen for them. */

#pragma once

#include <glib.h>

typedef enum
{
  INLAY_PARAMETER_WHOLE,
  INLAY_PARAMETER_REAL,
  INLAY_PARAMETER_SWITCH, /* "on" is 1 and "off" is 0 */
  INLAY_PARAMETER_CHOICE, /* the value is an index into the choices */
} InlayParameterType;

typedef struct
{
  const char *name;  /* for --set */
  const char *title; /* marked with N_(), as is `help` */
  const char *help;
  InlayParameterType type;
  double fallback, least, most;
  const char *const *choices; /* NULL-terminated names for --set */
} InlayParameter;

/* The value as --set takes it, in any locale. */
char *inlay_parameter_format (const InlayParameter *parameter, double value);

typedef struct InlaySettings InlaySettings;

/* Reads NAME=VALUE assignments, which may be NULL, over the defaults. `parameters` ends with a
 * row that has no name. */
InlaySettings *inlay_settings_new (const InlayParameter *parameters, const char *const *assignments,
                                   GError **error);
void inlay_settings_free (InlaySettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySettings, inlay_settings_free)

/* A lookup by name: read values once, when a search starts. */
double inlay_settings_get (const InlaySettings *settings, const char *name);
