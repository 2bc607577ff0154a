/* The configurations that inlay-cli compare runs. Each is a method with one choice of settings. */

#pragma once

#include "solve/run.h"

typedef struct
{
  const InlayMethod *method;
  GStrv settings;
  char *label; /* It names the method and the settings that vary. */
} InlayConfiguration;

/* Returns an InlayConfiguration for each method and each combination of the values of its
 * parameters.
 *
 * Each of `names` is one or more methods with commas between; NULL stands for all that take the
 * job. Each of `grid`, which may be NULL, is [METHOD.]NAME=VALUE,VALUE… and holds for the methods
 * that have such a parameter. */
GPtrArray *inlay_configurations_new (const InlayJob *job, const char *const *names,
                                     const char *const *grid, GError **error);
