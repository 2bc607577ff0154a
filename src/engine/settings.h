/* The parameters of a method, and the values chosen for them. */

#pragma once

#include <glib.h>

typedef enum
{
  INLAY_PARAMETER_WHOLE,
  INLAY_PARAMETER_REAL,
  INLAY_PARAMETER_SWITCH, /* The value is 1 for "on" and 0 for "off". */
  INLAY_PARAMETER_CHOICE, /* The value is an index into the choices. */
} InlayParameterType;

typedef struct
{
  const char *name;  /* --set takes this. */
  const char *title; /* It is marked with N_(). */
  const char *help;  /* It is marked with N_(). */
  InlayParameterType type;
  double default_value, min, max;
  const char *const *choices; /* --set takes these words. The list ends with NULL. */
} InlayParameter;

/* Returns the value as --set takes it, whatever the locale. */
char *inlay_parameter_format (const InlayParameter *parameter, double value);

typedef struct InlaySettings InlaySettings;

/* Reads NAME=VALUE assignments, which may be NULL, over the defaults. `parameters` ends with a
 * row that has no name. */
InlaySettings *inlay_settings_new (const InlayParameter *parameters, const char *const *assignments,
                                   GError **error);
void inlay_settings_free (InlaySettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySettings, inlay_settings_free)

/* Returns the value of a parameter. It searches by name, so call it only when a search starts. */
double inlay_settings_get (const InlaySettings *settings, const char *name);
