#include "render/paper.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/length-format.h"
#include "base/user-locale.h"

#define INCH 72.0
#define MM (INCH / 25.4)

static const char *const paper_names[] = { "a4", "letter", NULL };
static const char *const orientation_names[] = { "landscape", "portrait", NULL };

/* The codes are Avery's, which other makers quote too. The first of each paper is its usual one. */
static const InlayLabelSheet label_sheets[] = {
  { "a4-3x7", "L7160", INLAY_PAPER_A4, 3, 7, 63.5 * MM, 38.1 * MM, 66.04 * MM, 38.1 * MM },
  { "a4-3x8", "L7159", INLAY_PAPER_A4, 3, 8, 63.5 * MM, 33.9 * MM, 66.04 * MM, 33.9 * MM },
  { "a4-3x8-full", "3475", INLAY_PAPER_A4, 3, 8, 70 * MM, 36 * MM, 70 * MM, 36 * MM },
  { "a4-2x7", "L7163", INLAY_PAPER_A4, 2, 7, 99.1 * MM, 38.1 * MM, 101.6 * MM, 38.1 * MM },
  { "letter-3x10", "5160", INLAY_PAPER_LETTER, 3, 10, 2.625 * INCH, INCH, 2.75 * INCH, INCH },
  { "letter-2x7", "5162", INLAY_PAPER_LETTER, 2, 7, 4 * INCH, 96, 4.1875 * INCH, 96 },
  { "letter-2x5", "5163", INLAY_PAPER_LETTER, 2, 5, 4 * INCH, 2 * INCH, 4.1875 * INCH, 2 * INCH },
};

static InlayPaper
paper_of_locale (void)
{
  return inlay_locale_uses_letter () ? INLAY_PAPER_LETTER : INLAY_PAPER_A4;
}

void
inlay_paper_size (InlayPaper paper, InlayOrientation orientation, double *width, double *height)
{
  double shorter = paper == INLAY_PAPER_A4 ? 210 * MM : 8.5 * INCH;
  double longer = paper == INLAY_PAPER_A4 ? 297 * MM : 11 * INCH;

  *width = orientation == INLAY_PORTRAIT ? shorter : longer;
  *height = orientation == INLAY_PORTRAIT ? longer : shorter;
}

const InlayLabelSheet *
inlay_label_sheet_get (guint index)
{
  return index < G_N_ELEMENTS (label_sheets) ? &label_sheets[index] : NULL;
}

static const InlayLabelSheet *
find_label_sheet (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (label_sheets); i++)
    if (g_ascii_strcasecmp (name, label_sheets[i].name) == 0
        || g_ascii_strcasecmp (name, label_sheets[i].code) == 0)
      return &label_sheets[i];
  return NULL;
}

const char *
inlay_paper_name (InlayPaper paper)
{
  return paper_names[paper];
}

const char *
inlay_orientation_name (InlayOrientation orientation)
{
  return orientation_names[orientation];
}

const InlayLabelSheet *
inlay_page_options_label_sheet (const InlayPageOptions *options)
{
  if (options->label_sheet != NULL)
    return options->label_sheet;
  for (guint i = 0; i < G_N_ELEMENTS (label_sheets); i++)
    if (label_sheets[i].paper == options->paper)
      return &label_sheets[i];
  g_return_val_if_reached (label_sheets);
}

char *
inlay_label_sheet_describe (const InlayLabelSheet *sheet)
{
  gboolean metric = sheet->paper == INLAY_PAPER_A4;
  g_autofree char *width = inlay_number_format (sheet->width / (metric ? MM : INCH), 3);
  g_autofree char *height = inlay_number_format (sheet->height / (metric ? MM : INCH), 2);

  return g_strdup_printf ("%s, %u × %u, %s × %s %s (%s)", metric ? "A4" : "Letter", sheet->columns,
                          sheet->rows, width, height, metric ? "mm" : "in", sheet->code);
}

InlayPageOptions
inlay_page_options_default (void)
{
  return (InlayPageOptions){ .paper = paper_of_locale (), .orientation = INLAY_LANDSCAPE };
}

static gboolean
refuse (const char *format, const char *value, const char *const *names, GError **error)
{
  g_autofree char *shown = g_utf8_make_valid (value, -1);
  g_autofree char *known = g_strjoinv (", ", (GStrv) names);

  g_set_error (error, INLAY_ERROR, INLAY_ERROR_SETTING, format, shown, known);
  return FALSE;
}

/* Returns -1 if there is no such name. */
static int
index_of (const char *const *names, const char *name)
{
  for (int i = 0; names[i] != NULL; i++)
    if (g_ascii_strcasecmp (names[i], name) == 0)
      return i;
  return -1;
}

gboolean
inlay_page_options_parse (InlayPageOptions *options, const char *paper, const char *orientation,
                          const char *label_sheet, GError **error)
{
  if (paper != NULL && index_of (paper_names, paper) < 0)
    return refuse (_ ("Unknown paper “%s”. Choose from: %s"), paper, paper_names, error);
  if (orientation != NULL && index_of (orientation_names, orientation) < 0)
    return refuse (_ ("Unknown orientation “%s”. Choose from: %s"), orientation, orientation_names,
                   error);
  if (label_sheet != NULL && find_label_sheet (label_sheet) == NULL)
    {
      const char *names[G_N_ELEMENTS (label_sheets) + 1] = { NULL };

      for (guint i = 0; i < G_N_ELEMENTS (label_sheets); i++)
        names[i] = label_sheets[i].name;
      return refuse (_ ("Unknown label sheet “%s”. Choose from: %s"), label_sheet, names, error);
    }

  if (paper != NULL)
    options->paper = index_of (paper_names, paper);
  if (orientation != NULL)
    options->orientation = index_of (orientation_names, orientation);
  if (label_sheet != NULL)
    options->label_sheet = find_label_sheet (label_sheet);
  return TRUE;
}
