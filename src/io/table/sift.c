/* Tells the rows of the list from titles, notes, totals and things that are not sawn. */

#include <glib/gi18n.h>
#include <math.h>

#include "io/table/header.h"
#include "io/table/reader.h"

#define M INLAY_MEANS

/* What a total row would hold. */
typedef struct
{
  double quantity, length;
  guint n_rows;
} Sums;

static gboolean
has_digit (const InlayTable *table, guint row)
{
  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    if (strpbrk (inlay_table_cell (table, row, column), "0123456789") != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
is_vacant (const InlayCell *cell)
{
  return cell->text[strspn (cell->text, "-= ")] == '\0' || g_str_equal (cell->text, "–")
         || g_str_equal (cell->text, "—");
}

/* Counts the row's cells for length, width and size that are filled, and those that can be read. */
static guint
count_faces (const InlayReader *reader, guint row, guint *readable)
{
  static const InlayRole faces[] = { INLAY_ROLE_LENGTH, INLAY_ROLE_WIDTH, INLAY_ROLE_SIZE };
  guint filled = 0;

  *readable = 0;
  for (gsize i = 0; i < G_N_ELEMENTS (faces); i++)
    {
      const InlayCell *cell = inlay_reader_cell (reader, row, faces[i]);

      filled += !is_vacant (cell);
      *readable += inlay_cell_count_measures (cell);
    }
  return filled;
}

static gboolean
says_total (const InlayReader *reader, guint row)
{
  for (guint column = 0; column < inlay_table_row (reader->table, row)->n_cells; column++)
    {
      const char *text = inlay_table_cell (reader->table, row, column);

      if (*text == '\0' || g_ascii_isdigit (*text))
        continue;

      InlayPhrase phrase = inlay_phrase_read (text, -1);

      return (phrase.any & M (TOTAL)) != 0 || g_str_equal (text, "Σ");
    }
  return FALSE;
}

static double
plain_number (const InlayReader *reader, guint row, InlayRole role)
{
  const InlayCell *cell = inlay_reader_cell (reader, row, role);
  static const InlayNotation notation = { .decimal = '.' };
  double number = 0;

  return inlay_cell_read_number (cell, &notation, &number, NULL) ? number : NAN;
}

static gboolean
adds_up (const Sums *sums, const Sums *row, gboolean labelled)
{
  gboolean quantity = sums->quantity == row->quantity;
  gboolean length = fabs (sums->length - row->length) < 0.01;

  return labelled ? sums->n_rows > 0 && (quantity || length)
                  : sums->n_rows > 1 && quantity && length;
}

/* A piece may be called "Total", so a row with a size is a total only if its numbers bear it out.
 */
static gboolean
is_total (const InlayReader *reader, guint row, guint readable, const Sums *own, const Sums *sums)
{
  gboolean labelled = says_total (reader, row);
  gboolean nameless = inlay_reader_has (reader, INLAY_ROLE_NAME)
                      && *inlay_reader_cell (reader, row, INLAY_ROLE_NAME)->text == '\0';
  gboolean uncounted = reader->list == INLAY_LIST_PIECES
                       && inlay_reader_has (reader, INLAY_ROLE_QUANTITY) && isnan (own->quantity);

  if (labelled && (readable < 2 || uncounted))
    return TRUE;
  return (labelled || (nameless && row + 1 == reader->table->n_rows))
         && (adds_up (&sums[0], own, labelled) || adds_up (&sums[1], own, labelled));
}

/* Such as "Shelf;764;280" in a file of commas. */
static gboolean
is_unsplit (const char *text)
{
  guint fields = 0;

  for (const char *at = text; (at = strpbrk (at, ";,|\t")) != NULL; at++)
    fields += g_ascii_isdigit (at[1]);
  return fields >= 2;
}

static gboolean
is_same_header (const InlayReader *reader, guint row)
{
  guint header = reader->reading->header;

  for (InlayRole role = INLAY_ROLE_NAME; role <= INLAY_ROLE_MATERIAL; role++)
    {
      InlayHeading first = inlay_heading_read (inlay_reader_cell (reader, header, role)->text);
      InlayHeading again = inlay_heading_read (inlay_reader_cell (reader, row, role)->text);

      /* A section may have its title where the header has "Name". */
      if (role != INLAY_ROLE_NAME
          && (first.role != again.role || first.unit != again.unit
              || first.extents[0] != again.extents[0]))
        return FALSE;
    }
  return TRUE;
}

static const char *
sift_wordy_row (InlayReader *reader, guint row)
{
  if (reader->reading->header == INLAY_NO_INDEX
      || inlay_header_score (reader->table, row) <= INLAY_HEADER_COMPLETE + 1)
    return _ ("it has no size");
  if (is_same_header (reader, row))
    return _ ("it repeats the header");
  inlay_reader_refuse (reader, row, INLAY_NO_INDEX,
                       _ ("Another table starts here, with other columns or units. Give each "
                          "table a file or a worksheet of its own"));
  return NULL;
}

static const char *
sift_by_type (const InlayReader *reader, guint row)
{
  InlayMeanings type =
      inlay_phrase_read (inlay_reader_cell (reader, row, INLAY_ROLE_TYPE)->text, -1).any;

  if (type & (M (SHEET) | M (PART)))
    return NULL;
  return type & M (HARDWARE) ? _ ("it is hardware")
         : type & M (EDGE)   ? _ ("it is edge banding")
                             : NULL;
}

/* Returns why the row is skipped, or NULL. */
static const char *
sift_row (InlayReader *reader, guint row, Sums *sums)
{
  const InlayTable *table = reader->table;
  const char *last = inlay_table_cell (table, row, inlay_table_row (table, row)->n_cells - 1);
  const char *first = inlay_table_cell (table, row, 0);
  const char *other_type = sift_by_type (reader, row);
  guint readable = 0;
  guint filled = count_faces (reader, row, &readable);
  Sums own = { plain_number (reader, row, INLAY_ROLE_QUANTITY),
               plain_number (reader, row, INLAY_ROLE_LENGTH) };

  if (other_type != NULL)
    return other_type;
  if (readable == 0
      && (!has_digit (table, row) || inlay_header_score (table, row) > INLAY_HEADER_COMPLETE + 1))
    return sift_wordy_row (reader, row);
  if (is_total (reader, row, readable, &own, sums))
    {
      sums[0] = (Sums){ 0 };
      return _ ("it is a total");
    }
  if (readable == 0 && (*first == '#' || g_str_has_prefix (first, "//"))
      && !g_ascii_isdigit (first[1]))
    return _ ("it is a comment");
  if (readable == 0 && inlay_table_count_filled (table, row) == 1 && is_unsplit (last))
    {
      inlay_reader_refuse (reader, row, INLAY_NO_INDEX,
                           _ ("Its values are not parted as those of the other rows are"));
      return NULL;
    }
  if (filled == 0
      || (readable == 0 && inlay_table_count_filled (table, row) == 1
          && (!g_ascii_isdigit (*last) || table->n_columns > 1)))
    return _ ("it has no size");

  /* Without a header, nothing else marks the end of the titles. */
  if (readable == 0 && reader->reading->header == INLAY_NO_INDEX && sums[1].n_rows == 0
      && inlay_row_count_measures (table, row) == 0)
    return _ ("it has no size");

  for (guint i = 0; i < 2; i++)
    {
      sums[i].quantity += isnan (own.quantity) ? 1 : own.quantity;
      sums[i].length += own.length;
      sums[i].n_rows++;
    }
  return NULL;
}

/* An unquoted decimal comma would shift every value after it. */
static void
check_field_count (InlayReader *reader, guint row, guint n_fields)
{
  guint n_cells = inlay_table_row (reader->table, row)->n_cells;

  if (reader->table->separator == ',' && n_cells > n_fields)
    inlay_reader_refuse (reader, row, INLAY_NO_INDEX,
                         _ ("It has %u values where %u are expected. Put quotation marks round any "
                            "value that holds a comma"),
                         n_cells, n_fields);
}

void
inlay_reader_sift_rows (InlayReader *reader)
{
  InlayListReading *reading = reader->reading;
  guint header = reading->header;
  guint n_fields = header != INLAY_NO_INDEX ? inlay_table_row (reader->table, header)->n_fields : 0;
  Sums sums[2] = { 0 }; /* since the last total, and since the start */

  for (guint row = 0; row < reader->table->n_rows; row++)
    {
      InlayRowReading *result = &reading->rows[row];

      if (header != INLAY_NO_INDEX && row < header)
        result->reason = _ ("it is above the header");
      else if (header != INLAY_NO_INDEX
               && (row == header
                   || (row == header + 1 && inlay_row_has_only_units (reader->table, row))))
        result->fate = INLAY_ROW_HEADER;
      else if ((result->reason = sift_row (reader, row, sums)) == NULL
               && result->fate != INLAY_ROW_FAULTY)
        {
          result->fate = INLAY_ROW_READ;
          if (header != INLAY_NO_INDEX)
            check_field_count (reader, row, n_fields);
        }
    }
}
