#include "cli/input/drawings.h"

#include <glib/gi18n.h>

#include "base/length-parse.h"
#include "base/maxima.h"
#include "cli/arguments.h"
#include "cli/console.h"
#include "io/import/drawing/colour.h"
#include "io/import/drawing/import.h"
#include "io/import/drawing/job.h"
#include "io/import/drawing/load.h"
#include "io/import/import.h"

/* A longer list of layers and colours would hide the warnings. */
#define MAX_LISTED_STYLES 20

static struct
{
  char *unit, *material, *thickness, *sets, *grain, *angles;
  GStrv layers, colours, quantities;
  gboolean mirror;
} flags;

/* These say which drawings have been read so far. */
static gboolean read_operands, read_stock;

/* These first entries also serve a drawing of stock beside a table or a job. */
#define N_READING_ENTRIES 3

static const GOptionEntry entries[] = {
  { "drawing-unit", 0, 0, G_OPTION_ARG_FILENAME, &flags.unit,
    N_ ("What 1 is in the drawing’s own numbers"), "mm|cm|m|in|ft|pt|px|px90" },
  { "layer", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags.layers,
    N_ ("What a layer means: auto, cut, mark, ignore, stock or name"), N_ ("NAME=ROLE") },
  { "colour", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags.colours,
    N_ ("The same for a colour, as in red=mark or #00f=ignore"), N_ ("COLOUR=ROLE") },
  { "quantity", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &flags.quantities,
    N_ ("How many of a part a set has; may be repeated"), N_ ("NAME=N") },
  { "sets", 0, 0, G_OPTION_ARG_FILENAME, &flags.sets, N_ ("Cut every part this many times over"),
    "N" },
  { "material", 0, 0, G_OPTION_ARG_FILENAME, &flags.material, N_ ("The material of the parts"),
    N_ ("NAME") },
  { "thickness", 0, 0, G_OPTION_ARG_FILENAME, &flags.thickness, N_ ("The thickness of the parts"),
    N_ ("LENGTH") },
  { "grain", 0, 0, G_OPTION_ARG_FILENAME, &flags.grain, N_ ("How the grain runs on the page"),
    "none|horizontal|vertical" },
  { "angles", 0, 0, G_OPTION_ARG_FILENAME, &flags.angles,
    N_ ("The turns allowed, such as 0,180, or “any”"), N_ ("LIST") },
  { "mirror", 0, 0, G_OPTION_ARG_NONE, &flags.mirror, N_ ("Parts may be flipped over") },
  G_OPTION_ENTRY_NULL,
};

void
inlay_cli_add_drawing_options (GOptionContext *context)
{
  inlay_cli_add_group (context, N_ ("Reading SVG and DXF drawings:"), entries);
}

gboolean
inlay_cli_is_drawing (const char *path, GBytes *bytes)
{
  return inlay_drawing_has_suffix (path) || inlay_drawing_sniff (bytes);
}

/* Returns what is before the last "=", since a name may hold one too, and points `value` after it.
 */
static char *
split_pair (const char *flag, const char *text, const char **value, GError **error)
{
  const char *sign = strrchr (text, '=');

  if (sign == NULL)
    {
      inlay_cli_misuse (error, _ ("%s takes a name, “=” and a value, not “%s”"), flag, text);
      return NULL;
    }
  *value = sign + 1;
  return g_utf8_make_valid (text, sign - text);
}

/* The rules point into `names`. */
static gboolean
parse_rules (gboolean by_colour, GArray *rules, GPtrArray *names, GError **error)
{
  const char *flag = by_colour ? "--colour" : "--layer";
  const char *roles[INLAY_N_PATH_ROLES + 1] = { NULL };

  for (InlayPathRole role = 0; role < INLAY_N_PATH_ROLES; role++)
    roles[role] = inlay_path_role_name (role);
  for (char **pair = by_colour ? flags.colours : flags.layers; pair != NULL && *pair != NULL;
       pair++)
    {
      const char *value;
      char *name = split_pair (flag, *pair, &value, error), colour[INLAY_COLOUR_SIZE];
      guint role = 0;

      if (name == NULL)
        return FALSE;
      g_ptr_array_add (names, name);
      if (!inlay_cli_parse_choice (flag, value, roles, &role, error))
        return FALSE;
      if (by_colour && !inlay_colour_parse (name, colour))
        return inlay_cli_misuse (error, _ ("--colour: “%s” is no colour such as red or #ff0000"),
                                 name);

      InlayRoleRule rule = { by_colour ? NULL : name, by_colour ? name : NULL, role };

      g_array_append_val (rules, rule);
    }
  return TRUE;
}

