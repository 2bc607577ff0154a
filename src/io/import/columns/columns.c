/* Gives each column its role: by the user's word, else by its column title, else by its content. */

#include <glib/gi18n.h>

#include "io/import/columns/columns.h"
#include "io/import/columns/header-row.h"

#define M INLAY_MEANS

/* A size to saw that is this many times smaller than the finished one is only its allowance. */
#define ALLOWANCE_RATIO 2
/* A column title whose rank falls by this much loses to any other for its role. */
#define OUTRANKED 20
/* "Stock" or "Type" ranks below "Material", and above "Colour". */
#define INFERRED_MATERIAL_RANK (-8)

InlayRole
inlay_import_state_role_of (const InlayImportState *state, guint column)
{
  /* A column may be both the material and the type, and then it counts as the first. */
  for (InlayRole role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
    if (state->columns[role] == column)
      return role;
  return INLAY_ROLE_NONE;
}

/* Counts the column titles for the role among the columns before `end`. */
static guint
count_titles (const InlayImportState *state, InlayRole role, guint end)
{
  guint count = 0;

  for (guint column = 0; column < end; column++)
    count += state->titles[column].role == role;
  return count;
}

static gboolean
names_role (const InlayImportState *state, InlayRole role)
{
  return count_titles (state, role, state->table->n_columns) > 0;
}

static gboolean
cells_contradict_title (const InlayImportState *state, const InlayColumnTitle *title,
                        const InlayColumnContent *content)
{
  if (title->role == INLAY_ROLE_SIZE)
    return content->sizes == 0
           && (inlay_content_is_numeric (content) || names_role (state, INLAY_ROLE_LENGTH));
  /* "Use" may say what a piece is for. */
  if (title->role == INLAY_ROLE_ENABLED)
    return content->texts > 1 && content->switches == 0;
  if (title->role == INLAY_ROLE_UNIT)
    return content->units == 0;
  if (title->role == INLAY_ROLE_MATERIAL)
    return inlay_content_is_switch (content) && content->numbers == 0;
  return FALSE;
}

static void
make_extent (InlayColumnTitle *title, InlayExtent extent)
{
  title->role = INLAY_ROLE_LENGTH;
  title->n_extents = 1;
  title->extents[0] = extent;
}

/* X, Y and Z are sizes only if no other column title names both faces. */
static void
resolve_axes (InlayImportState *state, const InlayColumns *columns)
{
  guint n_faces = 0;
  InlayExtent next = INLAY_EXTENT_LENGTH;

  for (guint column = 0; column < state->table->n_columns; column++)
    {
      const InlayColumnTitle *title = &state->titles[column];

      if (!title->is_axis && title->role == INLAY_ROLE_LENGTH)
        n_faces += title->extents[0] != INLAY_EXTENT_THICKNESS;
      else if (title->role == INLAY_ROLE_SIZE && columns->contents[column].sizes > 0)
        n_faces += 2;
    }
  for (guint column = 0; column < state->table->n_columns; column++)
    {
      InlayColumnTitle *title = &state->titles[column];

      if (!title->is_axis || columns->contents[column].numbers == 0)
        continue;
      title->role = INLAY_ROLE_NONE;
      if (n_faces == 0 && next <= INLAY_EXTENT_THICKNESS)
        make_extent (title, next++);
    }
  state->by_axis = next > INLAY_EXTENT_THICKNESS;
}

/* "Stock", "Board" and "Type" may each head the material, or something else. */
static gboolean
holds_material (const InlayImportState *state, const InlayColumnTitle *title,
                const InlayColumnContent *content)
{
  gboolean of_pieces = state->list == INLAY_LIST_PIECES;
  gboolean names_materials = inlay_content_names_materials (content);

  if (content->filled == 0 || inlay_content_is_switch (content)
      || (inlay_content_is_numeric (content) && content->whole))
    return FALSE;
  if (title->role == INLAY_ROLE_TYPE)
    return (title->meanings & M (MATERIAL)) == 0 && names_materials;
  if (title->role != INLAY_ROLE_NAME || (title->meanings & (M (NAME) | M (CODE) | M (NUMBER))) != 0)
    return FALSE;
  if (title->meanings & M (STOCK))
    return names_materials || (of_pieces && (title->meanings & INLAY_MEANS_NO_ROLE) == 0);
  if ((title->meanings & M (SHEET)) == 0 || !of_pieces)
    return FALSE;

  /* Beside a length alone, "Board" heads profiles such as "2x4". */
  if (inlay_content_names_profiles (content)
      && count_titles (state, INLAY_ROLE_LENGTH, state->table->n_columns) == 1)
    return TRUE;

  gboolean has_other_name = count_titles (state, INLAY_ROLE_NAME, state->table->n_columns) > 1;

  /* A panel is more often a piece than what it is cut from. */
  if (title->meanings & (M (PART) | M (PARTS)))
    return names_materials && (has_other_name || content->distinct < content->filled);
  return names_materials
         || (has_other_name && content->sheet_labels == 0
             && (content->substances > 0 || content->distinct < content->filled));
}

/* "No." numbers the rows more often than it counts, unless the numbers say otherwise. */
static gboolean
numbers_rows (const InlayImportState *state, const InlayColumnTitle *title,
              const InlayColumnContent *content)
{
  /* "Board #" says which board a piece lies on, in whatever order. */
  if (state->list == INLAY_LIST_PIECES && (title->meanings & M (SHEET)) != 0
      && (title->meanings & (M (NUMBER) | M (PART) | M (PARTS) | M (FILLER))) == M (NUMBER))
    return TRUE;
  /* Rows are numbered at their start, but sheets anywhere. */
  if ((title->meanings & M (SHEET)) == 0
      && count_titles (state, INLAY_ROLE_LENGTH, content->column) > 0)
    return FALSE;
  return (title->meanings & (M (NUMBER) | M (SHEET))) != 0 && (title->meanings & M (NAME)) == 0
         && content->counts_up && (content->numbers > 1 || content->column == 0);
}

/* In a list without quantities, numbers under "Left" and "Right" may count mirrored pieces. */
static gboolean
may_count_mirrored (const InlayImportState *state, const InlayColumnTitle *title,
                    const InlayColumnContent *content)
{
  return (title->meanings == M (LEFT) || title->meanings == M (RIGHT)) && content->whole
         && inlay_content_is_numeric (content) && !names_role (state, INLAY_ROLE_QUANTITY)
         && !names_role (state, INLAY_ROLE_BAND_TOP) && !names_role (state, INLAY_ROLE_BAND_BOTTOM);
}

static void
take_numeric_role (InlayImportState *state, InlayColumns *columns, guint column)
{
  InlayColumnTitle *title = &state->titles[column];
  g_autofree char *name = inlay_import_state_name_column (state, column);
  gboolean may_number_sheets =
      state->list == INLAY_LIST_PIECES && (title->meanings & (M (SHEET) | M (STOCK))) != 0;
  gboolean may_number_rows =
      (title->meanings & M (NUMBER)) != 0
      && (column <= (state->is_markdown ? 1 : 0)
          || (columns->contents[column].counts_up && columns->contents[column].numbers > 2));

  title->role = title->numeric_role;
  columns->guessed[column] =
      (title->meanings & M (PARTS)) == 0 && (may_number_sheets || may_number_rows);
  if (!columns->guessed[column])
    inlay_import_state_notice (state, _ ("Column %s is read as “%s”"), name,
                               inlay_role_title (title->role));
}

/* Settles the column titles that only the cells can, such as "Number" and "Size". */
static void
check_against_content (InlayImportState *state, InlayColumns *columns, guint column)
{
  InlayColumnTitle *title = &state->titles[column];
  const InlayColumnContent *content = &columns->contents[column];
  gboolean numeric = inlay_content_is_numeric (content);

  if (holds_material (state, title, content))
    {
      title->role = INLAY_ROLE_MATERIAL;
      title->rank = INFERRED_MATERIAL_RANK;
      columns->guessed[column] = (title->meanings & M (STOCK)) == 0
                                 && !inlay_content_names_materials (content)
                                 && !inlay_content_names_profiles (content);
    }
  else if (may_count_mirrored (state, title, content))
    {
      title->role = INLAY_ROLE_NONE;
      title->numeric_role = INLAY_ROLE_QUANTITY;
    }
  else if (title->role == INLAY_ROLE_GRAIN && numeric && content->most > 2
           && (title->meanings & (M (ALONG) | M (ACROSS) | M (WITH))) != 0)
    make_extent (title, title->grain == INLAY_COLUMN_TITLE_GRAIN_ACROSS ? INLAY_EXTENT_WIDTH
                                                                        : INLAY_EXTENT_LENGTH);
  else if (numeric && title->numeric_role != INLAY_ROLE_NONE
           && !numbers_rows (state, title, content) && !names_role (state, title->numeric_role))
    take_numeric_role (state, columns, column);
  else if (title->role == INLAY_ROLE_NAME
               ? numeric || content->filled == 0 || inlay_content_is_switch (content)
               : (title->role == INLAY_ROLE_LENGTH || title->role == INLAY_ROLE_MATERIAL)
                     && content->filled == 0)
    title->rank -= OUTRANKED;
  else if (cells_contradict_title (state, title, content))
    title->role = INLAY_ROLE_NONE;
}

/* "Length oversize" may hold the size to saw, or only what is added to the length. */
static gboolean
is_allowance (const InlayImportState *state, const InlayColumns *columns, guint column)
{
  const InlayColumnTitle *title = &state->titles[column];

  if (title->role != INLAY_ROLE_LENGTH || (title->meanings & M (SAWN)) == 0)
    return FALSE;
  for (guint other = 0; other < state->table->n_columns; other++)
    {
      const InlayColumnTitle *rival = &state->titles[other];

      if (rival->role == INLAY_ROLE_LENGTH && rival->extents[0] == title->extents[0]
          && rival->unit == title->unit
          && (rival->meanings & (M (SAWN) | M (SHEET) | M (STOCK) | INLAY_MEANS_NO_ROLE)) == 0
          && ALLOWANCE_RATIO * columns->contents[column].typical < columns->contents[other].typical)
        return TRUE;
    }
  return FALSE;
}

static void
offer (const InlayImportState *state, guint column, guint *holder)
{
  if (*holder == INLAY_NO_INDEX || state->titles[column].rank > state->titles[*holder].rank)
    *holder = column;
}

static void
assign_extents (InlayImportState *state, const guint *extent_columns)
{
  InlayExtent chosen[3];
  guint available = 0;

  for (InlayExtent extent = 0; extent < INLAY_N_EXTENTS; extent++)
    if (extent_columns[extent] != INLAY_NO_INDEX
        || (extent <= INLAY_EXTENT_THICKNESS
            && inlay_import_state_has_column (state, INLAY_ROLE_LENGTH + extent)))
      available |= 1U << extent;
  inlay_extents_choose (available, chosen);

  for (guint i = 0; i < G_N_ELEMENTS (chosen); i++)
    {
      InlayRole role = INLAY_ROLE_LENGTH + i;

      if (chosen[i] == INLAY_N_EXTENTS || inlay_import_state_has_column (state, role)
          || extent_columns[chosen[i]] == INLAY_NO_INDEX)
        continue;
      state->columns[role] = extent_columns[chosen[i]];
      if (chosen[i] == (InlayExtent) i)
        continue;

      g_autofree char *name = inlay_import_state_name_column (state, state->columns[role]);

      inlay_import_state_notice (state, _ ("Column %s is read as “%s”"), name,
                                 inlay_role_title (role));
      state->thickness_may_be_face |= role == INLAY_ROLE_THICKNESS;
      state->width_is_height |= role == INLAY_ROLE_WIDTH && chosen[i] == INLAY_EXTENT_HEIGHT;
    }
}

static void
assign_by_title (InlayImportState *state, InlayColumns *columns)
{
  guint extent_columns[INLAY_N_EXTENTS];
  guint best[INLAY_N_ROLES];
  guint *length = &extent_columns[INLAY_EXTENT_LENGTH];
  guint second_initial = INLAY_NO_INDEX;

  memset (extent_columns, 0xFF, sizeof extent_columns);
  memset (best, 0xFF, sizeof best);
  resolve_axes (state, columns);
  for (guint column = 0; column < state->table->n_columns; column++)
    {
      const InlayColumnTitle *title = &state->titles[column];

      if (columns->settled[column])
        continue;
      check_against_content (state, columns, column);
      if (is_allowance (state, columns, column))
        state->titles[column].rank -= OUTRANKED;
      if (title->role != INLAY_ROLE_LENGTH)
        {
          offer (state, column, &best[title->role]);
          continue;
        }
      offer (state, column, &extent_columns[title->extents[0]]);
      if (title->extents[0] == INLAY_EXTENT_LENGTH && *length != column
          && (title->meanings & INLAY_MEANS (INITIAL)) != 0)
        second_initial = column;
    }

  /* "C" and "L" are comprimento and largura. */
  if (extent_columns[INLAY_EXTENT_WIDTH] == INLAY_NO_INDEX)
    extent_columns[INLAY_EXTENT_WIDTH] = second_initial;
  for (InlayRole role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
    if (!inlay_import_state_has_column (state, role) && inlay_role_suits (role, state->list))
      state->columns[role] = best[role];
  assign_extents (state, extent_columns);

  /* The user may say which axis is the thickness. */
  guint thickness = state->columns[INLAY_ROLE_THICKNESS];

  state->by_axis &= thickness != INLAY_NO_INDEX && !columns->settled[thickness]
                    && state->titles[thickness].is_axis;
  state->thickness_may_be_face |= state->by_axis;
  if (state->by_axis)
    inlay_import_state_notice (
        state, _ ("Of X, Y and Z, the smallest in each row is taken as the thickness"));
}

/* Chooses between a whole size and separate columns. The user's choice wins, and then the size to
 * saw. */
static void
choose_size_or_faces (InlayImportState *state, const gboolean *settled)
{
  guint *columns = state->columns;
  guint size = columns[INLAY_ROLE_SIZE];
  guint length = columns[INLAY_ROLE_LENGTH];

  if (size == INLAY_NO_INDEX)
    return;
  if (length != INLAY_NO_INDEX && inlay_import_state_has_column (state, INLAY_ROLE_WIDTH)
      && !settled[size]
      && (settled[length] || state->titles[length].rank >= state->titles[size].rank))
    columns[INLAY_ROLE_SIZE] = INLAY_NO_INDEX;
  else
    columns[INLAY_ROLE_LENGTH] = columns[INLAY_ROLE_WIDTH] = INLAY_NO_INDEX;
}

static gboolean
apply_corrections (InlayImportState *state, const char *corrections, gboolean *settled,
                   GError **error)
{
  g_auto (GStrv) names = g_strsplit (corrections != NULL ? corrections : "", ",", -1);

  for (guint column = 0; names[column] != NULL; column++)
    {
      g_autofree char *name = g_strstrip (g_utf8_make_valid (names[column], -1));
      InlayRole role = INLAY_ROLE_NONE;

      if (*name == '\0')
        continue;
      if (!inlay_role_from_name (name, &role) || !inlay_role_suits (role, state->list))
        {
          g_autoptr (GString) known = g_string_new ("-");

          for (role = INLAY_ROLE_NAME; role < INLAY_N_ROLES; role++)
            if (inlay_role_suits (role, state->list))
              g_string_append_printf (known, ", %s", inlay_role_name (role));
          return inlay_fail (error, INLAY_ERROR_SETTING,
                             _ ("“%s” is not a kind of column. Choose from: %s"), name, known->str);
        }
      if (role != INLAY_ROLE_NONE && inlay_import_state_has_column (state, role))
        return inlay_fail (error, INLAY_ERROR_SETTING, _ ("Two columns are set to “%s”"), name);
      if (column >= state->table->n_columns)
        continue;
      settled[column] = TRUE;
      if (role != INLAY_ROLE_NONE)
        state->columns[role] = column;
    }
  return TRUE;
}

gboolean
inlay_import_state_assign_columns (InlayImportState *state, const char *corrections, GError **error)
{
  guint n_columns = state->table->n_columns;
  g_autoptr (GArray) rows = inlay_import_state_sample_rows (state);
  g_autofree InlayColumnContent *contents = g_new (InlayColumnContent, n_columns);
  g_autofree gboolean *settled = g_new0 (gboolean, n_columns);
  g_autofree gboolean *guessed = g_new0 (gboolean, n_columns);
  InlayColumns columns = { rows, contents, settled, guessed };

  for (InlayRole role = 0; role < INLAY_N_ROLES; role++)
    state->columns[role] = INLAY_NO_INDEX;
  state->thickness_may_be_face = state->width_is_height = state->by_axis = FALSE;
  if (!apply_corrections (state, corrections, settled, error))
    return FALSE;
  for (guint column = 0; column < n_columns; column++)
    contents[column] = inlay_column_content (state->table, rows, column);
  if (state->header != INLAY_NO_INDEX)
    {
      inlay_header_read (state->table, state->header, state->titles);
      assign_by_title (state, &columns);
    }

  /* With no other name for it, a "Material type" is the material too. */
  guint type = state->columns[INLAY_ROLE_TYPE];

  if (type != INLAY_NO_INDEX && !settled[type]
      && !inlay_import_state_has_column (state, INLAY_ROLE_MATERIAL)
      && (state->titles[type].meanings & M (MATERIAL)) != 0)
    state->columns[INLAY_ROLE_MATERIAL] = type;

  inlay_import_state_find_count_columns (state, &columns);
  inlay_import_state_find_profile_column (state, &columns);
  inlay_import_state_guess_columns (state, &columns);
  choose_size_or_faces (state, settled);
  inlay_import_state_report_columns (state, &columns);
  for (guint column = 0; column < n_columns && state->header == state->result->header; column++)
    state->result->roles[column] = inlay_import_state_role_of (state, column);
  return TRUE;
}
