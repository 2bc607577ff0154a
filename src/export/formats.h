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
  gboolean needs_points; /* only for points */
  /* A printed format has this function, which follows the user's locale. It gets a valid plan that
   * has its cuts. */
  GBytes *(*print) (const InlayJob *job, const InlayPlan *plan, const InlayPageOptions *options,
                    GError **error);
  /* Any other format has this function instead, which runs in the C locale. */
  GBytes *(*write) (const InlayJob *job, const InlayPlan *plan);
  /* This is NULL for a format that leaves the fonts to whatever opens the file. */
  char *(*font_notice) (const InlayJob *job, const InlayPlan *plan);
  /* This writes one sheet as a file of its own, in the C locale. It is NULL for most formats. */
  GBytes *(*write_sheet) (const InlayJob *job, const InlayPlan *plan, guint index);
} InlayExportFormat;

/* Returns a format, or NULL if `index` is past the last. */
const InlayExportFormat *inlay_export_format_get (guint index);
/* Returns the format of this name, or NULL if there is none. */
const InlayExportFormat *inlay_export_format_find (const char *name);

/* Checks that the format suits the job, which is worth doing before a long search. */
gboolean inlay_export_format_check (const InlayExportFormat *format, const InlayJob *job,
                                    GError **error);

/* Returns a notice that names the texts which the file would show as boxes for want of a font, or
 * NULL if there are none. The plan must be valid. */
char *inlay_export_font_notice (const InlayExportFormat *format, const InlayJob *job,
                                const InlayPlan *plan);

/* Validates the plan, and returns a copy that has its cuts and offcuts. */
InlayPlan *inlay_export_prepare (const InlayJob *job, const InlayPlan *plan, GError **error);

/* Checks the format, prepares the plan and returns the file's content. It may run on any thread,
 * and `options` may be NULL. */
GBytes *inlay_export (const InlayExportFormat *format, const InlayJob *job, const InlayPlan *plan,
                      const InlayPageOptions *options, GError **error);

/* Works like inlay_export(), but returns a GBytes for each distinct sheet or bar. The format must
 * have `write_sheet`, and the job must have pieces. */
GPtrArray *inlay_export_sheets (const InlayExportFormat *format, const InlayJob *job,
                                const InlayPlan *plan, GError **error);
/* Returns the name or path of one of those files: "nest.dxf" becomes "nest-1.dxf" for index 0. */
char *inlay_export_sheet_path (const char *path, guint index);
