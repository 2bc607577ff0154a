/* Gives each column its role: by the user's word, else by its heading, else by its content. */

#include <glib/gi18n.h>

#include "io/import/columns/columns.h"
#include "io/import/columns/header-row.h"

#define M INLAY_MEANS

/* A size to saw that is this many times smaller than the finished one is only its allowance. */
#define ALLOWANCE_RATIO 2
/* A heading whose rank falls by this much loses to any other for its role. */
#define OUTRANKED 20
/* "Stock" or "Type" ranks below "Material", and above "Colour". */
#define INFERRED_MATERIAL_RANK (-8)

InlayRole
inlay_import_state_role_of (const InlayImportState *reader, guint column)
{
  /* A column may be both the material and the type, and then it counts as the first. */
  for (InlayRole role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
    if (reader->columns[role] == column)
      return role;
  return INLAY_ROLE_NONE;
}

/* Counts the headings for the role among the columns before `end`. */
static guint
count_headings (const InlayImportState *reader, InlayRole role, guint end)
{
  guint count = 0;

  for (guint column = 0; column < end; column++)
    count += reader->headings[column].role == role;
  return count;
}

static gboolean
names_role (const InlayImportState *reader, InlayRole role)
{
  return count_headings (reader, role, reader->table->n_columns) > 0;
}

static gboolean
is_belied (const InlayImportState *reader, const InlayHeading *heading,
           const InlayColumnContent *content)
{
  if (heading->role == INLAY_ROLE_SIZE)
    return content->sizes == 0
           && (inlay_content_is_numeric (content) || names_role (reader, INLAY_ROLE_LENGTH));
  if (heading->role == INLAY_ROLE_UNIT)
    return content->units == 0;
  if (heading->role == INLAY_ROLE_MATERIAL)
    return inlay_content_is_switch (content) && content->numbers == 0;
  return FALSE;
}

static void
make_extent (InlayHeading *heading, InlayExtent extent)
{
  heading->role = INLAY_ROLE_LENGTH;
  heading->n_extents = 1;
  heading->extents[0] = extent;
}

/* X, Y and Z are sizes only if no other heading names both faces. */
static void
settle_axes (InlayImportState *reader, const InlayColumns *columns)
{
  guint n_faces = 0;
  InlayExtent next = INLAY_EXTENT_LENGTH;

  for (guint column = 0; column < reader->table->n_columns; column++)
    {
      const InlayHeading *heading = &reader->headings[column];

      if (!heading->is_axis && heading->role == INLAY_ROLE_LENGTH)
        n_faces += heading->extents[0] != INLAY_EXTENT_THICKNESS;
      else if (heading->role == INLAY_ROLE_SIZE && columns->contents[column].sizes > 0)
        n_faces += 2;
    }
  for (guint column = 0; column < reader->table->n_columns; column++)
    {
      InlayHeading *heading = &reader->headings[column];

      if (!heading->is_axis || columns->contents[column].numbers == 0)
        continue;
      heading->role = INLAY_ROLE_NONE;
      if (n_faces == 0 && next <= INLAY_EXTENT_THICKNESS)
        make_extent (heading, next++);
    }
  reader->by_axis = next > INLAY_EXTENT_THICKNESS;
}

/* "Stock", "Board" and "Type" may each head the material, or something else. */
static gboolean
holds_material (const InlayImportState *reader, const InlayHeading *heading,
                const InlayColumnContent *content)
{
  gboolean of_pieces = reader->list == INLAY_LIST_PIECES;
  gboolean names_materials = inlay_content_names_materials (content);

  if (content->filled == 0 || inlay_content_is_switch (content)
      || (inlay_content_is_numeric (content) && content->whole))
    return FALSE;
  if (heading->role == INLAY_ROLE_TYPE)
    return (heading->meanings & M (MATERIAL)) == 0 && names_materials;
  if (heading->role != INLAY_ROLE_NAME
      || (heading->meanings & (M (NAME) | M (CODE) | M (NUMBER))) != 0)
    return FALSE;
  if (heading->meanings & M (STOCK))
    return names_materials || (of_pieces && (heading->meanings & INLAY_MEANS_NO_ROLE) == 0);
  if ((heading->meanings & M (SHEET)) == 0 || !of_pieces)
    return FALSE;

  gboolean has_other_name = count_headings (reader, INLAY_ROLE_NAME, reader->table->n_columns) > 1;

  /* A panel is more often a piece than what it is cut from. */
  if (heading->meanings & (M (PART) | M (PARTS)))
    return names_materials && (has_other_name || content->distinct < content->filled);
  return names_materials
         || (has_other_name && content->sheet_labels == 0
             && (content->substances > 0 || content->distinct < content->filled));
}

/* "No." numbers the rows more often than it counts, unless the numbers say otherwise. */
static gboolean
numbers_rows (const InlayImportState *reader, const InlayHeading *heading,
              const InlayColumnContent *content)
{
  /* Rows are numbered at their start, but sheets anywhere. */
  if ((heading->meanings & M (SHEET)) == 0
      && count_headings (reader, INLAY_ROLE_LENGTH, content->column) > 0)
    return FALSE;
  return (heading->meanings & (M (NUMBER) | M (SHEET))) != 0 && (heading->meanings & M (NAME)) == 0
         && content->counts_up && (content->numbers > 1 || content->column == 0);
}

/* In a list without quantities, numbers under "Left" and "Right" may count mirrored pieces. */
static gboolean
may_count_hands (const InlayImportState *reader, const InlayHeading *heading,
                 const InlayColumnContent *content)
{
  return (heading->meanings == M (LEFT) || heading->meanings == M (RIGHT)) && content->whole
         && inlay_content_is_numeric (content) && !names_role (reader, INLAY_ROLE_QUANTITY)
         && !names_role (reader, INLAY_ROLE_BAND_TOP)
         && !names_role (reader, INLAY_ROLE_BAND_BOTTOM);
}

static void
take_numeric_role (InlayImportState *reader, InlayColumns *columns, guint column)
{
  InlayHeading *heading = &reader->headings[column];
  g_autofree char *name = inlay_import_state_name_column (reader, column);
  gboolean may_number_sheets =
      reader->list == INLAY_LIST_PIECES && (heading->meanings & (M (SHEET) | M (STOCK))) != 0;
  gboolean may_number_rows =
      (heading->meanings & M (NUMBER)) != 0
      && (column <= (reader->is_markdown ? 1 : 0)
          || (columns->contents[column].counts_up && columns->contents[column].numbers > 2));

  heading->role = heading->numeric_role;
  columns->guessed[column] =
      (heading->meanings & M (PARTS)) == 0 && (may_number_sheets || may_number_rows);
  if (!columns->guessed[column])
    inlay_import_state_notice (reader, _ ("Column %s is read as “%s”"), name,
                               inlay_role_title (heading->role));
}

/* Settles the headings that only the cells can, such as "Number" and "Size". */
static void
check_against_content (InlayImportState *reader, InlayColumns *columns, guint column)
{
  InlayHeading *heading = &reader->headings[column];
  const InlayColumnContent *content = &columns->contents[column];
  gboolean numeric = inlay_content_is_numeric (content);

  if (holds_material (reader, heading, content))
    {
      heading->role = INLAY_ROLE_MATERIAL;
      heading->rank = INFERRED_MATERIAL_RANK;
      columns->guessed[column] =
          (heading->meanings & M (STOCK)) == 0 && !inlay_content_names_materials (content);
    }
  else if (may_count_hands (reader, heading, content))
    {
      heading->role = INLAY_ROLE_NONE;
      heading->numeric_role = INLAY_ROLE_QUANTITY;
    }
  else if (heading->role == INLAY_ROLE_GRAIN && numeric && content->most > 2
           && (heading->meanings & (M (ALONG) | M (ACROSS) | M (WITH))) != 0)
    make_extent (heading, heading->grain == INLAY_HEADING_GRAIN_ACROSS ? INLAY_EXTENT_WIDTH
                                                                       : INLAY_EXTENT_LENGTH);
  else if (numeric && heading->numeric_role != INLAY_ROLE_NONE
           && !numbers_rows (reader, heading, content)
           && !names_role (reader, heading->numeric_role))
    take_numeric_role (reader, columns, column);
  else if (heading->role == INLAY_ROLE_NAME
               ? numeric || content->filled == 0 || inlay_content_is_switch (content)
               : (heading->role == INLAY_ROLE_LENGTH || heading->role == INLAY_ROLE_MATERIAL)
                     && content->filled == 0)
    heading->rank -= OUTRANKED;
  else if (is_belied (reader, heading, content))
    heading->role = INLAY_ROLE_NONE;
}

/* "Length oversize" may hold the size to saw, or only what is added to the length. */
static gboolean
is_allowance (const InlayImportState *reader, const InlayColumns *columns, guint column)
{
  const InlayHeading *heading = &reader->headings[column];

  if (heading->role != INLAY_ROLE_LENGTH || (heading->meanings & M (SAWN)) == 0)
    return FALSE;
  for (guint other = 0; other < reader->table->n_columns; other++)
    {
      const InlayHeading *rival = &reader->headings[other];

      if (rival->role == INLAY_ROLE_LENGTH && rival->extents[0] == heading->extents[0]
          && rival->unit == heading->unit
          && (rival->meanings & (M (SAWN) | M (SHEET) | M (STOCK) | INLAY_MEANS_NO_ROLE)) == 0
          && ALLOWANCE_RATIO * columns->contents[column].typical < columns->contents[other].typical)
        return TRUE;
    }
  return FALSE;
}

static void
offer (const InlayImportState *reader, guint column, guint *holder)
{
  if (*holder == INLAY_NO_INDEX || reader->headings[column].rank > reader->headings[*holder].rank)
    *holder = column;
}

static void
assign_extents (InlayImportState *reader, const guint *extent_columns)
{
  InlayExtent chosen[3];
  guint at_hand = 0;

  for (InlayExtent extent = 0; extent < INLAY_N_EXTENTS; extent++)
    if (extent_columns[extent] != INLAY_NO_INDEX
        || (extent <= INLAY_EXTENT_THICKNESS
            && inlay_import_state_has (reader, INLAY_ROLE_LENGTH + extent)))
      at_hand |= 1U << extent;
  inlay_extents_choose (at_hand, chosen);

  for (guint i = 0; i < G_N_ELEMENTS (chosen); i++)
    {
      InlayRole role = INLAY_ROLE_LENGTH + i;

      if (chosen[i] == INLAY_N_EXTENTS || inlay_import_state_has (reader, role)
          || extent_columns[chosen[i]] == INLAY_NO_INDEX)
        continue;
      reader->columns[role] = extent_columns[chosen[i]];
      if (chosen[i] == (InlayExtent) i)
        continue;

      g_autofree char *name = inlay_import_state_name_column (reader, reader->columns[role]);

      inlay_import_state_notice (reader, _ ("Column %s is read as “%s”"), name,
                                 inlay_role_title (role));
      reader->loose_thickness |= role == INLAY_ROLE_THICKNESS;
      reader->width_is_height |= role == INLAY_ROLE_WIDTH && chosen[i] == INLAY_EXTENT_HEIGHT;
    }
}

static void
assign_by_heading (InlayImportState *reader, InlayColumns *columns)
{
  guint extent_columns[INLAY_N_EXTENTS];
  guint best[INLAY_N_ROLES];
  guint *length = &extent_columns[INLAY_EXTENT_LENGTH];
  guint second_initial = INLAY_NO_INDEX;

  memset (extent_columns, 0xFF, sizeof extent_columns);
  memset (best, 0xFF, sizeof best);
  settle_axes (reader, columns);
  for (guint column = 0; column < reader->table->n_columns; column++)
    {
      const InlayHeading *heading = &reader->headings[column];

      if (columns->settled[column])
        continue;
      check_against_content (reader, columns, column);
      if (is_allowance (reader, columns, column))
        reader->headings[column].rank -= OUTRANKED;
      if (heading->role != INLAY_ROLE_LENGTH)
        {
          offer (reader, column, &best[heading->role]);
          continue;
        }
      offer (reader, column, &extent_columns[heading->extents[0]]);
      if (heading->extents[0] == INLAY_EXTENT_LENGTH && *length != column
          && (heading->meanings & INLAY_MEANS (INITIAL)) != 0)
        second_initial = column;
    }

  /* "C" and "L" are comprimento and largura. */
  if (extent_columns[INLAY_EXTENT_WIDTH] == INLAY_NO_INDEX)
    extent_columns[INLAY_EXTENT_WIDTH] = second_initial;
  for (InlayRole role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
    if (!inlay_import_state_has (reader, role) && inlay_role_suits (role, reader->list))
      reader->columns[role] = best[role];
  assign_extents (reader, extent_columns);

  /* The user may say which axis is the thickness. */
  guint thickness = reader->columns[INLAY_ROLE_THICKNESS];

  reader->by_axis &= thickness != INLAY_NO_INDEX && !columns->settled[thickness]
                     && reader->headings[thickness].is_axis;
  reader->loose_thickness |= reader->by_axis;
  if (reader->by_axis)
    inlay_import_state_notice (
        reader, _ ("Of X, Y and Z, the smallest in each row is taken as the thickness"));
}

/* Of a whole size and separate faces, the user's choice wins, then the cutting size. */
static void
choose_size_or_faces (InlayImportState *reader, const gboolean *settled)
{
  guint *columns = reader->columns;
  guint size = columns[INLAY_ROLE_SIZE];
  guint length = columns[INLAY_ROLE_LENGTH];

  if (size == INLAY_NO_INDEX)
    return;
  if (length != INLAY_NO_INDEX && inlay_import_state_has (reader, INLAY_ROLE_WIDTH)
      && !settled[size]
      && (settled[length] || reader->headings[length].rank >= reader->headings[size].rank))
    columns[INLAY_ROLE_SIZE] = INLAY_NO_INDEX;
  else
    columns[INLAY_ROLE_LENGTH] = columns[INLAY_ROLE_WIDTH] = INLAY_NO_INDEX;
}

static gboolean
apply_corrections (InlayImportState *reader, const char *corrections, gboolean *settled,
                   GError **error)
{
  g_auto (GStrv) names = g_strsplit (corrections != NULL ? corrections : "", ",", -1);

  for (guint column = 0; names[column] != NULL; column++)
    {
      g_autofree char *name = g_strstrip (g_utf8_make_valid (names[column], -1));
      InlayRole role = INLAY_ROLE_NONE;

      if (*name == '\0')
        continue;
      if (!inlay_role_from_name (name, &role) || !inlay_role_suits (role, reader->list))
        {
          g_autoptr (GString) known = g_string_new ("-");

          for (role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
            if (inlay_role_suits (role, reader->list))
              g_string_append_printf (known, ", %s", inlay_role_name (role));
          return inlay_fail (error, INLAY_ERROR_SETTING,
                             _ ("“%s” is not a kind of column. Choose from: %s"), name, known->str);
        }
      if (role != INLAY_ROLE_NONE && inlay_import_state_has (reader, role))
        return inlay_fail (error, INLAY_ERROR_SETTING, _ ("Two columns are set to “%s”"), name);
      if (column >= reader->table->n_columns)
        continue;
      settled[column] = TRUE;
      if (role != INLAY_ROLE_NONE)
        reader->columns[role] = column;
    }
  return TRUE;
}

gboolean
inlay_import_state_assign_columns (InlayImportState *reader, const char *corrections,
                                   GError **error)
{
  guint n_columns = reader->table->n_columns;
  g_autoptr (GArray) rows = inlay_import_state_sample_rows (reader);
  g_autofree InlayColumnContent *contents = g_new (InlayColumnContent, n_columns);
  g_autofree gboolean *settled = g_new0 (gboolean, n_columns);
  g_autofree gboolean *guessed = g_new0 (gboolean, n_columns);
  InlayColumns columns = { rows, contents, settled, guessed };

  for (InlayRole role = 0; role < INLAY_N_ROLES; role++)
    reader->columns[role] = INLAY_NO_INDEX;
  reader->loose_thickness = reader->width_is_height = reader->by_axis = FALSE;
  if (!apply_corrections (reader, corrections, settled, error))
    return FALSE;
  for (guint column = 0; column < n_columns; column++)
    contents[column] = inlay_column_content (reader->table, rows, column);
  if (reader->header != INLAY_NO_INDEX)
    {
      inlay_header_read (reader->table, reader->header, reader->headings);
      assign_by_heading (reader, &columns);
    }

  /* With no other name for it, a "Material type" is the material too. */
  guint type = reader->columns[INLAY_ROLE_TYPE];

  if (type != INLAY_NO_INDEX && !settled[type]
      && !inlay_import_state_has (reader, INLAY_ROLE_MATERIAL)
      && (reader->headings[type].meanings & M (MATERIAL)) != 0)
    reader->columns[INLAY_ROLE_MATERIAL] = type;

  inlay_import_state_find_profile_column (reader, &columns);
  inlay_import_state_guess_columns (reader, &columns);
  choose_size_or_faces (reader, settled);
  inlay_import_state_report_columns (reader, &columns);
  for (guint column = 0; column < n_columns && reader->header == reader->reading->header; column++)
    reader->reading->roles[column] = inlay_import_state_role_of (reader, column);
  return TRUE;
}