static gboolean
parse_angles (GArray *angles, GError **error)
{
  g_auto (GStrv) words = g_strsplit (flags.angles, ",", -1);
  gboolean valid = *words != NULL && g_strv_length (words) <= INLAY_MAX_ANGLES;

  for (char **word = words; valid && *word != NULL; word++)
    {
      char *end;
      double angle = g_ascii_strtod (*word, &end);

      valid = end > *word && *end == '\0' && fabs (angle) <= 360;
      angle = fmod (angle + 360, 360);
      g_array_append_val (angles, angle);
    }
  return valid
         || inlay_cli_misuse (error, _ ("--angles takes “any” or degrees such as 0,180, not “%s”"),
                              flags.angles);
}

/* The options keep a pointer to `angles` if they need it. */
static gboolean
parse_part_options (InlayDrawingJobOptions *options, GArray *angles, GError **error)
{
  static const char *const grains[] = { "none", "horizontal", "vertical", NULL };
  g_autofree char *thickness = g_utf8_make_valid (flags.thickness ?: "0", -1);
  g_autoptr (GError) cause = NULL;
  guint grain = 0;

  if (!inlay_cli_parse_choice ("--grain", flags.grain, grains, &grain, error))
    return FALSE;
  if (!inlay_length_parse (thickness, options->unit, &options->thickness, &cause))
    return inlay_cli_misuse (error, "--thickness: %s", cause->message);
  if (options->thickness < 0)
    return inlay_cli_misuse (error, _ ("“%s” must not be negative"), "--thickness");
  if (flags.material != NULL && !g_utf8_validate (flags.material, -1, NULL))
    return inlay_cli_misuse (error, _ ("--material takes text in UTF-8"));
  options->material = flags.material;
  options->mirror = flags.mirror;
  if (flags.grain != NULL)
    options->grain = INLAY_DRAWN_GRAIN_NONE + grain;
  options->any_angle = g_strcmp0 (flags.angles, "any") == 0;
  if (options->any_angle && grain > 0)
    return inlay_cli_misuse (error, _ ("Parts that follow a grain cannot take any angle"));
  if (flags.angles == NULL || options->any_angle)
    return TRUE;
  options->angles = angles;
  return parse_angles (angles, error);
}

static gboolean
set_quantity (InlayJob *job, const char *pair, GError **error)
{
  const char *value;
  g_autofree char *name = split_pair ("--quantity", pair, &value, error);
  g_autoptr (GString) known = g_string_new (NULL);
  guint64 quantity = 0;

  if (name == NULL
      || !inlay_cli_parse_whole ("--quantity", value, 0, INLAY_MAX_PIECES, &quantity, error))
    return FALSE;
  for (guint row = 0; row < job->pieces->len; row++)
    {
      InlayPiece *piece = inlay_job_piece (job, row);

      if (g_str_equal (piece->label, name))
        {
          piece->enabled = quantity > 0;
          piece->quantity = MAX (quantity, 1);
          return TRUE;
        }
      g_string_append_printf (known, "%s%s", row > 0 ? ", " : "", piece->label);
    }
  return inlay_cli_misuse (error, _ ("--quantity: no part is named “%s”; there are: %s"), name,
                           known->str);
}

static gboolean
set_quantities (InlayJob *job, GError **error)
{
  guint64 sets = 1, total = 0;

  if (!inlay_cli_parse_whole ("--sets", flags.sets, 1, INLAY_MAX_PIECES, &sets, error))
    return FALSE;
  for (char **pair = flags.quantities; pair != NULL && *pair != NULL; pair++)
    if (!set_quantity (job, *pair, error))
      return FALSE;
  for (guint row = 0; row < job->pieces->len; row++)
    {
      InlayPiece *piece = inlay_job_piece (job, row);

      total += sets * piece->quantity;
      if (total > INLAY_MAX_PIECES)
        return inlay_cli_misuse (error, _ ("The quantities are past the limit of %u pieces"),
                                 INLAY_MAX_PIECES);
      piece->quantity *= sets;
    }
  return TRUE;
}

static GPtrArray *
read_all (const InlayDrawingRequest *request, gboolean takes_flags, GError **error)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; i < request->n_paths; i++)
    g_ptr_array_add (files, g_file_new_for_path (request->paths[i]));
  return inlay_drawings_load (&(InlayDrawingFiles){ (GFile **) files->pdata, files->len,
                                                    request->first, takes_flags ? flags.unit : NULL,
                                                    request->unit },
                              error);
}

static char *
format_remedy (const GPtrArray *drawings, InlayRemedy remedy)
{
  switch (remedy.kind)
    {
    case INLAY_REMEDY_UNIT:
      return g_strconcat ("--drawing-unit ",
                          inlay_drawing_nearest_unit (drawings->pdata[remedy.drawing]), NULL);
    case INLAY_REMEDY_ROLES:
      return g_strdup (_ ("--layer NAME=ROLE or --colour COLOUR=ROLE"));
    case INLAY_REMEDY_GRAIN:
      return g_strdup (_ ("--grain none, --grain horizontal or --grain vertical"));
    case INLAY_REMEDY_DRAWING:
      break;
    }
  return NULL;
}

