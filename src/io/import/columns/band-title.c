#include "io/import/columns/band-title.h"

#include <string.h>

#define M INLAY_MEANS

/* No abbreviation is longer. */
#define MAX_ABBREVIATION 16

static const char *const prefixes[] = { "edgebanding", "edgeband", "edging", "edge", "banding",
                                        "band",        "kante",    "eb",     "e" };

/* For each InlayEdge, these are the letters that may follow a prefix. */
static const char *const suffixes[INLAY_N_EDGES][7] = {
  [INLAY_EDGE_LEFT] = { "l", "w1", "s1", "b1", "3" },
  [INLAY_EDGE_RIGHT] = { "r", "w2", "s2", "b2", "4" },
  [INLAY_EDGE_BOTTOM] = { "b", "f", "l1", "1" },
  [INLAY_EDGE_TOP] = { "t", "l2", "2" },
};

InlayEdge
inlay_edge_from_number (guint number)
{
  static const InlayEdge edges[] = { INLAY_EDGE_BOTTOM, INLAY_EDGE_TOP, INLAY_EDGE_LEFT,
                                     INLAY_EDGE_RIGHT };

  return edges[number - 1];
}

InlayRole
inlay_band_title_role (const char *text)
{
  char letters[MAX_ABBREVIATION + 1] = "";
  gsize size = 0;

  for (const char *at = text; *at != '\0'; at++)
    {
      if (size == MAX_ABBREVIATION)
        return INLAY_ROLE_NONE;
      if (strchr (" _-.()", *at) == NULL)
        letters[size++] = g_ascii_tolower (*at);
    }
  /* On its own, "EB" is short for edge banding. */
  if (g_str_equal (letters, "eb"))
    return INLAY_ROLE_NONE;
  for (gsize i = 0; i < G_N_ELEMENTS (prefixes); i++)
    for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
      if (g_str_has_prefix (letters, prefixes[i])
          && g_strv_contains (suffixes[edge], letters + strlen (prefixes[i])))
        return INLAY_ROLE_BAND_LEFT + edge;
  return INLAY_ROLE_NONE;
}

static gboolean
is_band (const InlayColumnTitle *title)
{
  return title->role >= INLAY_ROLE_BAND_LEFT && title->role <= INLAY_ROLE_BAND_TOP;
}

/* Such a column title is "Top" or "Left", with no word for an edge. */
static gboolean
is_bare_side (const InlayColumnTitle *title)
{
  return is_band (title) && (title->meanings & (M (EDGE) | M (INITIAL))) == 0;
}

void
inlay_band_titles_resolve (const InlayTable *table, guint header, InlayColumnTitle *titles)
{
  guint counts[INLAY_N_ROLES] = { 0 };
  gboolean has_bare_end = FALSE;
  gboolean has_lettered = FALSE;
  gboolean has_other_letter = FALSE;

  for (guint column = 0; column < table->n_columns; column++)
    {
      const InlayColumnTitle *title = &titles[column];
      gboolean lettered = (title->meanings & M (EDGE)) != 0 && (title->meanings & M (INITIAL)) != 0;

      has_bare_end |= is_bare_side (title) && title->role <= INLAY_ROLE_BAND_RIGHT;
      has_lettered |= lettered && is_band (title);
      has_other_letter |= lettered && title->role == INLAY_ROLE_NONE;
    }

  for (guint column = 0; column < table->n_columns; column++)
    {
      InlayColumnTitle *title = &titles[column];
      gboolean lettered = title->meanings == (M (EDGE) | M (INITIAL));

      if (has_lettered && g_ascii_strcasecmp (inlay_table_cell (table, header, column), "eb") == 0)
        title->role = INLAY_ROLE_BAND_BOTTOM;
      /* Without a left or a right, top and bottom are the faces. Beside "Edge W", L is no left. */
      if ((is_bare_side (title) && !has_bare_end) || (lettered && has_other_letter))
        title->role = INLAY_ROLE_NONE;
      if (is_bare_side (title))
        title->rank--;
      counts[title->role]++;
    }

  /* Beside F for the front, B is the back. */
  for (guint column = table->n_columns; column-- > 0 && counts[INLAY_ROLE_BAND_TOP] == 0;)
    if (has_lettered && counts[INLAY_ROLE_BAND_BOTTOM] == 2
        && titles[column].role == INLAY_ROLE_BAND_BOTTOM)
      {
        titles[column].role = INLAY_ROLE_BAND_TOP;
        break;
      }
}
