/* The table of methods. */

#pragma once

#include "engine/method.h"

/* NULL-terminated, the default first. */
const InlayMethod *const *inlay_methods (void);
/* NULL names the default. */
const InlayMethod *inlay_method_find (const char *name, GError **error);
/* The error gives the reason, and a method that can take the job. */
gboolean inlay_method_accepts (const InlayMethod *method, const InlayJob *job, GError **error);