static void
print_styles (const GArray *styles)
{
  for (guint i = 0; styles->len > 1 && i < MIN (styles->len, MAX_LISTED_STYLES); i++)
    {
      const InlayFoundStyle *style = &g_array_index (styles, InlayFoundStyle, i);
      g_autofree char *line = g_strdup_printf (
          /* Translators: The last %s is a role as it is typed, such as "mark". */
          _ ("Layer “%s”, colour “%s”, has the role “%s” (%u)"), style->layer, style->colour,
          inlay_path_role_name (style->role), style->n_paths);

      inlay_console_tell (line);
    }
}

static void
print_findings (const InlayFoundParts *found, const GPtrArray *drawings, gboolean takes_flags)
{
  print_styles (found->styles);
  for (guint i = 0; i < found->notices->len; i++)
    inlay_console_tell (found->notices->pdata[i]);
  for (guint i = 0; i < found->doubts->len; i++)
    {
      const char *doubt = found->doubts->pdata[i];
      g_autofree char *flag =
          takes_flags ? format_remedy (drawings, g_array_index (found->remedies, InlayRemedy, i))
                      : NULL;
      g_autofree char *warning =
          flag != NULL ? g_strdup_printf (_ ("%s. Confirm or correct this with %s"), doubt, flag)
                       : g_strdup (doubt);

      inlay_console_warn (warning);
    }
}

/* `is_operand` is FALSE for the drawing of --stock, which takes the options for reading only if no
 * other drawing does. */
static InlayJob *
make_job (const InlayDrawingRequest *request, gboolean is_operand, GError **error)
{
  gboolean takes_flags = is_operand || !read_operands;
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) rules = g_array_new (FALSE, FALSE, sizeof (InlayRoleRule));
  g_autoptr (GArray) angles = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GPtrArray) drawings = NULL;
  g_autoptr (InlayFoundParts) found = NULL;
  InlayDrawingJobOptions options = { .as_stock = request->as_stock };
  InlayJob *job;

  if (request->unit != NULL && !inlay_unit_from_name (request->unit, &options.unit))
    {
      inlay_cli_misuse (error, _ ("%s takes one of %s, not “%s”"), "--unit", "mm, cm, m, in",
                        request->unit);
      return NULL;
    }
  if ((takes_flags
       && (!parse_rules (FALSE, rules, names, error) || !parse_rules (TRUE, rules, names, error)))
      || (drawings = read_all (request, takes_flags, error)) == NULL)
    return NULL;
  if (request->unit == NULL)
    options.unit = inlay_drawings_job_unit (drawings);
  if ((is_operand && !parse_part_options (&options, angles, error))
      || (found = inlay_drawing_find_parts (drawings, rules, error)) == NULL
      || !inlay_found_parts_check (found, error)
      || (job = inlay_found_parts_make_job (found, &options, error)) == NULL)
    return NULL;
  print_findings (found, drawings, takes_flags);
  if (!request->as_stock && job->stock->len > 0)
    inlay_console_tell (_ ("The sheets that are drawn are the stock, unless --stock or --roll "
                           "replaces them"));
  return job;
}

InlayJob *
inlay_cli_read_drawings (const InlayDrawingRequest *request, GError **error)
{
  g_autoptr (InlayJob) job = make_job (request, TRUE, error);
  g_autoptr (GFile) file = g_file_new_for_path (request->paths[0]);

  read_operands = TRUE;
  if (job == NULL || !set_quantities (job, error))
    return NULL;
  if (g_file_test (request->paths[0], G_FILE_TEST_IS_REGULAR))
    inlay_import_name_job (job, file);
  return g_steal_pointer (&job);
}

static void
summarize (const char *name, const InlayJob *job)
{
  g_autofree char *summary = inlay_drawing_job_summarize (job);
  g_autofree char *line =
      *name != '\0' ? g_strdup_printf ("%s: %s", name, summary) : g_strdup (summary);

  inlay_console_tell (line);
}

InlayJob *
inlay_cli_read_stock_drawing (const char *path, GBytes *bytes, const char *unit, GError **error)
{
  const InlayDrawingRequest request = { (char *[]){ (char *) path }, 1, bytes, unit, TRUE };
  g_autofree char *name = g_filename_display_basename (path);
  InlayJob *job = make_job (&request, FALSE, error);

  read_stock = TRUE;
  if (job != NULL)
    summarize (name, job);
  return job;
}

gboolean
inlay_cli_finish_drawings (const InlayJob *job, GError **error)
{
  if (read_operands)
    {
      read_operands = FALSE;
      summarize ("", job);
      return TRUE;
    }
  for (const GOptionEntry *entry = entries + (read_stock ? N_READING_ENTRIES : 0);
       entry->long_name != NULL; entry++)
    if (entry->arg == G_OPTION_ARG_NONE ? *(gboolean *) entry->arg_data
                                        : *(gpointer *) entry->arg_data != NULL)
      return inlay_cli_misuse (error, _ ("--%s is only for drawings"), entry->long_name);
  return TRUE;
}
