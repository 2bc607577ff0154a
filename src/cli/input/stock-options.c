#include "cli/input/stock-options.h"

#include <glib/gi18n.h>

#include "base/length-parse.h"
#include "cli/arguments.h"
#include "cli/console.h"
#include "io/json/fields.h"
#include "model/check/job-warnings.h"
#include "model/edit/stock-supply.h"
#include "model/saw/effort.h"
#include "model/saw/presets.h"
#include "text/names.h"

/* No saw turns a panel this many times. */
#define MAX_STAGES 1000
/* No saw cuts this many sheets at once. */
#define MAX_STACK 1000
/* No lorry carries a longer bar, so such a length was meant in a smaller unit than the job's. */
#define MAX_LIKELY_BAR (20 * INLAY_METRE)

static struct
{
  GStrv stock, bars;
  char *roll, *kerf, *trim, *stages, *first_cut;
  char *saw, *priority, *min_strip, *max_cut, *stack;
  gboolean free_cuts, fewer_cuts;
} flags;

void
inlay_stock_options_add (GOptionContext *context)
{
  static const GOptionEntry entries[] = {
    { "stock", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags.stock,
      N_ ("A sheet size such as 2440x1220, or a stock list; may be repeated"), N_ ("SIZE|FILE") },
    { "bar", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags.bars,
      N_ ("A length of bar such as 6000 or 8ft, for each cross-section; may be repeated"),
      N_ ("LENGTH") },
    { "roll", 0, 0, G_OPTION_ARG_FILENAME, &flags.roll, N_ ("Cut from a roll of this width"),
      N_ ("LENGTH") },
    { "saw", 0, 0, G_OPTION_ARG_FILENAME, &flags.saw,
      N_ ("Start from the usual settings of this machine"), "table|track|panel|router" },
    { "kerf", 0, 0, G_OPTION_ARG_FILENAME, &flags.kerf, N_ ("The width of the saw's cut"),
      N_ ("LENGTH") },
    { "trim", 0, 0, G_OPTION_ARG_FILENAME, &flags.trim, N_ ("What is lost at each edge of a sheet"),
      N_ ("LENGTH") },
    { "stages", 0, 0, G_OPTION_ARG_FILENAME, &flags.stages,
      N_ ("The most rounds of parallel cuts; 0 for no limit"), "N" },
    { "first-cut", 0, 0, G_OPTION_ARG_FILENAME, &flags.first_cut,
      N_ ("The direction of the first cuts"), "any|rip|cross" },
    { "free-cuts", 0, 0, G_OPTION_ARG_NONE, &flags.free_cuts,
      N_ ("Cuts need not run from edge to edge, as on a router or a laser") },
    { "min-strip", 0, 0, G_OPTION_ARG_FILENAME, &flags.min_strip,
      N_ ("The narrowest strip that a cut may leave; 0 for no limit"), N_ ("LENGTH") },
    { "max-cut", 0, 0, G_OPTION_ARG_FILENAME, &flags.max_cut,
      N_ ("The longest cut; 0 for no limit"), N_ ("LENGTH") },
    { "stack", 0, 0, G_OPTION_ARG_FILENAME, &flags.stack,
      N_ ("How many equal sheets are sawn at once"), "N" },
    { "priority", 0, 0, G_OPTION_ARG_FILENAME, &flags.priority,
      N_ ("What counts most at equal cost"), "balanced|least-sawing|largest-offcut" },
    { "fewer-cuts", 0, 0, G_OPTION_ARG_NONE, &flags.fewer_cuts,
      N_ ("The same as --priority least-sawing") },
    G_OPTION_ENTRY_NULL,
  };

  inlay_cli_add_group (context, N_ ("Stock and saw:"), entries);
}

static gboolean
parse_length (const char *flag, const char *text, InlayUnit unit, InlayLength *length,
              GError **error)
{
  if (text == NULL)
    return TRUE;

  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autoptr (GError) cause = NULL;

  if (!inlay_length_parse (valid, unit, length, &cause))
    return inlay_cli_misuse (error, "%s: %s", flag, cause->message);
  return *length >= 0 || inlay_cli_misuse (error, _ ("“%s” must not be negative"), flag);
}

static gboolean
add_size (InlayJob *offered, const char *text, InlayUnit unit, GError **error)
{
  /* No sheet is this wide, so such a size was meant in a smaller unit than the job's. */
  const InlayLength absurd_width = 5 * INLAY_METRE;
  InlayLength sides[INLAY_MAX_SIDES];

  if (inlay_size_parse (text, inlay_unit_size (unit), sides, NULL) != 2 || sides[0] <= 0
      || sides[1] <= 0)
    return inlay_cli_misuse (
        error, _ ("--stock: “%s” is neither a size such as 2440x1220 nor a file that exists"),
        text);
  if (unit != INLAY_UNIT_MM && MIN (sides[0], sides[1]) > absurd_width)
    {
      g_autofree char *warning =
          g_strdup_printf (_ ("--stock: “%s” is a sheet %.0f m long, because the job is in %s. If "
                              "you mean another unit, add it, as in 2440x1220mm"),
                           text, inlay_length_in_unit (MAX (sides[0], sides[1]), INLAY_UNIT_M),
                           inlay_unit_in_sentence (unit));

      inlay_console_warn (warning);
    }
  inlay_job_add_stock (offered, sides[0], sides[1]);
  return TRUE;
}

