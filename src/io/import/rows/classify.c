/* Tells the rows of the list from titles, notes, totals and things that are not sawn. */

#include <glib/gi18n.h>
#include <math.h>

#include "io/import/columns/columns.h"
#include "io/import/columns/header-row.h"
#include "io/import/rows/bar-rows.h"
#include "io/import/rows/values.h"
#include "io/import/table/markdown.h"
#include "io/import/table/subtables.h"

#define M INLAY_MEANS

/* What a total row would hold. */
typedef struct
{
  double quantity, length;
  guint n_rows;
} Sums;

/* A doubt lists no more rows by number. */
#define MAX_LISTED_ROWS 10

typedef struct
{
  InlayImportState *reader;
  Sums sums[2];          /* since the last total, and since the start */
  gboolean has_parts;    /* some row is typed or titled as a piece */
  gboolean has_sheets;   /* some row is typed or titled as stock */
  gboolean has_untitled; /* some row with a size stands under no title about stock */
  double longest_other;  /* of the rows that have a type other than "sheet" */
  GString *doubtful;     /* the numbers of skipped rows that may belong to the list */
  guint n_doubtful;
} Sifter;

/* What a row's cells for length, width and size hold. */
typedef struct
{
  guint filled;   /* cells with a value of any kind */
  guint readable; /* lengths in them */
  guint zeros, not_applicable, undecided;
  gboolean is_complete; /* They give a length and a width, or the length of a bar. */
} Faces;

static gboolean
has_digit (const InlayTable *table, guint row)
{
  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    if (strpbrk (inlay_table_cell (table, row, column), "0123456789") != NULL)
      return TRUE;
  return FALSE;
}

static Faces
count_faces (const InlayImportState *reader, guint row)
{
  static const InlayRole roles[] = { INLAY_ROLE_LENGTH, INLAY_ROLE_WIDTH, INLAY_ROLE_SIZE };
  Faces faces = { 0 };
  gboolean length_only = inlay_row_has_length_only (reader, row);

  for (gsize i = 0; i < G_N_ELEMENTS (roles); i++)
    {
      if (length_only && roles[i] == INLAY_ROLE_WIDTH)
        continue;

      InlayCell cell = inlay_row_size_cell (reader, row, roles[i]);
      InlayVacancy vacancy = inlay_cell_vacancy (&cell);
      guint measures = inlay_cell_count_measures (&cell);

      faces.filled += vacancy == INLAY_VACANCY_NONE;
      faces.not_applicable += vacancy == INLAY_VACANCY_NOT_APPLICABLE;
      faces.undecided += vacancy == INLAY_VACANCY_UNDECIDED;
      faces.readable += measures;
      faces.zeros += measures > 0 && strpbrk (cell.text, "123456789") == NULL
                     && inlay_cell_rough_number (&cell) == 0;
    }
  faces.is_complete = faces.readable >= (length_only ? 1 : 2);
  return faces;
}

/* Notes that the row may belong to the list after all, and returns `reason`. */
static const char *
skip_with_doubt (Sifter *sifter, guint row, const char *reason)
{
  if (sifter->n_doubtful++ < MAX_LISTED_ROWS)
    g_string_append_printf (sifter->doubtful, "%s%u", sifter->n_doubtful > 1 ? ", " : "",
                            inlay_table_row (sifter->reader->table, row)->number);
  else if (sifter->n_doubtful == MAX_LISTED_ROWS + 1)
    g_string_append (sifter->doubtful, " …");
  return reason;
}

