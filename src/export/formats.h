/* The table of everything that a plan can be exported as. */

#pragma once

#include "model/plan.h"
#include "render/paper.h"

typedef struct
{
  const char *name;   /* the command line's flag, and the target of the window's action */
  const char *title;  /* for menus; pass it to gettext */
  const char *help;   /* for --help; pass it to gettext */
  const char *suffix; /* to suggest after the job's name: ".pdf", "-labels.pdf" */
  const char *mime_type;
  gboolean needs_pieces; /* not for squares and points */
  /* One of the two, called through inlay_export() with a valid plan that has its cuts. What is
   * printed follows the user's locale; what is written is the same in any. */
  GBytes *(*print) (const InlayJob *job, const InlayPlan *plan, const InlayPageOptions *options,
                    GError **error);
  GBytes *(*write) (const InlayJob *job, const InlayPlan *plan);
  /* This is NULL for a format that leaves the fonts to whatever opens the file. */
  char *(*font_notice) (const InlayJob *job, const InlayPlan *plan);
} InlayExportFormat;

/* pdf, svg, dxf, labels, parts-csv and cuts-csv; NULL past the last. */
const InlayExportFormat *inlay_export_format_get (guint index);
const InlayExportFormat *inlay_export_format_find (const char *name);

/* Whether the format suits the job; worth asking before a long search. `error` may be NULL. */
gboolean inlay_export_format_check (const InlayExportFormat *format, const InlayJob *job,
                                    GError **error);

/* Returns a notice that names the texts which the file would show as boxes for want of a font, or
 * NULL if there are none. The plan must be valid. */
char *inlay_export_font_notice (const InlayExportFormat *format, const InlayJob *job,
                                const InlayPlan *plan);

/* A copy of the plan that has passed the validator and has its cuts and offcuts. */
InlayPlan *inlay_export_prepare (const InlayJob *job, const InlayPlan *plan, GError **error);

/* The file's content. Checks the format, prepares the plan, and may run on any thread. `options`
 * may be NULL. */
GBytes *inlay_export (const InlayExportFormat *format, const InlayJob *job, const InlayPlan *plan,
                      const InlayPageOptions *options, GError **error);