static gboolean
add_list (InlayJob *offered, const char *path, InlayUnit unit, InlayStockListReader read_list,
          GError **error)
{
  g_autoptr (InlayJob) list = read_list (path, unit, error);

  for (guint row = 0; list != NULL && row < list->stock->len; row++)
    inlay_job_add_stock_copy (offered, inlay_job_stock (list, row));
  return list != NULL;
}

static gboolean
add_bar_length (GArray *lengths, const char *text, InlayUnit unit, GError **error)
{
  InlayLength length = 0;

  if (!parse_length ("--bar", text, unit, &length, error))
    return FALSE;
  if (length == 0)
    return inlay_cli_misuse (error, _ ("“%s” must be more than zero"), "--bar");
  if (unit != INLAY_UNIT_MM && length > MAX_LIKELY_BAR)
    {
      g_autofree char *warning = g_strdup_printf (
          _ ("--bar: “%s” is a bar %.0f m long, because the job is in %s. If you "
             "mean another unit, add it, as in 6000mm"),
          text, inlay_length_in_unit (length, INLAY_UNIT_M), inlay_unit_in_sentence (unit));

      inlay_console_warn (warning);
    }
  g_array_append_val (lengths, length);
  return TRUE;
}

/* Bars replace only bars, and sheets only sheets. The keys of the old bars go into `sections`. */
static void
remove_replaced_stock (InlayJob *job, const InlayJob *offered, GPtrArray *sections)
{
  gboolean replaces_bars = flags.roll != NULL || flags.bars != NULL || inlay_job_has_bars (offered);
  gboolean replaces_sheets = FALSE;

  for (guint row = 0; row < offered->stock->len; row++)
    replaces_sheets |= inlay_stock_form (inlay_job_stock (offered, row)) != INLAY_FORM_BAR;
  for (guint row = job->stock->len; row-- > 0;)
    {
      InlayMaterialKey key = inlay_stock_material_key (inlay_job_stock (job, row));

      if (key.is_bar)
        g_ptr_array_add (sections, inlay_material_key_dup (key));
      if (key.is_bar ? replaces_bars : replaces_sheets)
        g_array_remove_index (job->stock, row);
    }
}

/* A job file that keeps its own stock is left exactly as it is. */
static void
take_stock (InlayJob *job, gboolean is_table, const GPtrArray *timber, const InlayJob *offered,
            const GArray *bar_lengths)
{
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) old_sections = g_ptr_array_new_with_free_func (g_free);

  if (!is_table && flags.roll == NULL && flags.stock == NULL && flags.bars == NULL)
    return;
  remove_replaced_stock (job, offered, old_sections);

  g_autoptr (InlayJob) before = is_table ? NULL : inlay_job_copy (job);

  if (bar_lengths->len > 0
      && inlay_job_supply_bars (job, is_table ? timber : old_sections,
                                (const InlayLength *) bar_lengths->data, bar_lengths->len)
             == 0)
    inlay_console_warn (_ ("--bar has no effect, since no piece is cut from bars. Leave out the "
                           "width of those that are."));
  inlay_job_add_offered_stock (job, offered, before, notices);
  for (guint i = 0; i < notices->len; i++)
    inlay_console_tell (notices->pdata[i]);
}

static gboolean
apply_stock (InlayJob *job, gboolean is_table, const GPtrArray *timber,
             InlayStockListReader read_list, GError **error)
{
  g_autoptr (InlayJob) offered = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  g_autoptr (GArray) bar_lengths = g_array_new (FALSE, FALSE, sizeof (InlayLength));

  if (flags.roll != NULL && flags.bars != NULL)
    return inlay_cli_misuse (error, _ ("Give either --bar or --roll"));
  if (flags.roll != NULL && flags.stock != NULL)
    return inlay_cli_misuse (error, _ ("Give either --stock or --roll"));
  if (flags.roll != NULL)
    {
      job->goal = INLAY_GOAL_SHORTEST_LENGTH;
      if (!parse_length ("--roll", flags.roll, job->unit,
                         &inlay_job_add_stock (offered, 0, 0)->width, error))
        return FALSE;
    }
  for (char **stock = flags.stock; stock != NULL && *stock != NULL; stock++)
    if (g_file_test (*stock, G_FILE_TEST_EXISTS)
            ? !add_list (offered, *stock, job->unit, read_list, error)
            : !add_size (offered, *stock, job->unit, error))
      return FALSE;
  for (char **bar = flags.bars; bar != NULL && *bar != NULL; bar++)
    if (!add_bar_length (bar_lengths, *bar, job->unit, error))
      return FALSE;
  take_stock (job, is_table, timber, offered, bar_lengths);
  return TRUE;
}

