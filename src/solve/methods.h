/* The table of methods. */

#pragma once

#include "engine/method.h"

/* Returns the methods, the default first. The list ends with NULL. */
const InlayMethod *const *inlay_methods (void);
/* Finds a method by its name. NULL names the default. */
const InlayMethod *inlay_method_find (const char *name, GError **error);
/* Fails unless the method takes the job. The error gives the reason, and a method that does. */
gboolean inlay_method_accepts (const InlayMethod *method, const InlayJob *job, GError **error);
