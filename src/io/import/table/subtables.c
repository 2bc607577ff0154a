#include "io/import/table/subtables.h"

#include <glib/gi18n.h>

#include "io/import/columns/content.h"
#include "io/import/columns/header-row.h"
#include "io/import/table/markdown.h"

#define M INLAY_MEANS

/* This holds what the header, the titles and the rows of one table show. */
typedef struct
{
  gboolean is_list;     /* It has a length and a width, or the length of a bar. */
  gboolean may_be_list; /* It has numbers that could be sizes. */
  gboolean names_parts; /* A column title is "Part" or the like. */

  gboolean names_sheets; /* Instead, the first title is "Sheet", "Stock" or "Material". */
  InlaySubject subject;
} Traits;

/* Tells whether one table is skipped depends on what lists the file has besides. */
typedef struct
{
  gboolean has_stock;
  gboolean may_be_pieces;     /* Nothing marks one of the lists as stock. */
  gboolean has_titled_pieces; /* One of the lists stands under a title such as "Cut list". */
} OtherLists;

gboolean
inlay_headers_are_same (const InlayTable *table, guint first, guint second)
{
  guint n_cells =
      MAX (inlay_table_row (table, first)->n_cells, inlay_table_row (table, second)->n_cells);

  for (guint column = 0; column < n_cells; column++)
    {
      const char *text = inlay_table_cell (table, first, column);
      const char *again = inlay_table_cell (table, second, column);

      if (g_ascii_strcasecmp (text, again) == 0)
        continue;

      InlayColumnTitle a = inlay_column_title_read (text);
      InlayColumnTitle b = inlay_column_title_read (again);
      /* A section may have its title where the header has "Name". */
      gboolean are_names = column == 0 && a.role <= INLAY_ROLE_NAME && b.role <= INLAY_ROLE_NAME;

      if (!are_names
          && (a.role == INLAY_ROLE_NONE || a.role != b.role || a.unit != b.unit
              || a.meanings != b.meanings || memcmp (a.extents, b.extents, sizeof a.extents) != 0))
        return FALSE;
    }
  return TRUE;
}

/* A header that names no sizes shows itself by words where the rows above have numbers. */
static gboolean
is_other_header (const InlayImportState *state, guint row, guint last_data)
{
  const InlayTable *table = state->table;
  guint n_known = 0;
  gboolean replaces_number = FALSE;

  if (last_data == INLAY_NO_INDEX || row + 1 == table->n_rows
      || inlay_row_count_measures (table, row + 1) == 0
      || inlay_table_row (table, row)->n_cells < inlay_table_row (table, row + 1)->n_cells)
    return FALSE;
  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    {
      const InlayCell *cell = inlay_table_get (table, row, column);
      InlayPhrase phrase = inlay_phrase_read (cell->text, -1);

      if (inlay_cell_blank_kind (cell) > INLAY_BLANK_EMPTY
          || (column == 0 && (phrase.any & M (TOTAL)) != 0))
        return FALSE;
      n_known += phrase.n_words > 0 && (phrase.any & INLAY_MEANS_NO_ROLE) == 0;
      replaces_number |=
          phrase.n_words > 0
          && inlay_cell_count_measures (inlay_table_get (table, last_data, column)) > 0;
    }
  if (inlay_row_is_set_apart (table, row) || state->sections->rows[row - 1].is_title)
    return replaces_number;
  return replaces_number && n_known >= 2 && 2 * n_known > inlay_table_count_filled (table, row);
}

