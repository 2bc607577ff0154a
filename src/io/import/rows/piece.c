/* Reads a row as a piece. */

#include <glib/gi18n.h>

#include "io/import/cells/bands.h"
#include "io/import/rows/values.h"

#define M INLAY_MEANS

typedef enum
{
  ORIENTATION_FREE,
  ORIENTATION_ALONG,
  ORIENTATION_ACROSS, /* The grain runs along its width. */
  ORIENTATION_AS_MATERIAL,
} Orientation;

/* `frees` tells whether a yes in this column lets the piece turn. */
static Orientation
read_orientation (InlayImportState *state, guint row, InlayRole role, gboolean frees)
{
  const char *text = inlay_row_text (state, row, role);
  InlayPhrase phrase = inlay_row_phrase (state, row, role);
  InlayMeanings any = phrase.any;

  if (phrase.n_words == 0 || g_ascii_strcasecmp (text, "n/a") == 0
      || (any & (M (UNLIMITED) | M (IGNORE))) != 0)
    return ORIENTATION_FREE;
  if (any & (M (MATERIAL) | M (SHEET)))
    return ORIENTATION_AS_MATERIAL;
  /* Beside 0 and 1, MaxCut's 2 is "same as material", and a panel saw's is "across". */
  if (any & M (SECOND))
    return frees ? ORIENTATION_AS_MATERIAL : ORIENTATION_ACROSS;
  if (any & (M (NO) | M (YES)))
    return ((any & M (NO)) == 0) == frees ? ORIENTATION_FREE : ORIENTATION_ALONG;
  if (any & (M (ACROSS) | M (WIDTH) | M (QUANTITY))) /* Q is for "quer" */
    return state->width_is_height && (any & M (WIDTH)) != 0 ? ORIENTATION_ALONG
                                                            : ORIENTATION_ACROSS;
  if (any & M (UPRIGHT))
    return state->width_is_height ? ORIENTATION_ACROSS : ORIENTATION_ALONG;
  if (any & (M (ALONG) | M (LENGTH) | M (FIXED) | M (GRAIN)))
    return ORIENTATION_ALONG;
  inlay_import_state_refuse (state, row, state->columns[role],
                             _ ("“%s” is neither yes, no nor a direction"), text);
  return ORIENTATION_FREE;
}

/* A column title such as "Length (along grain)" holds for every row. */
static Orientation
orientation_by_titles (const InlayImportState *state)
{
  static const InlayRole faces[] = { INLAY_ROLE_LENGTH, INLAY_ROLE_SIZE, INLAY_ROLE_WIDTH };

  for (gsize i = 0; i < G_N_ELEMENTS (faces); i++)
    {
      InlayColumnTitleGrain grain = inlay_import_state_has_column (state, faces[i])
                                        ? state->titles[state->columns[faces[i]]].grain
                                        : INLAY_COLUMN_TITLE_GRAIN_UNSAID;

      if (grain != INLAY_COLUMN_TITLE_GRAIN_UNSAID)
        return (grain == INLAY_COLUMN_TITLE_GRAIN_ALONG) == (faces[i] != INLAY_ROLE_WIDTH)
                   ? ORIENTATION_ALONG
                   : ORIENTATION_ACROSS;
    }
  return ORIENTATION_FREE;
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
read_grain (InlayImportState *state, guint row, InlayPiece *piece)
{
  gboolean forbids = (inlay_role_meanings (state, INLAY_ROLE_ROTATE) & (M (NO) | M (FIXED))) != 0;
  gboolean ignores = (inlay_role_meanings (state, INLAY_ROLE_GRAIN) & (M (NO) | M (IGNORE))) != 0;
  Orientation rotation = read_orientation (state, row, INLAY_ROLE_ROTATE, !forbids);
  Orientation grain = read_orientation (state, row, INLAY_ROLE_GRAIN, ignores);
  Orientation orientation = grain != ORIENTATION_FREE ? grain : rotation;
  gboolean is_unsaid = *inlay_row_text (state, row, INLAY_ROLE_ROTATE) == '\0'
                       && *inlay_row_text (state, row, INLAY_ROLE_GRAIN) == '\0';

  if (is_unsaid
      || (orientation == ORIENTATION_ALONG && orientation_by_titles (state) == ORIENTATION_ACROSS))
    orientation = orientation_by_titles (state);
  piece->rotate = orientation == ORIENTATION_FREE
                  || (orientation == ORIENTATION_AS_MATERIAL && rotation != ORIENTATION_ALONG);
  piece->follows_material = orientation == ORIENTATION_AS_MATERIAL && piece->rotate;
  if (orientation == ORIENTATION_ACROSS)
    {
      turn (piece);
      inlay_import_state_notice (
          state, _ ("Row %u: the grain runs across, so length and width change places"),
          inlay_table_row (state->table, row)->number);
    }
}

void
inlay_import_state_read_piece (InlayImportState *state, guint row)
{
  InlayJob *job = state->result->job;
  InlayRowResult *row_result = &state->result->rows[row];
  guint material_column = INLAY_NO_INDEX;
  gboolean enabled = inlay_row_is_enabled (state, row);
  guint quantity = inlay_row_quantity (state, row, &material_column);

  if (quantity == 0 && !inlay_import_state_is_exported_list (state)
      && inlay_import_state_reads_row (state, row))
    {
      *row_result = (InlayRowResult){ INLAY_ROW_SKIPPED, INLAY_NO_INDEX,
                                      .reason = _ ("its quantity is zero") };
      return;
    }

  InlayRowSize size = inlay_row_size (state, row, FALSE);
  InlayPiece *piece = inlay_job_add_piece (job, size.length, size.width, quantity);

  piece->thickness = size.thickness;
  piece->enabled = enabled;
  inlay_row_name (state, row, INLAY_ROLE_NAME, &piece->label);
  if (material_column != INLAY_NO_INDEX)
    inlay_set_text (&piece->material,
                    inlay_table_cell (state->table, state->header, material_column));
  else
    inlay_row_material (state, row, &piece->material);
  inlay_row_name (state, row, INLAY_ROLE_GROUP, &piece->group);
  inlay_row_amount (state, row, INLAY_ROLE_VALUE, &piece->value);
  inlay_row_amount (state, row, INLAY_ROLE_MASS, &piece->mass);
  inlay_row_bands (state, row, piece);
  read_grain (state, row, piece);

  if (!inlay_import_state_reads_row (state, row))
    g_array_set_size (job->pieces, job->pieces->len - 1);
  else if (state->list == INLAY_LIST_PIECES)
    row_result->job_row = job->pieces->len - 1;
}
