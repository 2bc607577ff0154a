/* Papers and label sheets. Sizes are in points. */

#pragma once

#include <glib.h>

typedef enum
{
  INLAY_PAPER_A4,
  INLAY_PAPER_LETTER,
} InlayPaper;

typedef enum
{
  INLAY_LANDSCAPE,
  INLAY_PORTRAIT,
} InlayOrientation;

void inlay_paper_size (InlayPaper paper, InlayOrientation orientation, double *width,
                       double *height);

typedef struct
{
  const char *name; /* on the command line and in the settings: "a4-3x7" */
  const char *code; /* the product code on the packet: "L7160" */
  InlayPaper paper; /* upright */
  guint columns, rows;
  double width, height;
  double pitch_x, pitch_y; /* the grid is centred on the paper */
} InlayLabelSheet;

/* Returns a known label sheet, or NULL if `index` is past the last. */
const InlayLabelSheet *inlay_label_sheet_get (guint index);
/* Returns a text such as "A4, 3 × 7, 63.5 × 38.1 mm (L7160)". */
char *inlay_label_sheet_describe (const InlayLabelSheet *sheet);

typedef struct
{
  InlayPaper paper;
  InlayOrientation orientation;       /* of the plan */
  const InlayLabelSheet *label_sheet; /* NULL for the usual one of the paper */
  guint labels_used;                  /* how many labels are missing from the first sheet */
} InlayPageOptions;

/* Returns landscape pages on the paper of the user's locale. */
InlayPageOptions inlay_page_options_default (void);
/* Returns the chosen label sheet, or else the usual one for the paper. */
const InlayLabelSheet *inlay_page_options_label_sheet (const InlayPageOptions *options);
/* Returns the paper's name as inlay_page_options_parse() takes it. */
const char *inlay_paper_name (InlayPaper paper);
/* Returns the orientation's name as inlay_page_options_parse() takes it. */
const char *inlay_orientation_name (InlayOrientation orientation);
/* Takes the values of --paper (a4, letter), --orientation (landscape, portrait) and --label-sheet.
 * NULL leaves an option as it is. The error lists the values that exist. */
gboolean inlay_page_options_parse (InlayPageOptions *options, const char *paper,
                                   const char *orientation, const char *label_sheet,
                                   GError **error);
