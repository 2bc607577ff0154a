/* Tells the rows of the list from titles, notes, totals and things that are not sawn. */

#include <glib/gi18n.h>
#include <math.h>

#include "io/import/columns/columns.h"
#include "io/import/columns/header-row.h"
#include "io/import/lines/lines.h"
#include "io/import/rows/bar-rows.h"
#include "io/import/rows/doubts.h"
#include "io/import/rows/values.h"
#include "io/import/table/markdown.h"
#include "io/import/table/subtables.h"

#define M INLAY_MEANS

/* This holds what a total row would hold. */
typedef struct
{
  double quantity, length;
  guint n_rows;
} Sums;

typedef struct
{
  InlayImportState *state;
  Sums sums[2];          /* These run from the last total, and from the start. */
  gboolean has_parts;    /* Some row is typed or titled as a piece. */
  gboolean has_sheets;   /* Some row is typed or titled as stock. */
  gboolean has_untitled; /* Some row with a size stands under no title about stock. */
  double longest_other;  /* This is the longest side among the rows whose type is not "sheet". */
  GArray *doubtful;      /* These skipped rows may belong to the list. */
} Classifier;

/* This holds what a row's cells for length, width and size hold. */
typedef struct
{
  guint filled;   /* This counts cells with a value of any kind. */
  guint readable; /* This counts the lengths in those cells. */
  guint zeros, not_applicable, undecided;
  gboolean is_complete; /* They give a length and a width, or the length of a bar. */
} SizeCells;

static gboolean
has_digit (const InlayTable *table, guint row)
{
  for (guint column = 0; column < inlay_table_row (table, row)->n_cells; column++)
    if (strpbrk (inlay_table_cell (table, row, column), "0123456789") != NULL)
      return TRUE;
  return FALSE;
}

static SizeCells
count_size_cells (const InlayImportState *state, guint row)
{
  static const InlayRole roles[] = { INLAY_ROLE_LENGTH, INLAY_ROLE_WIDTH, INLAY_ROLE_SIZE };
  SizeCells faces = { 0 };
  gboolean length_only = inlay_row_has_length_only (state, row);

  for (gsize i = 0; i < G_N_ELEMENTS (roles); i++)
    {
      if (length_only && roles[i] == INLAY_ROLE_WIDTH)
        continue;

      InlayCell cell = inlay_row_size_cell (state, row, roles[i]);
      InlayBlankKind blank = inlay_cell_blank_kind (&cell);
      guint measures = inlay_cell_count_measures (&cell);

      faces.filled += blank == INLAY_BLANK_NONE;
      faces.not_applicable += blank == INLAY_BLANK_NOT_APPLICABLE;
      faces.undecided += blank == INLAY_BLANK_UNDECIDED;
      faces.readable += measures;
      faces.zeros += measures > 0 && strpbrk (cell.text, "123456789") == NULL
                     && inlay_cell_rough_number (&cell) == 0;
    }
  faces.is_complete = faces.readable >= (length_only ? 1 : 2);
  return faces;
}

/* Notes that the row may belong to the list after all, and returns `reason`. */
static const char *
skip_with_doubt (Classifier *classifier, guint row, const char *reason)
{
  g_array_append_val (classifier->doubtful, row);
  return reason;
}

