#include "app/welcome/catalogue.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

#include "app/remembered.h"
#include "io/json/fields.h"
#include "io/json/job-file.h"
#include "model/outline.h"
#include "published/problems.h"

#define EXAMPLES_FOLDER "/org/inlay/Inlay/examples/"

static const InlayGoalEntry GOALS[] = {
  { INLAY_GOAL_CHEAPEST_STOCK, "sheets", N_ ("Cut Sheets"),
    N_ ("Every piece from the least stock") },
  { INLAY_GOAL_CHEAPEST_STOCK, "bars", N_ ("Cut Bars"), N_ ("Lumber, tube and profiles") },
  { INLAY_GOAL_CHEAPEST_STOCK, "shapes", N_ ("Nest Shapes"), N_ ("For a router or a laser") },
  { INLAY_GOAL_SHORTEST_LENGTH, "roll", N_ ("Cut a Roll"),
    N_ ("Every piece from the shortest length") },
  { INLAY_GOAL_FILL, "fill", N_ ("Fill a Sheet"), N_ ("The most out of the stock to hand") },
  { INLAY_GOAL_SQUARES, "squares", N_ ("Cover a Board"), N_ ("With squares that all differ") },
  { INLAY_GOAL_POINTS, "points", N_ ("Spread Points"), N_ ("Evenly, within any outline") },
};

/* The names in data/examples, for xgettext to find. They are offered in translation, but the jobs
 * keep them as they are, since files never depend on the locale. */
G_GNUC_UNUSED static const char *const EXAMPLE_NAMES[] = {
  N_ ("Board of side 40"),     N_ ("Bookcases in inches"),
  N_ ("Cushion covers"),       N_ ("Kitchen"),
  N_ ("Lamps in a hall"),      N_ ("Trees in an orchard"),
  N_ ("Wares from one board"), N_ ("Flat-pack table and stools"),
  N_ ("Two shirts"),           N_ ("Workbench"),
};

const InlayGoalEntry *
inlay_catalogue_get_goal (guint index)
{
  return index < G_N_ELEMENTS (GOALS) ? &GOALS[index] : NULL;
}

const InlayGoalEntry *
inlay_catalogue_find_goal (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (GOALS); i++)
    if (g_strcmp0 (name, GOALS[i].name) == 0)
      return &GOALS[i];
  return NULL;
}

InlayJob *
inlay_catalogue_new_job (const char *name)
{
  const InlayGoalEntry *entry = inlay_catalogue_find_goal (name);
  InlayJob *job =
      g_strcmp0 (name, "bars") == 0
          ? inlay_job_new_remembered_bars ()
          : inlay_job_new_remembered (entry != NULL ? entry->goal : INLAY_GOAL_CHEAPEST_STOCK);

  if (g_strcmp0 (name, "shapes") == 0)
    job->cutting.guillotine = FALSE;
  return job;
}

const InlayGoalEntry *
inlay_catalogue_classify (const InlayJob *job)
{
  gboolean cheapest = job->goal == INLAY_GOAL_CHEAPEST_STOCK;

  return inlay_catalogue_find_goal (cheapest && inlay_job_has_bars (job) ? "bars"
                                    : cheapest && inlay_job_is_nested (job)
                                        ? "shapes"
                                        : inlay_goal_names[job->goal]);
}

static int
compare_names (const void *a, const void *b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

GStrv
inlay_catalogue_list_examples (void)
{
  GStrv names = g_resources_enumerate_children (EXAMPLES_FOLDER, 0, NULL);

  if (names == NULL)
    return g_new0 (char *, 1);
  qsort (names, g_strv_length (names), sizeof *names, compare_names);
  return names;
}

InlayJob *
inlay_catalogue_load_example (const char *name, GError **error)
{
  g_autofree char *path = g_strconcat (EXAMPLES_FOLDER, name, NULL);
  g_autoptr (GBytes) bytes = NULL;
  InlayJob *job = inlay_paper_job_new (name);

  if (job != NULL)
    return job;
  bytes = g_resources_lookup_data (path, 0, error);

  return bytes != NULL ? inlay_job_parse (bytes, NULL, error) : NULL;
}
