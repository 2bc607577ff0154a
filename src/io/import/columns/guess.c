/* Guesses roles for the columns that no title explains. */

#include "io/import/columns/columns.h"

#define M INLAY_MEANS

/* Fewer rows may count 1, 2, 3 by chance. */
#define SURE_ROW_NUMBERS 4
/* In any unit, a larger number is no thickness. */
#define MAX_THICKNESS 60
/* Under an unknown column title, numbers that are typically larger are no quantities. */
#define MAX_TYPICAL_QUANTITY 30
/* Whole numbers up to this count pieces, if the lengths beside them are in millimetres. */
#define MAX_COUNT_BESIDE_LENGTH 20
/* Lengths that are typically larger are in millimetres. */
#define MAX_TYPICAL_INCHES 150
/* Numbers that are typically smaller are quantities, even if sheets are sold in such thicknesses.
 */
#define MIN_TYPICAL_THICKNESS 9

/* This holds the columns that are still free, each as an InlayColumnContent. */
typedef struct
{
  InlayImportState *state;
  InlayColumns *columns;
  GArray *numeric, *sizes, *texts;
} Guess;

static const InlayColumnContent *
content_at (const GArray *contents, guint index)
{
  return &g_array_index (contents, InlayColumnContent, index);
}

static void
assign (Guess *guess, InlayRole role, GArray *contents, guint index)
{
  guint column = content_at (contents, index)->column;

  guess->state->columns[role] = column;
  guess->columns->guessed[column] = TRUE;
  g_array_remove_index (contents, index);
}

static void
gather_free_columns (Guess *guess)
{
  const InlayImportState *state = guess->state;

  for (guint column = 0; column < state->table->n_columns; column++)
    {
      const InlayColumnContent *content = &guess->columns->contents[column];

      if (guess->columns->settled[column] || !inlay_column_title_is_unknown (&state->titles[column])
          || inlay_import_state_role_of (state, column) != INLAY_ROLE_NONE)
        continue;
      if (content->sizes > content->numbers + content->texts)
        g_array_append_vals (guess->sizes, content, 1);
      else if (content->numbers >= MAX (content->texts, 1))
        g_array_append_vals (guess->numeric, content, 1);
      else if (content->texts > 0 && !inlay_content_is_switch (content)
               && content->units < content->filled)
        g_array_append_vals (guess->texts, content, 1);
    }
}

static void
drop_row_numbers (Guess *guess)
{
  const InlayImportState *state = guess->state;
  guint needed = !inlay_import_state_has_column (state, INLAY_ROLE_QUANTITY);

  if (guess->numeric->len == 0)
    return;
  if (guess->sizes->len == 0 && !inlay_import_state_has_column (state, INLAY_ROLE_SIZE))
    needed += !inlay_import_state_has_column (state, INLAY_ROLE_LENGTH)
              + !(inlay_import_state_has_column (state, INLAY_ROLE_WIDTH)
                  || inlay_import_state_has_column (state, INLAY_ROLE_PROFILE));

  const InlayColumnContent *first = content_at (guess->numeric, 0);
  /* A Markdown row starts with an empty cell. */
  gboolean is_leftmost =
      first->column == 0 || (first->column == 1 && guess->columns->contents[0].filled == 0);

  if (is_leftmost && first->counts_up && first->most <= first->numbers
      && (guess->numeric->len > needed
          || (guess->numeric->len == needed && first->numbers >= SURE_ROW_NUMBERS)))
    g_array_remove_index (guess->numeric, 0);
}

/* In a list of bars, the count stands where the width would. */
static gboolean
is_count_beside (const InlayColumnContent *content, const InlayColumnContent *length)
{
  return content->whole && content->most <= MAX_COUNT_BESIDE_LENGTH
         && length->typical > MAX_TYPICAL_INCHES;
}

static guint
find_largest (const GArray *numeric)
{
  guint best = 0;

  for (guint i = 1; i < numeric->len; i++)
    if (content_at (numeric, i)->typical > content_at (numeric, best)->typical)
      best = i;
  return best;
}