static double
plain_number (const InlayImportState *reader, guint row, InlayRole role)
{
  const InlayCell *cell = inlay_import_state_cell (reader, row, role);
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
is_total (const InlayImportState *reader, guint row, guint readable, const Sums *own,
          const Sums *sums)
{
  gboolean labelled = inlay_row_says_total (reader->table, row);
  gboolean nameless = inlay_import_state_has (reader, INLAY_ROLE_NAME)
                      && *inlay_import_state_cell (reader, row, INLAY_ROLE_NAME)->text == '\0';
  gboolean uncounted = reader->list == INLAY_LIST_PIECES
                       && inlay_import_state_has (reader, INLAY_ROLE_QUANTITY)
                       && isnan (own->quantity);

  if (labelled && (readable < 2 || uncounted))
    return TRUE;
  return (labelled || (nameless && row + 1 == reader->end_row))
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

static InlayPhrase
read_type (const InlayImportState *reader, guint row)
{
  return inlay_phrase_read (inlay_import_state_cell (reader, row, INLAY_ROLE_TYPE)->text, -1);
}

/* A panel is a piece, and so is anything of the material type "sheet". */
static gboolean
is_typed_sheet (const InlayImportState *reader, const InlayPhrase *type)
{
  if (!inlay_phrase_is_only (type, M (SHEET) | M (STOCK) | M (OFFCUT))
      || (reader->headings[reader->columns[INLAY_ROLE_TYPE]].meanings & M (MATERIAL)) != 0)
    return FALSE;
  return (type->any & M (STOCK)) != 0 || (type->any & (M (PART) | M (PARTS))) == 0;
}

static gboolean
is_typed_part (const InlayPhrase *type)
{
  return (type->any & (M (HARDWARE) | M (STOCK))) == 0
         && inlay_phrase_is_only (type, M (PART) | M (PARTS) | M (SAWN));
}

static double
longest_face (const InlayImportState *reader, guint row)
{
  return fmax (
      inlay_cell_rough_number (inlay_import_state_cell (reader, row, INLAY_ROLE_SIZE)),
      fmax (inlay_cell_rough_number (inlay_import_state_cell (reader, row, INLAY_ROLE_LENGTH)),
            inlay_cell_rough_number (inlay_import_state_cell (reader, row, INLAY_ROLE_WIDTH))));
}

/* Whether a row is stock or a piece depends on what the other rows are. */
static void
survey_rows (Sifter *sifter)
{
  const InlayImportState *reader = sifter->reader;

  for (guint row = reader->header + 1; row < reader->end_row; row++)
    {
      InlaySubject subject = reader->sections->rows[row].subject;

      if (!count_faces (reader, row).is_complete)
        continue;
      sifter->has_sheets |= subject == INLAY_SUBJECT_STOCK;
      sifter->has_untitled |= subject != INLAY_SUBJECT_STOCK;
      if (!inlay_import_state_has (reader, INLAY_ROLE_TYPE))
        continue;

      InlayPhrase type = read_type (reader, row);

      sifter->has_parts |= is_typed_part (&type);
      if (is_typed_sheet (reader, &type))
        sifter->has_sheets = TRUE;
      else if (!inlay_phrase_is_only (&type, M (HARDWARE)))
        sifter->longest_other = fmax (
            sifter->longest_other,
            type.any & (M (SUBSTANCE) | M (MATERIAL)) ? INFINITY : longest_face (reader, row));
    }
}

static const char *
sift_by_type (Sifter *sifter, guint row)
{
  const InlayImportState *reader = sifter->reader;

  if (!inlay_import_state_has (reader, INLAY_ROLE_TYPE))
    return NULL;

  InlayPhrase type = read_type (reader, row);

  if (reader->list == INLAY_LIST_STOCK && sifter->has_sheets && is_typed_part (&type))
    return _ ("it is a piece");
  if (reader->list == INLAY_LIST_PIECES && is_typed_sheet (reader, &type))
    {
      if (sifter->has_parts || (type.any & M (STOCK)) != 0)
        return _ ("it is stock");
      if (sifter->longest_other > 0 && longest_face (reader, row) > sifter->longest_other)
        return skip_with_doubt (sifter, row, _ ("it is stock"));
    }
  /* "Hinge" is hardware, but "Hinge rail" is not. */
  if (inlay_phrase_is_only (&type, M (HARDWARE)))
    return _ ("it is hardware");
  if (type.any & (M (SHEET) | M (PART)))
    return NULL;
  return type.any & M (HARDWARE) ? _ ("it is hardware")
         : type.any & M (EDGE)   ? _ ("it is edge banding")
                                 : NULL;
}

static const char *
sift_by_title (Sifter *sifter, guint row, const Faces *faces)
{
  const InlayImportState *reader = sifter->reader;
  InlaySubject subject = reader->sections->rows[row].subject;

  /* A title above the header has had its say in the choice of tables. */
  if (subject == INLAY_SUBJECT_HARDWARE
      && (reader->header == INLAY_NO_INDEX
          || reader->sections->rows[reader->header].subject != subject))
    return faces->is_complete ? skip_with_doubt (sifter, row, _ ("it is hardware"))
                              : _ ("it is hardware");
  if (reader->list == INLAY_LIST_PIECES && subject == INLAY_SUBJECT_STOCK && sifter->has_untitled)
    return _ ("it is stock");
  if (reader->list == INLAY_LIST_STOCK && subject == INLAY_SUBJECT_PIECES && sifter->has_sheets)
    return _ ("it is a piece");
  return NULL;
}

/* A named row with a quantity is a piece whose size was forgotten, unless it is hardware. */
static gboolean
may_lack_size (const InlayImportState *reader, guint row)
{
  const char *name = inlay_import_state_cell (reader, row, INLAY_ROLE_NAME)->text;

  return *name != '\0' && plain_number (reader, row, INLAY_ROLE_QUANTITY) > 0
         && (inlay_phrase_read (name, -1).any & M (HARDWARE)) == 0;
}

/* A cell that has a value but no length is left to be reported as a fault. */
static const char *
sift_by_size (Sifter *sifter, guint row, const Faces *faces)
{
  const InlayImportState *reader = sifter->reader;
  const char *reason = faces->zeros > 0 ? _ ("its size is zero") : _ ("it has no size");

  if (faces->filled == faces->zeros)
    {
      gboolean is_stated = faces->zeros + faces->not_applicable > 0;

      return faces->undecided > 0 || (!is_stated && may_lack_size (reader, row))
                 ? skip_with_doubt (sifter, row, reason)
                 : reason;
    }
  if (faces->readable >= faces->filled
      && faces->zeros + faces->not_applicable + faces->undecided > 0)
    return skip_with_doubt (sifter, row, reason);
  return NULL;
}

/* Returns why a row in which no size can be read is no part of the list, or NULL. */
static const char *
sift_text (Sifter *sifter, guint row, const Faces *faces)
{
  const InlayImportState *reader = sifter->reader;
  const InlayTable *table = reader->table;
  const char *last = inlay_table_cell (table, row, inlay_table_row (table, row)->n_cells - 1);
  gboolean is_lone = inlay_table_count_filled (table, row) == 1;

  if (reader->header != INLAY_NO_INDEX && inlay_row_count_measures (table, row) == 0
      && inlay_headers_are_same (table, reader->header, row))
    return _ ("it repeats the header");
  if (is_lone && !reader->is_markdown && is_unsplit (last))
    return NULL;
  if (reader->sections->rows[row].is_title
      && (reader->is_markdown || reader->sections->rows[row].material_row == row)
      && reader->sections->rows[row].material != NULL)
    return _ ("it is a title");
  if ((!has_digit (table, row) && faces->undecided == 0)
      || (is_lone && (!g_ascii_isdigit (*last) || table->n_columns > 1)))
    return _ ("it has no size");
  /* Without a header, nothing else marks the end of the titles. */
  if (reader->header == INLAY_NO_INDEX && sifter->sums[1].n_rows == 0
      && inlay_row_count_measures (table, row) == 0)
    return _ ("it has no size");
  return NULL;
}

static gboolean
is_comment (const InlayImportState *reader, guint row)
{
  InlayRole first = inlay_import_state_role_of (reader, 0);

  /* "#3" may be a name, but never a size or a quantity. */
  return !reader->is_markdown && !inlay_import_state_is_exported_list (reader)
         && (inlay_row_is_comment (reader->table, row)
             || (first >= INLAY_ROLE_LENGTH && first <= INLAY_ROLE_QUANTITY
                 && *inlay_table_cell (reader->table, row, 0) == '#'
                 && g_ascii_isdigit (inlay_table_cell (reader->table, row, 0)[1])));
}

/* A row whose name or size stands between tildes in Markdown is no longer wanted. */
static gboolean
is_struck_out (const InlayImportState *reader, guint row)
{
  static const InlayRole roles[] = { INLAY_ROLE_NAME, INLAY_ROLE_LENGTH, INLAY_ROLE_SIZE };

  for (gsize i = 0; i < G_N_ELEMENTS (roles); i++)
    {
      const char *text = inlay_import_state_cell (reader, row, roles[i])->text;

      if (g_str_has_prefix (text, "~~") && strstr (text + 2, "~~") == text + strlen (text) - 2)
        return TRUE;
    }
  return FALSE;
}

/* Such a title has a number that may stand in a column of sizes, as "Thickness, 18" has. */
static gboolean
is_telling_title (const InlayImportState *reader, guint row)
{
  const InlaySection *section = &reader->sections->rows[row];

  /* In a column of lengths, "2x4" on its own is no size. */
  gboolean is_profile = !inlay_import_state_has (reader, INLAY_ROLE_SIZE)
                        && !inlay_import_state_has (reader, INLAY_ROLE_WIDTH)
                        && inlay_row_has_whole_size (reader->table, row);

  return section->is_title
         && (is_profile || (section->thickness != NULL && section->thickness_row == row)
             || (section->material != NULL && section->material_row == row
                 && inlay_table_count_filled (reader->table, row) > 1));
}

static void
doubt_count_in_title (InlayImportState *reader, guint row)
{
  const InlaySection *section = &reader->sections->rows[row];
  const InlayTableRow *cells = inlay_table_row (reader->table, row);

  /* Beside a material, the count is of sheets. */
  if (section->is_title && reader->list == INLAY_LIST_PIECES
      && (section->material == NULL || section->material_row != row)
      && inlay_text_holds_count (inlay_table_cell (reader->table, row, cells->n_cells - 1)))
    inlay_import_state_doubt (
        reader, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        _ ("The title in row %u seems to hold a quantity, which is not used. If the rows "
           "below are for one of several, multiply their quantities"),
        cells->number);
}

/* Returns why the row is skipped, or NULL. */
static const char *
sift_row (Sifter *sifter, guint row)
{
  InlayImportState *reader = sifter->reader;
  Faces faces = count_faces (reader, row);
  Sums own = { plain_number (reader, row, INLAY_ROLE_QUANTITY),
               plain_number (reader, row, INLAY_ROLE_LENGTH) };
  gboolean is_lone = inlay_table_count_filled (reader->table, row) == 1;

  if (is_comment (reader, row))
    return _ ("it is a comment");
  if (reader->is_markdown && is_struck_out (reader, row))
    return _ ("it is struck out");
  if (is_telling_title (reader, row))
    return _ ("it is a title");

  const char *reason = sift_by_type (sifter, row);

  if (reason == NULL && has_digit (reader->table, row)
      && is_total (reader, row, faces.readable, &own, sifter->sums))
    {
      sifter->sums[0] = (Sums){ 0 };
      return _ ("it is a total");
    }
  if (reason == NULL && faces.readable == 0)
    reason = sift_text (sifter, row, &faces);
  if (reason == NULL && faces.readable == 0 && is_lone && !reader->is_markdown
      && is_unsplit (
          inlay_table_cell (reader->table, row, inlay_table_row (reader->table, row)->n_cells - 1)))
    {
      inlay_import_state_refuse (reader, row, INLAY_NO_INDEX,
                                 _ ("Its values are not parted as those of the other rows are"));
      return NULL;
    }
  if (reason == NULL)
    reason = sift_by_title (sifter, row, &faces);
  if (reason == NULL)
    reason = sift_by_size (sifter, row, &faces);

  for (guint i = 0; i < G_N_ELEMENTS (sifter->sums) && reason == NULL; i++)
    {
      sifter->sums[i].quantity += isnan (own.quantity) ? 1 : own.quantity;
      sifter->sums[i].length += own.length;
      sifter->sums[i].n_rows++;
    }
  return reason;
}

/* An unquoted decimal comma would shift every value after it. */
static void
check_field_count (InlayImportState *reader, guint row, guint n_fields)
{
  guint n_cells = inlay_table_row (reader->table, row)->n_cells;

  if (reader->table->separator == ',' && n_cells > n_fields)
    inlay_import_state_refuse (
        reader, row, INLAY_NO_INDEX,
        _ ("It has %u values where %u are expected. Put quotation marks round any "
           "value that holds a comma"),
        n_cells, n_fields);
}

static gboolean
belongs_to_header (const InlayImportState *reader, guint row)
{
  return reader->header != INLAY_NO_INDEX
         && (row == reader->header || inlay_row_is_rule (reader->table, row)
             || (row == reader->header + 1 && inlay_row_has_only_units (reader->table, row)));
}

void
inlay_import_state_sift_rows (InlayImportState *reader)
{
  g_autoptr (GString) doubtful = g_string_new (NULL);
  Sifter sifter = { .reader = reader, .doubtful = doubtful };
  guint header = reader->header;

  survey_rows (&sifter);
  for (guint row = reader->first_row; row < reader->end_row; row++)
    {
      InlayRowReading *result = &reader->reading->rows[row];

      result->fate = INLAY_ROW_SKIPPED;
      doubt_count_in_title (reader, row);
      if (header != INLAY_NO_INDEX && row < header)
        {
          result->reason = _ ("it is above the header");
          if (count_faces (reader, row).is_complete && !is_comment (reader, row))
            skip_with_doubt (&sifter, row, NULL);
        }
      else if (belongs_to_header (reader, row))
        result->fate = INLAY_ROW_HEADER;
      else if ((result->reason = sift_row (&sifter, row)) == NULL
               && result->fate != INLAY_ROW_FAULTY)
        {
          result->fate = INLAY_ROW_READ;
          if (header != INLAY_NO_INDEX)
            check_field_count (reader, row, inlay_table_row (reader->table, header)->n_fields);
        }
    }
  if (sifter.n_doubtful > 0)
    inlay_import_state_doubt (
        reader, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        ngettext (
            "Row %s is skipped, but may belong to the list. If it does, correct it in the file",
            "Rows %s are skipped, but may belong to the list. If they do, correct them in the file",
            sifter.n_doubtful),
        doubtful->str);
}
