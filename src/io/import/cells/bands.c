#include "io/import/cells/bands.h"

#include <glib/gi18n.h>

#include "io/import/cells/padded-name.h"
#include "io/import/rows/values.h"

#define M INLAY_MEANS

/* In "ABS 22 mm" the number is the tape's width. */
#define MAX_BAND_THICKNESS (5 * INLAY_MILLIMETRE)
/* No name has its thickness further in. */
#define MAX_SEARCHED_BYTES 200
/* This name is not translated, because it is saved and files never depend on the locale. */
#define UNNAMED_BAND "Edge banding"

/* Returns the first length in the text, or -1. It must name its unit, unless `bare`. */
static InlayLength
read_thickness (const char *text, gsize size, gboolean bare)
{
  /* No band is a thousand of anything thick, so any mark is a decimal one. */
  g_autofree char *part = g_strdelimit (g_utf8_make_valid (text, (gssize) size), ",", '.');
  InlayNotation notation = { .decimal = '.', .unit = INLAY_NAMED_MM };
  InlayCell cell = { part, INLAY_CELL_TEXT };
  InlayLength lengths[INLAY_MAX_MEASURES];

  if (inlay_cell_read_measures (&cell, &notation, lengths, NULL) == 0
      || (!bare && inlay_cell_unit (&cell) == INLAY_NAMED_NONE))
    return -1;
  return lengths[0];
}

/* Finds the thickness in a name such as "PVC 2mm", "ABS 22 x 0,8 mm" or a plain "0.8". */
static InlayLength
thickness_in_name (const char *name)
{
  gsize size = strnlen (name, MAX_SEARCHED_BYTES);
  const char *unit = g_strrstr_len (name, (gssize) size, "mm");
  const char *start = unit != NULL ? unit : name;

  while (start > name && start[-1] == ' ')
    start--;
  while (start > name && strchr ("0123456789.,", start[-1]) != NULL)
    start--;

  InlayLength thickness =
      read_thickness (start, unit != NULL ? (gsize) (unit - start) : size, TRUE);

  return thickness > 0 && thickness <= MAX_BAND_THICKNESS ? thickness : 0;
}

static void
read_band (const char *text, InlayBand *band)
{
  InlayPhrase phrase = inlay_phrase_read (text, -1);
  const char *bracket = g_str_has_suffix (text, ")") ? strrchr (text, '(') : NULL;
  InlayLength thickness =
      bracket != NULL ? read_thickness (bracket + 1, strlen (bracket) - 2, FALSE) : -1;

  if (phrase.n_words == 0 || inlay_phrase_is_only (&phrase, M (NO)))
    return;
  if (thickness >= 0)
    {
      g_autofree char *name = g_strchomp (g_strndup (text, (gsize) (bracket - text)));

      *band = (InlayBand){ inlay_name_unwrap (name), thickness };
    }
  else if (phrase.n_words == 1 && (phrase.any & M (YES)) != 0)
    *band = (InlayBand){ g_strdup (UNNAMED_BAND) };
  else
    *band = (InlayBand){ g_strdup (text), thickness_in_name (text) };
}

/* Returns a mask of the edges that "all", "2L 1W", "L1 W2" or "front, left" means. */
static guint
named_edges (const char *text, const InlayPhrase *phrase)
{
  gboolean counts = g_ascii_isdigit (*text);
  guint edges = 0;

  if (phrase->any & M (ALL))
    return (1U << INLAY_N_EDGES) - 1;
  for (guint i = 0; i < phrase->n_words; i++)
    {
      InlayMeanings word = phrase->words[i];
      guint beside = counts ? i - 1 : i + 1;
      InlayMeanings number = beside < phrase->n_words ? phrase->words[beside] : 0;
      guint pair = number & M (SECOND) ? (counts ? 3 : 2) : number & M (NO) ? 0 : 1;

      edges |= (word >> INLAY_WORD_LEFT) & ((1U << INLAY_N_EDGES) - 1);
      if (word & (M (LENGTH) | M (WIDTH)))
        edges |= pair << (word & M (LENGTH) ? INLAY_EDGE_BOTTOM : INLAY_EDGE_LEFT);
    }
  return edges;
}

void
inlay_row_bands (InlayImportState *state, guint row, InlayPiece *piece)
{
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    read_band (inlay_row_text (state, row, INLAY_ROLE_BAND_LEFT + edge), &piece->bands[edge]);

  const char *text = inlay_row_text (state, row, INLAY_ROLE_BANDS);
  InlayPhrase phrase = inlay_phrase_read (text, -1);
  guint edges =
      phrase.any & (INLAY_MEANS_NO_ROLE | M (THIRD) | M (FOURTH)) ? 0 : named_edges (text, &phrase);

  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if ((edges & (1U << edge)) != 0 && piece->bands[edge].name == NULL)
      piece->bands[edge].name = g_strdup (UNNAMED_BAND);
  if (edges == 0 && phrase.n_words > 0 && (phrase.any & M (NO)) == 0)
    inlay_import_state_notice (state, _ ("Row %u: its banding names no edges, and is left out"),
                               inlay_table_row (state->table, row)->number);
}
