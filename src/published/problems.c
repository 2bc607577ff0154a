#include "published/problems.h"

#include <glib/gi18n.h>

#include "puzzles/dissection.h"

/* Jakobs's pieces have no side below 2. Beyond this many pieces, some may have to. */
#define MAX_PIECES_WITHOUT_SLIVERS 66

static InlayJob *
set_method (InlayJob *job, const char *method, const char *name)
{
  g_free (job->name);
  job->name = g_strdup (name);
  job->method = g_strdup (method);
  job->cutting.guillotine = FALSE;
  return job;
}

InlayJob *
inlay_lipnitskii_job_new (guint table)
{
  static const struct
  {
    guint length, width;
    guint quantities[2]; /* These are the numbers in Table 1 and in Table 2. */
  } pieces[] = {
    { 10, 10, { 30, 15 } }, { 20, 20, { 7, 7 } },  { 20, 10, { 3, 1 } },  { 30, 10, { 4, 4 } },
    { 30, 30, { 3, 3 } },   { 30, 20, { 7, 1 } },  { 40, 40, { 8, 3 } },  { 40, 30, { 2, 1 } },
    { 60, 30, { 1, 0 } },   { 150, 60, { 0, 1 } }, { 150, 50, { 0, 1 } },
  };

  g_return_val_if_fail (table == 1 || table == 2, NULL);

  InlayJob *job = inlay_job_new (INLAY_GOAL_FILL);

  job->fill_measure = INLAY_FILL_COUNT;
  inlay_job_add_stock (job, 210 * INLAY_MILLIMETRE, 150 * INLAY_MILLIMETRE);
  for (gsize i = 0; i < G_N_ELEMENTS (pieces); i++)
    if (pieces[i].quantities[table - 1] > 0)
      inlay_job_add_piece (job, pieces[i].length * INLAY_MILLIMETRE,
                           pieces[i].width * INLAY_MILLIMETRE, pieces[i].quantities[table - 1]);
  return set_method (job, "lipnitskii",
                     table == 1 ? N_ ("65 pieces on a sheet") : N_ ("37 pieces on a sheet"));
}

InlayJob *
inlay_sergievskiy_job_new (InlaySheetProportion proportion, guint n_pieces, guint32 seed)
{
  gboolean wide = proportion == INLAY_SHEET_WIDE;
  const InlayDissection dissection = {
    .goal = INLAY_GOAL_FILL,
    .length = wide ? 120 : 240,
    .width = wide ? 100 : 50,
    .n_pieces = n_pieces,
    .guillotine = TRUE,
    .rotate = TRUE,
  };

  return set_method (inlay_dissection_job_new (&dissection, seed), "sergievskiy",
                     wide ? N_ ("Wide sheet, cut up") : N_ ("Long sheet, cut up"));
}

InlayJob *
inlay_gomez_job_new (guint n_pieces, guint32 seed)
{
  const InlayDissection dissection = {
    .goal = INLAY_GOAL_SHORTEST_LENGTH,
    .length = 15,
    .width = 40,
    .n_pieces = n_pieces,
    .min_side = n_pieces <= MAX_PIECES_WITHOUT_SLIVERS ? 2 : 1,
  };

  return set_method (inlay_dissection_job_new (&dissection, seed), "gomez",
                     N_ ("Strip of 40 × 15"));
}

InlayJob *
inlay_illyes_job_new (void)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_SQUARES);

  job->side = 64;
  job->settings = g_strsplit ("placement=divide", " ", -1);
  return set_method (job, "illyes", N_ ("Board of side 64"));
}

InlayJob *
inlay_franck_job_new (InlayRegionShape shape, guint count)
{
  InlayJob *job = inlay_job_new (INLAY_GOAL_POINTS);

  inlay_region_set_shape (job->region, shape, INLAY_METRE);
  job->count = count;
  job->edge_weight = INLAY_FRANCK_EDGE_WEIGHT;
  return set_method (job, "franck", N_ ("Points in a polygon"));
}

InlayJob *
inlay_paper_job_new (const char *method)
{
  if (g_str_equal (method, "lipnitskii"))
    return inlay_lipnitskii_job_new (1);
  if (g_str_equal (method, "sergievskiy"))
    return inlay_sergievskiy_job_new (INLAY_SHEET_WIDE, 10, 1);
  if (g_str_equal (method, "gomez"))
    return inlay_gomez_job_new (25, 1);
  if (g_str_equal (method, "illyes"))
    return inlay_illyes_job_new ();
  if (g_str_equal (method, "franck"))
    return inlay_franck_job_new (INLAY_REGION_PENTAGON, 8);
  return NULL;
}
