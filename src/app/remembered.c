#include "app/remembered.h"

#include "app/goal-form.h"
#include "app/settings.h"
#include "base/length-parse.h"
#include "base/user-locale.h"
#include "io/json/job-file.h"
#include "model/cost/banding.h"
#include "model/material/grain.h"
#include "model/outline.h"

/* A menu has room for this many beside the standard sizes. */
#define MAX_OWN_STOCK 8
/* These are the examples in the papers, and are solved in moments. */
#define FIRST_SIDE 64
#define FIRST_COUNT 9

static const char *
key_of (InlayGoal goal)
{
  switch (inlay_form_for_goal (goal))
    {
    case INLAY_FORM_SHEET:
    case INLAY_FORM_BAR:
      return "usual-sheets";
    case INLAY_FORM_ROLL:
      return "usual-roll";
    }
  g_assert_not_reached ();
}

static InlayJob *
parse (const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return inlay_job_parse (bytes, NULL, NULL);
}

static char *
to_text (const InlayJob *job)
{
  g_autoptr (GBytes) bytes = inlay_job_serialise (job, NULL);

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

/* Returns a job with a common blade and the commonest sheet. A roll is cut with a knife. */
static InlayJob *
first_job (gboolean is_roll, InlayUnit unit)
{
  InlayJob *job = inlay_job_new (is_roll ? INLAY_GOAL_SHORTEST_LENGTH : INLAY_GOAL_CHEAPEST_STOCK);
  gboolean inches = unit == INLAY_UNIT_IN;

  job->unit = unit;
  if (inches)
    {
      job->cutting.offcut_length = 12 * INLAY_INCH;
      job->cutting.offcut_width = 4 * INLAY_INCH;
    }
  if (is_roll)
    {
      inlay_job_add_stock (job, 0, inches ? 60 * INLAY_INCH : 1500 * INLAY_MILLIMETRE);
      job->cutting.guillotine = FALSE;
      return job;
    }
  job->cutting.kerf = inches ? INLAY_INCH / 8 : 3 * INLAY_MILLIMETRE;
  inlay_job_add_stock (job, inches ? 96 * INLAY_INCH : 2440 * INLAY_MILLIMETRE,
                       inches ? 48 * INLAY_INCH : 1220 * INLAY_MILLIMETRE);
  return job;
}

static InlayJob *
load_usual (InlayGoal goal)
{
  g_autofree char *text = g_settings_get_string (inlay_app_settings (), key_of (goal));
  g_autoptr (InlayJob) job = parse (text);
  gboolean is_roll = inlay_form_for_goal (goal) == INLAY_FORM_ROLL;

  if (job == NULL
      || job->goal != (is_roll ? INLAY_GOAL_SHORTEST_LENGTH : INLAY_GOAL_CHEAPEST_STOCK))
    return first_job (is_roll, inlay_locale_unit ());
  return g_steal_pointer (&job);
}

void
inlay_job_restart_in_inches (InlayJob *job)
{
  g_autofree char *saved = g_settings_get_string (inlay_app_settings (), key_of (job->goal));
  g_autoptr (InlayJob) metric = first_job (FALSE, INLAY_UNIT_MM);
  g_autoptr (InlayJob) imperial = first_job (FALSE, INLAY_UNIT_IN);

  if (*saved != '\0' || job->stock->len != 1 || job->cutting.kerf != metric->cutting.kerf)
    return;

  InlayStock *sheet = inlay_job_stock (job, 0);

  if (sheet->length != inlay_job_stock (metric, 0)->length
      || sheet->width != inlay_job_stock (metric, 0)->width)
    return;
  sheet->length = inlay_job_stock (imperial, 0)->length;
  sheet->width = inlay_job_stock (imperial, 0)->width;
  job->cutting.kerf = imperial->cutting.kerf;
}

InlayLength
inlay_usual_bar_length (InlayUnit unit)
{
  return unit == INLAY_UNIT_IN ? 8 * INLAY_FOOT : 3 * INLAY_METRE;
}

static gboolean
is_bar (const InlayStock *stock)
{
  return inlay_stock_form (stock) == INLAY_FORM_BAR;
}

/* Keeps only the bars, or only the other stock. */
static void
keep_stock (InlayJob *job, gboolean bars)
{
  for (guint row = job->stock->len; row-- > 0;)
    if (is_bar (inlay_job_stock (job, row)) != bars)
      g_array_remove_index (job->stock, row);
}

InlayJob *
inlay_job_new_remembered_bars (void)
{
  InlayJob *job = load_usual (INLAY_GOAL_CHEAPEST_STOCK);

  keep_stock (job, TRUE);
  if (job->stock->len == 0)
    inlay_job_add_stock (job, inlay_usual_bar_length (job->unit), 0)->is_bar = TRUE;
  return job;
}

InlayJob *
inlay_job_new_remembered (InlayGoal goal)
{
  g_autoptr (InlayJob) usual = load_usual (goal);
  InlayJob *job;

  usual->goal = goal;
  keep_stock (usual, FALSE);
  if (inlay_job_has_pieces (usual))
    return g_steal_pointer (&usual);

  job = inlay_job_new (goal);
  job->unit = usual->unit;
  if (goal == INLAY_GOAL_SQUARES)
    job->side = FIRST_SIDE;
  else
    job->count = FIRST_COUNT;
  return job;
}

/* Copies the size, name, material, cost and trim. The quantity and defects belong to one job
 * only. */
static void
add_stock_like (InlayJob *job, const InlayStock *like)
{
  InlayStock *stock = inlay_job_add_stock (job, like->length, like->width);

  inlay_set_text (&stock->label, like->label);
  inlay_set_text (&stock->material, like->material);
  stock->thickness = like->thickness;
  stock->is_bar = like->is_bar;
  stock->cost = like->cost;
  memcpy (stock->trim, like->trim, sizeof stock->trim);
}

/* A job of bars alone leaves the usual sheets as they are, and one without bars the usual bars. */
static void
copy_stock (InlayJob *usual, const InlayJob *job)
{
  guint n_bars = 0, n_copied = 0;

  for (guint row = 0; row < job->stock->len; row++)
    n_bars += is_bar (inlay_job_stock (job, row));
  if (n_bars == 0 || n_bars == job->stock->len)
    keep_stock (usual, n_bars == 0);
  else
    g_array_set_size (usual->stock, 0);

  for (guint row = 0; row < job->stock->len && n_copied < MAX_OWN_STOCK; row++)
    if (!inlay_job_stock (job, row)->offcut && inlay_job_stock (job, row)->shape == NULL)
      {
        add_stock_like (usual, inlay_job_stock (job, row));
        n_copied++;
      }
}

static void
copy_unit (InlayJob *usual, const InlayJob *job)
{
  usual->unit = job->unit;
}

static void
copy_saw (InlayJob *usual, const InlayJob *job)
{
  g_free (usual->cutting.extra);
  usual->cutting = job->cutting;
  usual->cutting.extra = NULL;
}

/* Drawings bring free cuts with them, which must not carry over to the next list for a saw. So this
 * setting is remembered only from an edit that adds no pieces, in a job of rectangles. */
static gboolean
chooses_cuts (const InlayJob *before, const InlayJob *after)
{
  return before->cutting.guillotine != after->cutting.guillotine
         && before->pieces->len == after->pieces->len && !inlay_job_is_nested (after);
}

static void
copy_banding (InlayJob *usual, const InlayJob *job)
{
  usual->banding.finished_sizes = job->banding.finished_sizes;
  usual->banding.allowance = job->banding.allowance;
  usual->banding.overlength = job->banding.overlength;
  for (guint i = 0; i < job->banding.prices->len; i++)
    {
      const InlayBandPrice *price = &g_array_index (job->banding.prices, InlayBandPrice, i);

      inlay_job_set_band_price (usual, price->name, price->cost_per_metre);
    }
}

static void
copy_grain (InlayJob *usual, const InlayJob *job)
{
  for (guint i = 0; i < job->materials->len; i++)
    {
      const InlayMaterial *material = &g_array_index (job->materials, InlayMaterial, i);

      inlay_job_set_grained (usual, material->name, material->grained);
    }
}

typedef void (*CopyPart) (InlayJob *usual, const InlayJob *job);

static char *
part_to_text (CopyPart copy_part, const InlayJob *job)
{
  g_autoptr (InlayJob) part = inlay_job_new (job->goal);

  copy_part (part, job);
  return to_text (part);
}

/* The parts are compared one by one, so that a new kerf in someone else's job does not bring their
 * stock with it. */
void
inlay_remember_edit (const InlayJob *before, const InlayJob *after)
{
  static const CopyPart parts[] = { copy_unit, copy_saw, copy_stock, copy_banding, copy_grain };
  g_autoptr (InlayJob) usual = NULL;
  g_autofree char *text = NULL;

  if (before->goal != after->goal || !inlay_job_has_pieces (after))
    return;

  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      g_autofree char *old = part_to_text (parts[i], before);
      g_autofree char *new = part_to_text (parts[i], after);

      if (g_str_equal (old, new))
        continue;
      if (usual == NULL)
        usual = load_usual (after->goal);

      gboolean guillotine = usual->cutting.guillotine;

      parts[i](usual, after);
      if (!chooses_cuts (before, after))
        usual->cutting.guillotine = guillotine;
    }
  if (usual == NULL)
    return;

  text = to_text (usual);
  g_settings_set_string (inlay_app_settings (), key_of (after->goal), text);
}

