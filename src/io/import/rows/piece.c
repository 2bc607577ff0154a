/* A row as a piece. */

#include <glib/gi18n.h>

#include "io/import/cells/bands.h"
#include "io/import/rows/values.h"

#define M INLAY_MEANS

typedef enum
{
  LIE_FREE,
  LIE_ALONG,
  LIE_ACROSS, /* the grain runs along its width */
  LIE_AS_MATERIAL,
} Lie;

/* `frees` tells whether a yes in this column lets the piece turn. */
static Lie
read_lie (InlayImportState *reader, guint row, InlayRole role, gboolean frees)
{
  const char *text = inlay_row_text (reader, row, role);
  InlayPhrase phrase = inlay_row_phrase (reader, row, role);
  InlayMeanings any = phrase.any;

  if (phrase.n_words == 0 || g_ascii_strcasecmp (text, "n/a") == 0
      || (any & (M (UNLIMITED) | M (IGNORE))) != 0)
    return LIE_FREE;
  if (any & (M (MATERIAL) | M (SHEET)))
    return LIE_AS_MATERIAL;
  /* Beside 0 and 1, MaxCut's 2 is "same as material", and a panel saw's is "across". */
  if (any & M (SECOND))
    return frees ? LIE_AS_MATERIAL : LIE_ACROSS;
  if (any & (M (NO) | M (YES)))
    return ((any & M (NO)) == 0) == frees ? LIE_FREE : LIE_ALONG;
  if (any & (M (ACROSS) | M (WIDTH) | M (QUANTITY))) /* Q is for "quer" */
    return reader->width_is_height && (any & M (WIDTH)) != 0 ? LIE_ALONG : LIE_ACROSS;
  if (any & M (UPRIGHT))
    return reader->width_is_height ? LIE_ACROSS : LIE_ALONG;
  if (any & (M (ALONG) | M (LENGTH) | M (FIXED) | M (GRAIN)))
    return LIE_ALONG;
  inlay_import_state_refuse (reader, row, reader->columns[role],
                             _ ("“%s” is neither yes, no nor a direction"), text);
  return LIE_FREE;
}

/* A heading such as "Length (along grain)" holds for every row. */
static Lie
lie_by_headings (const InlayImportState *reader)
{
  static const InlayRole faces[] = { INLAY_ROLE_LENGTH, INLAY_ROLE_SIZE, INLAY_ROLE_WIDTH };

  for (gsize i = 0; i < G_N_ELEMENTS (faces); i++)
    {
      InlayHeadingGrain grain = inlay_import_state_has (reader, faces[i])
                                    ? reader->headings[reader->columns[faces[i]]].grain
                                    : INLAY_HEADING_GRAIN_UNSAID;

      if (grain != INLAY_HEADING_GRAIN_UNSAID)
        return (grain == INLAY_HEADING_GRAIN_ALONG) == (faces[i] != INLAY_ROLE_WIDTH) ? LIE_ALONG
                                                                                      : LIE_ACROSS;
    }
  return LIE_FREE;
}

static void
turn (InlayPiece *piece)
{
  InlayPiece before = *piece;

  piece->length = before.width;
  piece->width = before.length;
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    piece->bands[edge] = before.bands[(edge + 2) % INLAY_N_EDGES];
}

static void
read_grain (InlayImportState *reader, guint row, InlayPiece *piece)
{
  gboolean forbids = (inlay_role_meanings (reader, INLAY_ROLE_ROTATE) & (M (NO) | M (FIXED))) != 0;
  gboolean ignores = (inlay_role_meanings (reader, INLAY_ROLE_GRAIN) & (M (NO) | M (IGNORE))) != 0;
  Lie rotation = read_lie (reader, row, INLAY_ROLE_ROTATE, !forbids);
  Lie grain = read_lie (reader, row, INLAY_ROLE_GRAIN, ignores);
  Lie lie = grain != LIE_FREE ? grain : rotation;
  gboolean is_unsaid = *inlay_row_text (reader, row, INLAY_ROLE_ROTATE) == '\0'
                       && *inlay_row_text (reader, row, INLAY_ROLE_GRAIN) == '\0';

  if (is_unsaid || (lie == LIE_ALONG && lie_by_headings (reader) == LIE_ACROSS))
    lie = lie_by_headings (reader);
  piece->rotate = lie == LIE_FREE || (lie == LIE_AS_MATERIAL && rotation != LIE_ALONG);
  piece->follows_material = lie == LIE_AS_MATERIAL && piece->rotate;
  if (lie == LIE_ACROSS)
    {
      turn (piece);
      inlay_import_state_notice (
          reader, _ ("Row %u: the grain runs across, so length and width change places"),
          inlay_table_row (reader->table, row)->number);
    }
}

void
inlay_import_state_read_piece (InlayImportState *reader, guint row)
{
  InlayJob *job = reader->reading->job;
  InlayRowReading *result = &reader->reading->rows[row];
  guint quantity = 1;
  gboolean enabled = inlay_row_is_enabled (reader, row);

  inlay_row_count (reader, row, INLAY_ROLE_QUANTITY, &quantity);
  if (quantity == 0 && !inlay_import_state_is_exported_list (reader)
      && inlay_import_state_takes (reader, row))
    {
      *result = (InlayRowReading){ INLAY_ROW_SKIPPED, INLAY_NO_INDEX,
                                   .reason = _ ("its quantity is zero") };
      return;
    }
  if (inlay_import_state_has (reader, INLAY_ROLE_QUANTITY)
      && *inlay_row_text (reader, row, INLAY_ROLE_QUANTITY) == '\0')
    inlay_import_state_notice (reader, _ ("Row %u has no quantity, so it is one piece"),
                               inlay_table_row (reader->table, row)->number);

  InlayRowSize size = inlay_row_size (reader, row, FALSE);
  InlayPiece *piece = inlay_job_add_piece (job, size.length, size.width, quantity);

  piece->thickness = size.thickness;
  piece->enabled = enabled;
  inlay_row_name (reader, row, INLAY_ROLE_NAME, &piece->label);
  inlay_row_material (reader, row, &piece->material);
  inlay_row_name (reader, row, INLAY_ROLE_GROUP, &piece->group);
  inlay_row_amount (reader, row, INLAY_ROLE_VALUE, &piece->value);
  inlay_row_amount (reader, row, INLAY_ROLE_MASS, &piece->mass);
  inlay_row_bands (reader, row, piece);
  read_grain (reader, row, piece);

  if (!inlay_import_state_takes (reader, row))
    g_array_set_size (job->pieces, job->pieces->len - 1);
  else if (reader->list == INLAY_LIST_PIECES)
    result->job_row = job->pieces->len - 1;
}