static gboolean
is_header (const InlayImportState *state, guint row, guint last_data)
{
  const InlayTable *table = state->table;

  if (inlay_table_count_filled (table, row) < 2 || state->sections->rows[row].is_title
      || inlay_row_count_measures (table, row) > 0)
    return FALSE;
  if (inlay_row_is_above_rule (table, row))
    return TRUE;
  /* Running text, a comment and a row of units may all have the words of a header. */
  if (state->is_markdown && !inlay_row_is_set_apart (table, row))
    return FALSE;
  if (inlay_header_score (table, row) > INLAY_HEADER_COMPLETE + 1)
    {
      for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
        {
          InlayColumnTitle title = inlay_column_title_read (inlay_table_cell (table, row, column));

          if ((title.role == INLAY_ROLE_LENGTH || title.role == INLAY_ROLE_SIZE || title.is_axis)
              && (title.meanings & INLAY_MEANS_NO_ROLE) == 0)
            return TRUE;
        }
    }
  return !state->is_markdown && *inlay_table_cell (table, row, 0) != '#'
         && is_other_header (state, row, last_data);
}

static GArray *
split (const InlayImportState *state)
{
  const InlayTable *table = state->table;
  const InlaySection *sections = state->sections->rows;
  GArray *subtables = g_array_new (FALSE, FALSE, sizeof (InlaySubtable));
  InlaySubtable current = { .header = state->result->header };
  guint last_data = INLAY_NO_INDEX;

  for (guint row = current.header + 1; current.header != INLAY_NO_INDEX && row < table->n_rows;
       row++)
    if (!is_header (state, row, last_data))
      last_data = inlay_row_count_measures (table, row) > 0 ? row : last_data;
    else if ((last_data != INLAY_NO_INDEX || state->is_markdown)
             && (!inlay_headers_are_same (table, current.header, row)
                 || sections[row].subject != sections[current.header].subject))
      {
        current.end = row;
        g_array_append_val (subtables, current);
        current.header = row;
        last_data = INLAY_NO_INDEX;
      }
  current.end = table->n_rows;
  g_array_append_val (subtables, current);
  return subtables;
}

static Traits
read_traits (const InlayImportState *whole, const InlaySubtable *subtable)
{
  const InlayTable *table = whole->table;
  InlayImportState state = { .table = table, .header = subtable->header, .end_row = subtable->end };
  g_autoptr (GArray) rows = inlay_import_state_sample_rows (&state);
  Traits traits = { .subject = whole->sections->rows[subtable->header].subject };
  guint n_unknown_numbers = 0;
  guint n_titles = 0;
  gboolean has_size = FALSE;

  traits.is_list = inlay_header_score (table, subtable->header) >= 2 * INLAY_HEADER_COMPLETE;
  for (guint column = 0; column < inlay_table_row (table, subtable->header)->n_cells; column++)
    {
      const char *text = inlay_table_cell (table, subtable->header, column);
      InlayColumnTitle title = inlay_column_title_read (text);
      InlayColumnContent content = inlay_column_content (table, rows, column);
      gboolean is_unknown = inlay_column_title_is_unknown (&title);

      if (*text != '\0' && n_titles++ == 0)
        {
          traits.names_sheets = (title.meanings & (M (SHEET) | M (STOCK) | M (MATERIAL))) != 0
                                && (title.meanings & (M (PART) | M (PARTS))) == 0;
          if ((title.meanings & M (HARDWARE)) != 0)
            traits.subject = INLAY_SUBJECT_HARDWARE;
        }
      if (title.role <= INLAY_ROLE_NAME && (title.meanings & M (REMARK)) == 0
          && 2 * content.hardware > rows->len
          && (traits.subject != INLAY_SUBJECT_PIECES || !traits.is_list))
        traits.subject = INLAY_SUBJECT_HARDWARE;
      traits.names_parts |= title.role == INLAY_ROLE_NAME
                            && (title.meanings & (M (PART) | M (NAME) | M (DESCRIPTION))) != 0;
      traits.is_list |=
          title.role == INLAY_ROLE_SIZE && 2 * content.sizes >= MAX (content.filled, 1);
      traits.may_be_list |=
          content.sizes > 0
          || ((title.role == INLAY_ROLE_LENGTH || title.role == INLAY_ROLE_SIZE)
              && content.numbers > 0 && title.extents[0] != INLAY_EXTENT_THICKNESS);
      has_size |= title.role != INLAY_ROLE_QUANTITY && content.numbers + content.sizes > 0;
      n_unknown_numbers += is_unknown && content.numbers > 0;
    }
  traits.is_list &= rows->len > 0;
  traits.may_be_list |= traits.is_list || n_unknown_numbers >= 2;
  /* A table of formulas has the header of a list, but no numbers besides its quantities. */
  traits.is_list &= has_size;
  traits.names_sheets &= !traits.names_parts;
  return traits;
}

