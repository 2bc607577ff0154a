#include "app/saw/saw-words.h"

#include <glib/gi18n.h>

#include "base/isolate.h"
#include "base/length-format.h"
#include "text/cuts.h"
#include "text/names.h"
#include "text/quantities.h"

static gboolean
is_on_bar (const InlaySawPosition *position)
{
  return inlay_stock_form (inlay_saw_position_stock (position)) == INLAY_FORM_BAR;
}

char *
inlay_saw_describe_guide (const InlaySawPosition *position)
{
  const InlaySawStep *step = inlay_saw_position_step (position);
  guint n = step->run_length;

  if (inlay_step_takes_off (step))
    /* Translators: this stands before the length that a trim cut removes. */
    return g_strdup (_ ("Take off"));

  /* A strip that is crosscut against the rip fence can kick back. */
  const char *guide = step->kind == INLAY_STEP_CROSSCUT
                          /* Translators: what a crosscut is measured with at the saw. */
                          ? C_ ("saw", "Stop")
                          : _ ("Fence");

  if (n < 2)
    return g_strdup (guide);
  /* Translators: %s is "Fence" or "Stop", and %u is how many cuts share the setting. */
  return g_strdup_printf (ngettext ("%s for %u cut", "%s for %u cuts", n), guide, n);
}

const char *
inlay_saw_describe_edge (const InlaySawPosition *position)
{
  gboolean is_bar = is_on_bar (position);
  const char *const texts[INLAY_N_EDGES] = {
    [INLAY_EDGE_LEFT] = is_bar ? _ ("from the left end") : _ ("from the left edge"),
    [INLAY_EDGE_RIGHT] = is_bar ? _ ("from the right end") : _ ("from the right edge"),
    [INLAY_EDGE_BOTTOM] = _ ("from the bottom edge"),
    [INLAY_EDGE_TOP] = _ ("from the top edge"),
  };

  return texts[inlay_step_edge (inlay_saw_position_step (position))];
}

static char *
describe_size (const InlaySawPosition *position, InlayRect rect)
{
  return is_on_bar (position) ? inlay_length_format_with_unit (rect.length, position->job->unit)
                              : inlay_describe_size (rect.length, rect.width, position->job->unit);
}

char *
inlay_saw_describe_panel (const InlaySawPosition *position)
{
  const InlaySawStep *step = inlay_saw_position_step (position);
  g_autofree char *letters = inlay_panel_letters (step->picks_up);
  g_autofree char *size = describe_size (position, step->panel);
  g_autofree char *text = INLAY_JOIN_PARTS (letters, size);

  return is_on_bar (position) ? g_strdup_printf (_ ("Bar of %s"), size)
                              : g_strdup_printf (_ ("Panel %s"), text);
}

static char *
describe_first_step (const InlaySawPosition *position)
{
  const InlayStock *stock = inlay_saw_position_stock (position);
  guint n_copies = inlay_saw_position_count_copies (position);

  if (n_copies > 1)
    /* Translators: %u is how many sheets or bars are sawn at once. */
    return g_strdup_printf (_ ("Take a stack of %u"), n_copies);
  switch (inlay_stock_form (stock))
    {
    case INLAY_FORM_SHEET:
      return g_strdup (stock->offcut ? _ ("Take the offcut") : _ ("Take a new sheet"));
    case INLAY_FORM_BAR:
      return g_strdup (stock->offcut ? _ ("Take the offcut") : _ ("Take a new bar"));
    case INLAY_FORM_ROLL:
      return NULL;
    }
  g_return_val_if_reached (NULL);
}

static char *
describe_move (const InlaySawPosition *position)
{
  const InlaySawStep *step = inlay_saw_position_step (position);
  g_autofree char *letters = inlay_panel_letters (step->picks_up);

  if (position->step == 0)
    return describe_first_step (position);
  if (step->picks_up > 0)
    /* Translators: %s is the letter of a panel that was set aside. */
    return g_strdup_printf (_ ("Pick up %s"), letters);
  return step->turns ? g_strdup (_ ("Turn the panel")) : NULL;
}

char *
inlay_saw_describe_handling (const InlaySawPosition *position)
{
  gboolean keeps_setting = inlay_saw_position_step (position)->run_length == 0;
  g_autofree char *move = describe_move (position);

  return INLAY_JOIN_PARTS (move, keeps_setting ? _ ("Same setting") : NULL);
}

static char *
describe_freed (const InlayJob *job, guint row)
{
  g_autofree char *number = inlay_piece_number (row);
  g_autofree char *label = inlay_isolate (inlay_job_piece (job, row)->label);
  g_autofree char *name = g_strchomp (g_strjoin (" ", number, label, NULL));

  /* Translators: %s names a piece that the cut finishes. */
  return g_strdup_printf (_ ("Frees %s"), name);
}

static char *
describe_side (const InlaySawPosition *position, InlayCutSide side)
{
  g_autofree char *text = NULL;

  switch (side.kind)
    {
    case INLAY_SIDE_PIECE:
      return describe_freed (position->job, side.number);
    case INLAY_SIDE_SET_ASIDE:
      text = inlay_panel_letters (side.number);
      /* Translators: %s is the letter of a panel that waits for a later cut. */
      return g_strdup_printf (_ ("Set %s aside"), text);
    case INLAY_SIDE_OFFCUT:
      return g_strdup (_ ("Keep the offcut"));
    case INLAY_SIDE_WASTE:
    case INLAY_SIDE_NEXT:
    case INLAY_SIDE_ROLL:
      return NULL;
    }
  g_return_val_if_reached (NULL);
}

char *
inlay_saw_describe_result (const InlaySawPosition *position)
{
  InlayCutSides sides =
      inlay_cut_sides (position->job, inlay_plan_sheet (position->plan, position->sheet),
                       position->steps, position->step);
  g_autofree char *measured = describe_side (position, sides.measured);
  g_autofree char *rest = describe_side (position, sides.rest);

  return INLAY_JOIN_PARTS (measured, rest);
}