/* The second face is the column with the largest numbers. */
static void
assign_other_face (Guess *guess, InlayRole known, InlayRole role)
{
  const InlayColumnContent *face = &guess->columns->contents[guess->state->columns[known]];
  guint best = find_largest (guess->numeric);

  if (guess->numeric->len > 0 && !is_count_beside (content_at (guess->numeric, best), face))
    assign (guess, role, guess->numeric, best);
}

/* The faces are the neighbours with the largest numbers. */
static void
assign_both_faces (Guess *guess)
{
  const InlayColumnContent *numeric = (const InlayColumnContent *) guess->numeric->data;
  guint best = 0;

  if (guess->numeric->len < 2)
    return;
  for (guint i = 1; i + 1 < guess->numeric->len; i++)
    if (numeric[i].typical * numeric[i + 1].typical
        > numeric[best].typical * numeric[best + 1].typical)
      best = i;

  if (is_count_beside (&numeric[best], &numeric[best + 1]))
    {
      assign (guess, INLAY_ROLE_LENGTH, guess->numeric, best + 1);
      return;
    }

  gboolean has_width = !is_count_beside (&numeric[best + 1], &numeric[best]);

  assign (guess, INLAY_ROLE_LENGTH, guess->numeric, best);
  if (has_width)
    assign (guess, INLAY_ROLE_WIDTH, guess->numeric, best);
}

/* A list of bars needs no width, so a spare column of numbers is not taken for one. */
static gboolean
lists_bars (const Guess *guess)
{
  guint material = guess->state->columns[INLAY_ROLE_MATERIAL];

  return inlay_import_state_has_column (guess->state, INLAY_ROLE_PROFILE)
         || (material != INLAY_NO_INDEX && guess->columns->contents[material].profiles > 0
             && guess->columns->contents[material].profiles
                    == guess->columns->contents[material].filled);
}

static guint
find_size_to_saw (const Guess *guess)
{
  for (guint i = 0; i < guess->sizes->len; i++)
    if (guess->state->titles[content_at (guess->sizes, i)->column].meanings & M (SAWN))
      return i;
  return 0;
}

/* Returns whether the column titles left a face open. */
static gboolean
assign_faces (Guess *guess)
{
  gboolean has_length = inlay_import_state_has_column (guess->state, INLAY_ROLE_LENGTH);
  gboolean has_width = inlay_import_state_has_column (guess->state, INLAY_ROLE_WIDTH);

  if (inlay_import_state_has_column (guess->state, INLAY_ROLE_SIZE) || (has_length && has_width))
    return FALSE;
  if (has_length)
    {
      if (!lists_bars (guess))
        assign_other_face (guess, INLAY_ROLE_LENGTH, INLAY_ROLE_WIDTH);
      return inlay_import_state_has_column (guess->state, INLAY_ROLE_WIDTH);
    }
  if (has_width)
    assign_other_face (guess, INLAY_ROLE_WIDTH, INLAY_ROLE_LENGTH);
  else if (guess->sizes->len > 0)
    assign (guess, INLAY_ROLE_SIZE, guess->sizes, find_size_to_saw (guess));
  else if (guess->numeric->len == 1 || (guess->numeric->len > 1 && lists_bars (guess)))
    assign (guess, INLAY_ROLE_LENGTH, guess->numeric, find_largest (guess->numeric));
  else
    assign_both_faces (guess);
  return TRUE;
}

static gboolean
is_like_thickness (const Guess *guess, const InlayColumnContent *content)
{
  return content->like_sheets && content->typical >= MIN_TYPICAL_THICKNESS
         && !inlay_import_state_has_column (guess->state, INLAY_ROLE_THICKNESS);
}