static double
plain_number (const InlayImportState *state, guint row, InlayRole role)
{
  const InlayCell *cell = inlay_import_state_cell (state, row, role);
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
is_total (const InlayImportState *state, guint row, guint readable, const Sums *own,
          const Sums *sums)
{
  gboolean labelled = inlay_row_says_total (state->table, row);
  gboolean nameless = inlay_import_state_has_column (state, INLAY_ROLE_NAME)
                      && *inlay_import_state_cell (state, row, INLAY_ROLE_NAME)->text == '\0';
  gboolean uncounted = state->list == INLAY_LIST_PIECES
                       && inlay_import_state_has_column (state, INLAY_ROLE_QUANTITY)
                       && isnan (own->quantity);

  if (labelled && (readable < 2 || uncounted))
    return TRUE;
  return (labelled || (nameless && row + 1 == state->end_row))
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
read_type (const InlayImportState *state, guint row)
{
  return inlay_phrase_read (inlay_import_state_cell (state, row, INLAY_ROLE_TYPE)->text, -1);
}

/* A panel is a piece, and so is anything of the material type "sheet". */
static gboolean
is_typed_sheet (const InlayImportState *state, const InlayPhrase *type)
{
  if (!inlay_phrase_is_only (type, M (SHEET) | M (STOCK) | M (OFFCUT))
      || (state->titles[state->columns[INLAY_ROLE_TYPE]].meanings & M (MATERIAL)) != 0)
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
longest_face (const InlayImportState *state, guint row)
{
  return fmax (
      inlay_cell_rough_number (inlay_import_state_cell (state, row, INLAY_ROLE_SIZE)),
      fmax (inlay_cell_rough_number (inlay_import_state_cell (state, row, INLAY_ROLE_LENGTH)),
            inlay_cell_rough_number (inlay_import_state_cell (state, row, INLAY_ROLE_WIDTH))));
}

/* Tells whether a row is stock or a piece depends on what the other rows are. */
static void
survey_rows (Classifier *classifier)
{
  const InlayImportState *state = classifier->state;

  for (guint row = state->header + 1; row < state->end_row; row++)
    {
      InlaySubject subject = state->sections->rows[row].subject;

      if (!count_size_cells (state, row).is_complete)
        continue;
      classifier->has_sheets |= subject == INLAY_SUBJECT_STOCK;
      classifier->has_untitled |= subject != INLAY_SUBJECT_STOCK;
      if (!inlay_import_state_has_column (state, INLAY_ROLE_TYPE))
        continue;

      InlayPhrase type = read_type (state, row);

      classifier->has_parts |= is_typed_part (&type);
      if (is_typed_sheet (state, &type))
        classifier->has_sheets = TRUE;
      else if (!inlay_phrase_is_only (&type, M (HARDWARE)))
        classifier->longest_other =
            fmax (classifier->longest_other,
                  type.any & (M (SUBSTANCE) | M (MATERIAL)) ? INFINITY : longest_face (state, row));
    }
}

static const char *
skip_by_type (Classifier *classifier, guint row)
{
  const InlayImportState *state = classifier->state;

  if (!inlay_import_state_has_column (state, INLAY_ROLE_TYPE))
    return NULL;

  InlayPhrase type = read_type (state, row);

  if (state->list == INLAY_LIST_STOCK && classifier->has_sheets && is_typed_part (&type))
    return _ ("it is a piece");
  if (state->list == INLAY_LIST_PIECES && is_typed_sheet (state, &type))
    {
      if (classifier->has_parts || (type.any & M (STOCK)) != 0)
        return _ ("it is stock");
      if (classifier->longest_other > 0 && longest_face (state, row) > classifier->longest_other)
        return skip_with_doubt (classifier, row, _ ("it is stock"));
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
skip_by_title (Classifier *classifier, guint row, const SizeCells *faces)
{
  const InlayImportState *state = classifier->state;
  InlaySubject subject = state->sections->rows[row].subject;

  /* A title above the header has had its say in the choice of tables. */
  if (subject == INLAY_SUBJECT_HARDWARE
      && (state->header == INLAY_NO_INDEX
          || state->sections->rows[state->header].subject != subject))
    return faces->is_complete ? skip_with_doubt (classifier, row, _ ("it is hardware"))
                              : _ ("it is hardware");
  if (state->list == INLAY_LIST_PIECES && subject == INLAY_SUBJECT_STOCK
      && classifier->has_untitled)
    return _ ("it is stock");
  if (state->list == INLAY_LIST_STOCK && subject == INLAY_SUBJECT_PIECES && classifier->has_sheets)
    return _ ("it is a piece");
  return NULL;
}

/* A named row with a quantity is a piece whose size was forgotten, unless it is hardware. */
static gboolean
may_lack_size (const InlayImportState *state, guint row)
{
  const char *name = inlay_import_state_cell (state, row, INLAY_ROLE_NAME)->text;

  return *name != '\0' && plain_number (state, row, INLAY_ROLE_QUANTITY) > 0
         && (inlay_phrase_read (name, -1).any & M (HARDWARE)) == 0;
}

/* A cell that has a value but no length is left to be reported as a fault. */
static const char *
skip_by_size (Classifier *classifier, guint row, const SizeCells *faces)
{
  const InlayImportState *state = classifier->state;
  const char *reason = faces->zeros > 0 ? _ ("its size is zero") : _ ("it has no size");

  if (faces->filled == faces->zeros)
    {
      gboolean is_stated = faces->zeros + faces->not_applicable > 0;

      return faces->undecided > 0 || (!is_stated && may_lack_size (state, row))
                 ? skip_with_doubt (classifier, row, reason)
                 : reason;
    }
  if (faces->readable >= faces->filled
      && faces->zeros + faces->not_applicable + faces->undecided > 0)
    return skip_with_doubt (classifier, row, reason);
  return NULL;
}

/* Returns why a row in which no size can be read is no part of the list, or NULL. */
static const char *
skip_as_text (Classifier *classifier, guint row, const SizeCells *faces)
{
  const InlayImportState *state = classifier->state;
  const InlayTable *table = state->table;
  const char *last = inlay_table_cell (table, row, inlay_table_row (table, row)->n_cells - 1);
  gboolean is_lone = inlay_table_count_filled (table, row) == 1;

  if (state->header != INLAY_NO_INDEX && inlay_row_count_measures (table, row) == 0
      && inlay_headers_are_same (table, state->header, row))
    return _ ("it repeats the header");
  if (is_lone && !state->is_markdown && is_unsplit (last))
    return NULL;
  if (state->sections->rows[row].is_title
      && (state->is_markdown || state->sections->rows[row].material_row == row)
      && state->sections->rows[row].material != NULL)
    return _ ("it is a title");
  if ((!has_digit (table, row) && faces->undecided == 0)
      || (is_lone && (!g_ascii_isdigit (*last) || table->n_columns > 1)))
    return _ ("it has no size");
  /* Without a header, nothing else marks the end of the titles. */
  if (state->header == INLAY_NO_INDEX && classifier->sums[1].n_rows == 0
      && inlay_row_count_measures (table, row) == 0)
    return _ ("it has no size");
  return NULL;
}

static gboolean
is_comment (const InlayImportState *state, guint row)
{
  InlayRole first = inlay_import_state_role_of (state, 0);

  /* "#3" may be a name, but never a size or a quantity. */
  return !state->is_markdown && !inlay_import_state_is_exported_list (state)
         && (inlay_row_is_comment (state->table, row)
             || (first >= INLAY_ROLE_LENGTH && first <= INLAY_ROLE_QUANTITY
                 && *inlay_table_cell (state->table, row, 0) == '#'
                 && g_ascii_isdigit (inlay_table_cell (state->table, row, 0)[1])));
}

/* A row whose name or size stands between tildes in Markdown is no longer wanted. */
static gboolean
is_struck_out (const InlayImportState *state, guint row)
{
  static const InlayRole roles[] = { INLAY_ROLE_NAME, INLAY_ROLE_LENGTH, INLAY_ROLE_SIZE };

  for (gsize i = 0; i < G_N_ELEMENTS (roles); i++)
    {
      const char *text = inlay_import_state_cell (state, row, roles[i])->text;

      if (g_str_has_prefix (text, "~~") && strstr (text + 2, "~~") == text + strlen (text) - 2)
        return TRUE;
    }
  return FALSE;
}

/* Such a title has a number that may stand in a column of sizes, as "Thickness, 18" has. */
static gboolean
is_title_with_number (const InlayImportState *state, guint row)
{
  const InlaySection *section = &state->sections->rows[row];

  /* In a column of lengths, "2x4" on its own is no size. */
  gboolean is_profile = !inlay_import_state_has_column (state, INLAY_ROLE_SIZE)
                        && !inlay_import_state_has_column (state, INLAY_ROLE_WIDTH)
                        && inlay_row_has_whole_size (state->table, row);

  return section->is_title
         && (is_profile || (section->thickness != NULL && section->thickness_row == row)
             || (section->material != NULL && section->material_row == row
                 && inlay_table_count_filled (state->table, row) > 1));
}

/* Returns why the row is skipped, or NULL. */
static const char *
classify_row (Classifier *classifier, guint row)
{
  InlayImportState *state = classifier->state;
  SizeCells faces = count_size_cells (state, row);
  Sums own = { plain_number (state, row, INLAY_ROLE_QUANTITY),
               plain_number (state, row, INLAY_ROLE_LENGTH) };
  gboolean is_lone = inlay_table_count_filled (state->table, row) == 1;

  if (is_lone && state->table->separator == INLAY_SEPARATOR_LINES)
    return state->sections->rows[row].is_title ? _ ("it is a title") : _ ("it is a note");
  if (is_comment (state, row))
    return _ ("it is a comment");
  if (state->is_markdown && is_struck_out (state, row))
    return _ ("it is struck out");
  if (is_title_with_number (state, row))
    return _ ("it is a title");

  const char *reason = skip_by_type (classifier, row);

  if (reason == NULL && has_digit (state->table, row)
      && is_total (state, row, faces.readable, &own, classifier->sums))
    {
      classifier->sums[0] = (Sums){ 0 };
      return _ ("it is a total");
    }
  if (reason == NULL && faces.readable == 0)
    reason = skip_as_text (classifier, row, &faces);
  if (reason == NULL && faces.readable == 0 && is_lone && !state->is_markdown
      && is_unsplit (
          inlay_table_cell (state->table, row, inlay_table_row (state->table, row)->n_cells - 1)))
    {
      inlay_import_state_refuse (state, row, INLAY_NO_INDEX,
                                 _ ("Its values are not parted as those of the other rows are"));
      return NULL;
    }
  if (reason == NULL)
    reason = skip_by_title (classifier, row, &faces);
  if (reason == NULL)
    reason = skip_by_size (classifier, row, &faces);

  for (guint i = 0; i < G_N_ELEMENTS (classifier->sums) && reason == NULL; i++)
    {
      classifier->sums[i].quantity += isnan (own.quantity) ? 1 : own.quantity;
      classifier->sums[i].length += own.length;
      classifier->sums[i].n_rows++;
    }
  return reason;
}

/* An unquoted decimal comma would shift every value after it. */
static void
check_field_count (InlayImportState *state, guint row, guint n_fields)
{
  guint n_cells = inlay_table_row (state->table, row)->n_cells;

  if (state->table->separator == ',' && n_cells > n_fields)
    inlay_import_state_refuse (
        state, row, INLAY_NO_INDEX,
        _ ("It has %u values where %u are expected. Put quotation marks round any "
           "value that holds a comma"),
        n_cells, n_fields);
}

static gboolean
belongs_to_header (const InlayImportState *state, guint row)
{
  return state->header != INLAY_NO_INDEX
         && (row == state->header || inlay_row_is_rule (state->table, row)
             || (row == state->header + 1 && inlay_row_has_only_units (state->table, row)));
}

void
inlay_import_state_classify_rows (InlayImportState *state)
{
  g_autoptr (GArray) doubtful = g_array_new (FALSE, FALSE, sizeof (guint));
  Classifier classifier = { .state = state, .doubtful = doubtful };
  guint header = state->header;

  survey_rows (&classifier);
  for (guint row = state->first_row; row < state->end_row; row++)
    {
      InlayRowResult *row_result = &state->result->rows[row];

      row_result->status = INLAY_ROW_SKIPPED;
      if (header != INLAY_NO_INDEX && row < header)
        {
          row_result->reason = _ ("it is above the header");
          if (count_size_cells (state, row).is_complete && !is_comment (state, row)
              && state->sections->rows[row].subject != INLAY_SUBJECT_HARDWARE)
            skip_with_doubt (&classifier, row, NULL);
        }
      else if (belongs_to_header (state, row))
        row_result->status = INLAY_ROW_HEADER;
      else if ((row_result->reason = classify_row (&classifier, row)) == NULL
               && row_result->status != INLAY_ROW_FAULTY)
        {
          row_result->status = INLAY_ROW_READ;
          if (header != INLAY_NO_INDEX)
            check_field_count (state, row, inlay_table_row (state->table, header)->n_fields);
        }
    }

  g_autofree char *numbers = inlay_table_name_rows (state->table, doubtful);

  if (doubtful->len > 0)
    inlay_import_state_doubt (
        state, INLAY_SETTLED_BY_FILE, INLAY_NO_INDEX,
        ngettext (
            "Row %s is skipped, but may belong to the list. If it does, correct it in the file",
            "Rows %s are skipped, but may belong to the list. If they do, correct them in the file",
            doubtful->len),
        numbers);
}