static gboolean
is_of_stock (const Traits *traits)
{
  return traits->subject == INLAY_SUBJECT_STOCK || traits->subject == INLAY_SUBJECT_MATERIALS
         || traits->names_sheets;
}

static void
judge (InlayListKind list, const Traits *traits, const OtherLists *others, InlaySubtable *subtable)
{
  gboolean is_titled_stock = traits->subject == INLAY_SUBJECT_STOCK;

  if (traits->subject == INLAY_SUBJECT_HARDWARE)
    subtable->skip_reason = _ ("its table is of hardware");
  else if (traits->subject == INLAY_SUBJECT_SUMMARY)
    {
      subtable->skip_reason = _ ("its table is a summary");
      subtable->is_doubtful = traits->is_list;
    }
  else if (list == INLAY_LIST_PIECES
           && (is_titled_stock || (traits->names_sheets && traits->is_list && others->may_be_pieces)
               || (traits->subject == INLAY_SUBJECT_MATERIALS && others->has_titled_pieces)))
    {
      subtable->skip_reason = _ ("its table is of stock");
      subtable->is_doubtful = traits->is_list && !is_titled_stock;
    }
  else if (list == INLAY_LIST_STOCK && !is_of_stock (traits)
           && (traits->subject == INLAY_SUBJECT_PIECES || traits->is_list) && others->has_stock)
    {
      subtable->skip_reason = _ ("its table is of pieces");
      subtable->is_doubtful = traits->is_list && traits->subject != INLAY_SUBJECT_PIECES;
    }
  else if (!traits->is_list)
    {
      subtable->skip_reason = _ ("its table has no length and width");
      subtable->is_doubtful = traits->may_be_list;
    }
}

GArray *
inlay_import_state_find_subtables (const InlayImportState *state, gboolean header_is_chosen)
{
  GArray *array = split (state);
  InlaySubtable *subtables = (InlaySubtable *) array->data;

  if (array->len == 1 || array->len > INLAY_MAX_SUBTABLES)
    return array;

  g_autofree Traits *traits = g_new (Traits, array->len);
  OtherLists others = { 0 };
  gboolean has_list = FALSE;

  for (guint i = 0; i < array->len; i++)
    {
      traits[i] = read_traits (state, &subtables[i]);
      if (!traits[i].is_list || traits[i].subject == INLAY_SUBJECT_HARDWARE)
        continue;
      others.may_be_pieces |= !is_of_stock (&traits[i]);
      others.has_stock |= is_of_stock (&traits[i]);
      others.has_titled_pieces |= traits[i].subject == INLAY_SUBJECT_PIECES;
    }
  for (guint i = 0; i < array->len; i++)
    {
      if (i > 0 || !header_is_chosen)
        judge (state->list, &traits[i], &others, &subtables[i]);
      has_list |= subtables[i].skip_reason == NULL;
    }

  /* If no header is clear, the cells of the likeliest table, and of those like it, must tell. */
  guint likeliest = 0;

  while (likeliest < array->len && !subtables[likeliest].is_doubtful)
    likeliest++;
  likeliest = header_is_chosen ? 0 : likeliest % array->len;
  for (guint i = 0; i < array->len && !has_list; i++)
    if (i == likeliest
        || (subtables[i].is_doubtful
            && inlay_headers_are_same (state->table, subtables[likeliest].header,
                                       subtables[i].header)))
      subtables[i] = (InlaySubtable){ subtables[i].header, subtables[i].end };
  return array;
}