static void
assign_quantity (Guess *guess)
{
  const InlayImportState *state = guess->state;
  guint best = INLAY_NO_INDEX;

  for (guint i = 0; i < guess->numeric->len; i++)
    {
      const InlayColumnContent *content = content_at (guess->numeric, i);
      const InlayColumnTitle *title = &state->titles[content->column];
      gboolean is_small =
          state->header == INLAY_NO_INDEX || content->typical <= MAX_TYPICAL_QUANTITY;
      /* A column of ones and zeros says yes and no. */
      gboolean is_switch = content->most <= 1 && content->typical < 1;

      if (content->whole && is_small && !is_switch && title->unit == INLAY_NAMED_NONE
          && !title->is_axis && !is_like_thickness (guess, content)
          && (best == INLAY_NO_INDEX
              || content->typical < content_at (guess->numeric, best)->typical))
        best = i;
    }
  if (best != INLAY_NO_INDEX && !inlay_import_state_has_column (state, INLAY_ROLE_QUANTITY)
      && state->count_layout == INLAY_COUNT_PLAIN)
    assign (guess, INLAY_ROLE_QUANTITY, guess->numeric, best);
}

static void
assign_thickness (Guess *guess, gboolean header_is_unknown)
{
  for (guint i = 0; i < guess->numeric->len
                    && !inlay_import_state_has_column (guess->state, INLAY_ROLE_THICKNESS);
       i++)
    {
      const InlayColumnContent *content = content_at (guess->numeric, i);

      if (guess->state->titles[content->column].is_axis)
        continue;
      /* In a list of stock, another small number is as likely to be a price. */
      if (is_like_thickness (guess, content)
          || (header_is_unknown && guess->state->list == INLAY_LIST_PIECES
              && content->typical < MAX_THICKNESS
              && (guess->state->titles[content->column].meanings & M (M)) == 0))
        assign (guess, INLAY_ROLE_THICKNESS, guess->numeric, i);
    }
}

static guint
find_material (const Guess *guess, gboolean header_is_unknown)
{
  const GArray *texts = guess->texts;
  /* A lone column of text holds the names, unless they have a column already. */
  guint n_names = !inlay_import_state_has_column (guess->state, INLAY_ROLE_NAME);

  for (guint i = texts->len; i-- > 0;)
    if (inlay_content_names_materials (content_at (texts, i))
        && (texts->len > n_names || guess->state->list == INLAY_LIST_STOCK
            || content_at (texts, i)->distinct < content_at (texts, i)->filled))
      return i;
  for (guint i = n_names; i < texts->len && header_is_unknown; i++)
    if (content_at (texts, i)->distinct < content_at (texts, i)->filled
        && content_at (texts, i)->filled == guess->columns->rows->len)
      return i;
  return INLAY_NO_INDEX;
}

static void
assign_texts (Guess *guess, gboolean header_is_unknown)
{
  guint material = find_material (guess, header_is_unknown);
  guint name = 0;

  if (material != INLAY_NO_INDEX
      && !inlay_import_state_has_column (guess->state, INLAY_ROLE_MATERIAL))
    assign (guess, INLAY_ROLE_MATERIAL, guess->texts, material);
  for (guint i = 1; i < guess->texts->len; i++)
    if (content_at (guess->texts, i)->distinct > content_at (guess->texts, name)->distinct)
      name = i;
  if (guess->texts->len > 0 && !inlay_import_state_has_column (guess->state, INLAY_ROLE_NAME))
    assign (guess, INLAY_ROLE_NAME, guess->texts, name);
}

void
inlay_import_state_guess_columns (InlayImportState *state, InlayColumns *columns)
{
  g_autoptr (GArray) numeric = g_array_new (FALSE, FALSE, sizeof (InlayColumnContent));
  g_autoptr (GArray) sizes = g_array_new (FALSE, FALSE, sizeof (InlayColumnContent));
  g_autoptr (GArray) texts = g_array_new (FALSE, FALSE, sizeof (InlayColumnContent));
  Guess guess = { state, columns, numeric, sizes, texts };

  gather_free_columns (&guess);
  drop_row_numbers (&guess);

  gboolean header_is_unknown = assign_faces (&guess) || state->header == INLAY_NO_INDEX;

  assign_quantity (&guess);
  assign_thickness (&guess, header_is_unknown);
  assign_texts (&guess, header_is_unknown);
}
