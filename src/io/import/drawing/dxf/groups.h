/* A DXF file, text or binary, as a list of records. A record starts with a group of code 0, or of
 * code 9 in the header, and holds the groups up to the next such one. */

#pragma once

#include <glib.h>

/* A binary DXF starts with this. */
#define INLAY_DXF_BINARY_MARK "AutoCAD Binary DXF"

/* The code says whether the value is a number or a text. A text is still in the file's encoding. */
typedef struct
{
  int code;
  guint line; /* This is 0 in a binary file. */
  union
  {
    double number;
    const char *text;
  };
} InlayDxfGroup;

/* `groups[0].text` is the type. */
typedef struct
{
  const InlayDxfGroup *groups;
  guint n_groups;
} InlayDxfRecord;

typedef struct
{
  GArray *records; /* Each is an InlayDxfRecord. */
  GArray *groups;
  char *data;
} InlayDxfFile;

/* Splits the bytes into records. A file that ends within a section is an error. */
InlayDxfFile *inlay_dxf_file_parse (GBytes *bytes, GError **error);
/* Frees the file and its records. */
void inlay_dxf_file_free (InlayDxfFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayDxfFile, inlay_dxf_file_free)

/* Tells whether the record has this type. */
gboolean inlay_dxf_is (const InlayDxfRecord *record, const char *type);
/* Returns the first number with this code, or `fallback`. */
double inlay_dxf_number (const InlayDxfRecord *record, int code, double fallback);
/* Does the same for a whole number. */
int inlay_dxf_integer (const InlayDxfRecord *record, int code, int fallback);
/* Returns the first text with this code, or "". */
const char *inlay_dxf_text (const InlayDxfRecord *record, int code);