static void
add_once (GPtrArray *texts, const char *text)
{
  if (!g_ptr_array_find_with_equal_func (texts, text, g_str_equal, NULL))
    g_ptr_array_add (texts, g_strdup (text));
}

static void
add_usual_rows (GPtrArray *texts, InlayGoal goal)
{
  g_autofree char *saved = g_settings_get_string (inlay_app_settings (), key_of (goal));
  g_autoptr (InlayJob) usual = parse (saved);

  for (guint row = 0; usual != NULL && row < usual->stock->len; row++)
    {
      g_autoptr (InlayJob) one = inlay_job_new (goal);
      g_autofree char *text = NULL;

      inlay_job_add_stock_copy (one, inlay_job_stock (usual, row));
      text = to_text (one);
      add_once (texts, text);
    }
}

void
inlay_remember_stock (void)
{
  g_auto (GStrv) earlier = g_settings_get_strv (inlay_app_settings (), "own-stock");
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);

  add_usual_rows (texts, INLAY_GOAL_CHEAPEST_STOCK);
  add_usual_rows (texts, INLAY_GOAL_SHORTEST_LENGTH);
  for (char **text = earlier; *text != NULL && texts->len < 2 * MAX_OWN_STOCK; text++)
    add_once (texts, *text);
  g_ptr_array_add (texts, NULL);
  if (!g_strv_equal ((const char *const *) earlier, (const char *const *) texts->pdata))
    g_settings_set_strv (inlay_app_settings (), "own-stock", (const char *const *) texts->pdata);
}

InlayJob *
inlay_remembered_stock (InlayGoal goal)
{
  g_auto (GStrv) texts = g_settings_get_strv (inlay_app_settings (), "own-stock");
  InlayJob *job = inlay_job_new (goal);

  for (char **text = texts; *text != NULL && job->stock->len < MAX_OWN_STOCK; text++)
    {
      g_autoptr (InlayJob) one = parse (*text);

      if (one != NULL && one->stock->len == 1
          && inlay_form_for_goal (one->goal) == inlay_form_for_goal (goal))
        inlay_job_add_stock_copy (job, inlay_job_stock (one, 0));
    }
  return job;
}