static gboolean
apply_preset (InlayJob *job, GError **error)
{
  const char *names[INLAY_N_SAW_PRESETS + 1] = { NULL };
  guint preset = 0;

  for (guint i = 0; i < INLAY_N_SAW_PRESETS; i++)
    names[i] = inlay_saw_presets[i].name;
  if (!inlay_cli_parse_choice ("--saw", flags.saw, names, &preset, error))
    return FALSE;
  if (flags.saw != NULL)
    inlay_saw_preset_apply (&inlay_saw_presets[preset], job->unit, &job->cutting);
  return TRUE;
}

static gboolean
apply_priority (InlayCutting *cutting, GError **error)
{
  guint priority = INLAY_PRIORITY_LEAST_SAWING;

  if (!inlay_cli_parse_choice ("--priority", flags.priority, inlay_priority_names, &priority,
                               error))
    return FALSE;
  if (flags.fewer_cuts && priority != INLAY_PRIORITY_LEAST_SAWING)
    return inlay_cli_misuse (error, _ ("Give either --priority or --fewer-cuts"));
  if (flags.fewer_cuts || flags.priority != NULL)
    inlay_cutting_set_priority (cutting, priority);
  return TRUE;
}

static gboolean
apply_saw (InlayJob *job, GError **error)
{
  static const char *const first_cuts[] = { "any", "rip", "cross", NULL };
  InlayCutting *cutting = &job->cutting;
  guint64 stages = cutting->max_stages, stack = cutting->max_stack;
  guint first_cut = cutting->first_cut;
  InlayLength trim = 0;

  if (!parse_length ("--kerf", flags.kerf, job->unit, &cutting->kerf, error)
      || !parse_length ("--trim", flags.trim, job->unit, &trim, error)
      || !parse_length ("--min-strip", flags.min_strip, job->unit, &cutting->min_strip, error)
      || !parse_length ("--max-cut", flags.max_cut, job->unit, &cutting->max_cut, error)
      || !inlay_cli_parse_whole ("--stack", flags.stack, 1, MAX_STACK, &stack, error)
      || !inlay_cli_parse_whole ("--stages", flags.stages, 0, MAX_STAGES, &stages, error)
      || !inlay_cli_parse_choice ("--first-cut", flags.first_cut, first_cuts, &first_cut, error))
    return FALSE;
  cutting->max_stages = stages;
  cutting->first_cut = first_cut;
  cutting->guillotine = cutting->guillotine && !flags.free_cuts;
  cutting->max_stack = stack;
  for (guint row = 0; flags.trim != NULL && row < job->stock->len; row++)
    for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
      if (edge == INLAY_EDGE_LEFT || edge == INLAY_EDGE_RIGHT
          || inlay_stock_form (inlay_job_stock (job, row)) != INLAY_FORM_BAR)
        inlay_job_stock (job, row)->trim[edge] = trim;
  return TRUE;
}

static void
warn_of_missing_bars (const InlayJob *job)
{
  g_autoptr (GArray) missing = inlay_job_list_missing_bars (job, NULL);

  if (missing->len == 0)
    return;

  g_autofree char *names = inlay_bar_sections_describe (missing, job->unit);
  g_autofree char *warning = g_strdup_printf (_ ("Some pieces have no width and no bars (%s). Give "
                                                 "their bars, as in --bar 6000mm or --bar 8ft."),
                                              names);

  inlay_console_warn (warning);
}

static void
warn (const InlayJob *job, gboolean is_table)
{
  g_auto (GStrv) warnings = inlay_job_list_warnings (job);
  /* The kerf does not matter yet to a list that is only being converted. */
  gboolean can_be_cut = job->pieces->len > 0 && job->stock->len > 0;

  if (is_table && can_be_cut && flags.kerf == NULL && job->cutting.kerf == 0)
    inlay_console_warn (_ ("No kerf is given, so the plan leaves no room for the blade. Give its "
                           "width, as in --kerf 3mm or --kerf 1/8in, or else --kerf 0."));
  if (can_be_cut)
    warn_of_missing_bars (job);
  for (char **warning = warnings; *warning != NULL; warning++)
    inlay_console_warn (*warning);
}

gboolean
inlay_stock_options_apply (InlayJob *job, gboolean is_table, const GPtrArray *timber,
                           InlayStockListReader read_list, GError **error)
{
  if (inlay_job_has_pieces (job))
    {
      if (!apply_stock (job, is_table, timber, read_list, error) || !apply_preset (job, error)
          || !apply_saw (job, error) || !apply_priority (&job->cutting, error))
        return FALSE;
      warn (job, is_table);
      return TRUE;
    }
  if (flags.stock || flags.bars || flags.roll || flags.kerf || flags.trim || flags.stages
      || flags.first_cut || flags.free_cuts || flags.fewer_cuts || flags.saw || flags.priority
      || flags.min_strip || flags.max_cut || flags.stack)
    return inlay_cli_misuse (error, _ ("A job of squares or points has neither stock nor a saw"));
  return TRUE;
}
