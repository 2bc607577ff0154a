/* Prints an adhesive label for each piece, in the order sawn. */

#pragma once

#include <cairo.h>

#include "model/plan.h"
#include "render/paper.h"

typedef struct InlayLabels InlayLabels;

/* The plan comes from inlay_export_prepare(); the job must outlast the labels. */
InlayLabels *inlay_labels_new (const InlayJob *job, const InlayPlan *plan,
                               const InlayPageOptions *options);
void inlay_labels_free (InlayLabels *labels);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayLabels, inlay_labels_free)

guint inlay_labels_count_pages (const InlayLabels *labels);
/* Draws a page in points, with the origin at the top left corner of the upright paper. */
void inlay_labels_draw_page (InlayLabels *labels, guint page, cairo_t *cr);

/* Returns all pages of labels as a PDF. */
GBytes *inlay_labels_pdf (const InlayJob *job, const InlayPlan *plan,
                          const InlayPageOptions *options, GError **error);
