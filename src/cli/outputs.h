/* The files that a verb is asked to write. The path "-" stands for standard output. */

#pragma once

#include "model/plan.h"

typedef struct InlayOutputs InlayOutputs;

/* Adds an option for each output, and those for the pages. --history and --solutions are for a
 * search. */
InlayOutputs *inlay_outputs_new (GOptionContext *context, gboolean for_search);
void inlay_outputs_free (InlayOutputs *outputs);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayOutputs, inlay_outputs_free)

/* Tells whether the user has asked for any output. */
gboolean inlay_outputs_any (const InlayOutputs *outputs);
gboolean inlay_outputs_want_history (const InlayOutputs *outputs);
gboolean inlay_outputs_want_solutions (const InlayOutputs *outputs);
/* Tells whether an output goes to standard output. Ask after inlay_outputs_check(). */
gboolean inlay_outputs_use_console (const InlayOutputs *outputs);

/* Refuses, before any work is done, whatever is sure to fail or would overwrite an input. */
gboolean inlay_outputs_check (InlayOutputs *outputs, const InlayJob *job, GError **error);
/* Makes the content of each output in memory, from a valid plan that has its cuts. */
void inlay_outputs_make (InlayOutputs *outputs, const InlayJob *job, const InlayPlan *plan);
/* Sets the content of --history, which must have been asked for. */
void inlay_outputs_set_history (InlayOutputs *outputs, GBytes *history);
/* Sets the lines of --solutions, which must have been asked for. */
void inlay_outputs_set_solutions (InlayOutputs *outputs, const char *const *lines);
/* Writes every output, even if one fails. The last failure is the error, and earlier ones are
 * printed. */
gboolean inlay_outputs_write (InlayOutputs *outputs, GError **error);
