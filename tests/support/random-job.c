#include "support/random-job.h"

#include <math.h>

#include "model/check/validate.h"
#include "model/cost/banding.h"
#include "model/material/grain.h"
#include "model/outline.h"
#include "support/random-shape.h"

#define PICK(maker, array) ((array)[between (maker, 0, G_N_ELEMENTS (array) - 1)])

typedef struct
{
  GRand *random;
  InlayJob *job;
  RandomJobOptions options;
  InlayLength step; /* every length is a multiple of it */
  int span;         /* the longest sheet, in steps */
} Maker;

static const char *const labels[] = {
  "",     "Side", "Shelf", "Door", "Tür",        "<b>&\"",
  "=1+1", "%s",   "Полка", "棚板", "Two\nlines", "a,b;c",
};
static const char *const materials[] = { "Birch", "Oak & <ash>", "Birch" };
static const char *const bands[] = { "Oak", "White ABS" };

static int
between (Maker *maker, int least, int most)
{
  return g_rand_int_range (maker->random, least, MAX (least, most) + 1);
}

static gboolean
one_in (Maker *maker, int n)
{
  return between (maker, 1, n) == 1;
}

static gboolean
maybe (Maker *maker, RandomJobOptions option, int n)
{
  return (maker->options & option) != 0 && one_in (maker, n);
}

/* At least one step, and between these hundredths of `whole`. */
static InlayLength
share_of (Maker *maker, InlayLength whole, int least, int most)
{
  int steps = (int) (whole / maker->step);

  return maker->step * between (maker, MAX (steps * least / 100, 1), steps * most / 100);
}

/* A kerf or a trim: small beside a sheet, and often nothing. */
static InlayLength
margin (Maker *maker)
{
  return one_in (maker, 3) ? 0 : maker->step * between (maker, 0, MAX (maker->span / 100, 1));
}

/* Coarse steps give exact fits and ties; fine ones give lengths without a common divisor. */
static void
choose_scale (Maker *maker)
{
  static const int divisions[] = { 1, 1, 4, 64 };
  gboolean inches = maker->job->unit == INLAY_UNIT_IN;
  int division = PICK (maker, divisions);

  maker->step = (inches ? 2 * INLAY_INCH : 50 * INLAY_MILLIMETRE) / division;
  maker->span = 48 * division;
}

static void
choose_cutting (Maker *maker)
{
  InlayCutting *cutting = &maker->job->cutting;

  cutting->kerf = margin (maker);
  cutting->guillotine = !(maker->options & RANDOM_JOB_FREE_CUTS)
                        || ((maker->options & RANDOM_JOB_GUILLOTINE) != 0 && !one_in (maker, 3));
  if (cutting->guillotine)
    {
      cutting->max_stages = one_in (maker, 2) ? 0 : between (maker, 1, 4);
      cutting->first_cut = between (maker, INLAY_FIRST_CUT_ANY, INLAY_FIRST_CUT_CROSS);
    }
  cutting->fewer_cuts_first = one_in (maker, 4);
  if (one_in (maker, 3))
    {
      cutting->offcut_length = share_of (maker, maker->span * maker->step, 5, 30);
      cutting->offcut_width = share_of (maker, cutting->offcut_length, 20, 100);
      cutting->cost_per_cut = between (maker, 0, 8) / 4.0;
      cutting->cost_per_metre = between (maker, 0, 8) / 4.0;
    }
}

static void
choose_banding (Maker *maker)
{
  if (!one_in (maker, 3))
    return;
  maker->job->banding.finished_sizes = one_in (maker, 2);
  maker->job->banding.allowance = between (maker, 0, 1) * INLAY_MILLIMETRE;
  maker->job->banding.overlength = between (maker, 0, 40) * INLAY_MILLIMETRE;
  inlay_job_set_band_price (maker->job, bands[0], between (maker, 1, 12) / 4.0);
}

/* On the main stock they keep clear of the left 65 %, where any piece fits. */
static void
add_defects (Maker *maker, InlayStock *stock, gboolean is_main)
{
  InlayLength length = stock->length > 0 ? stock->length : maker->span * maker->step;

  for (int n = between (maker, 1, 4); n > 0; n--)
    {
      InlayRect rect;

      rect.x = share_of (maker, length, is_main && stock->length > 0 ? 70 : 0, 90);
      rect.y = share_of (maker, stock->width, 0, 90) - maker->step;
      rect.length = share_of (maker, length, 0, 10);
      rect.width = share_of (maker, stock->width, 0, 10);
      inlay_stock_add_defect (stock, rect);
    }
}

/* The main stock of a material holds any of its pieces, and as a rule does not run out. */
static void
add_stock (Maker *maker, guint material, gboolean is_main, gboolean priced)
{
  InlayGoal goal = maker->job->goal;
  InlayLength whole = maker->span * maker->step;
  InlayLength length = share_of (maker, whole, is_main ? 70 : 30, 100);
  InlayLength width = share_of (maker, whole, is_main ? 35 : 20, 70);
  InlayStock *stock =
      inlay_job_add_stock (maker->job, goal == INLAY_GOAL_SHORTEST_LENGTH ? 0 : length, width);
  gboolean even_trim = one_in (maker, 2);

  inlay_set_text (&stock->label, PICK (maker, labels));
  if (maker->options & RANDOM_JOB_MATERIALS)
    {
      inlay_set_text (&stock->material, materials[material]);
      stock->thickness = (18 - 6 * (InlayLength) material) * INLAY_MILLIMETRE;
    }
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    stock->trim[edge] = even_trim && edge > 0 ? stock->trim[0] : margin (maker);
  if (priced)
    stock->cost = between (maker, 4, 400) / 4.0;
  if (goal != INLAY_GOAL_SHORTEST_LENGTH
      && (is_main ? maybe (maker, RANDOM_JOB_MISFITS, 5) : !one_in (maker, 3)))
    stock->quantity = between (maker, is_main ? 1 : 0, 3);
  stock->offcut = !is_main && stock->quantity != INLAY_UNLIMITED && one_in (maker, 3);
  if (maybe (maker, RANDOM_JOB_DEFECTS, 3))
    add_defects (maker, stock, is_main);
}

static InlayPiece *
add_piece (Maker *maker, const InlayStock *stock, int most_length)
{
  InlayRect usable = inlay_stock_usable (stock);
  InlayLength room = MIN (usable.length, maker->span * maker->step);
  InlayLength length = share_of (maker, room, 4, most_length);
  InlayLength width = one_in (maker, 12) ? usable.width : share_of (maker, usable.width, 6, 70);
  guint quantity = between (maker, 1, one_in (maker, 6) ? 12 : 3);
  InlayPiece *piece = inlay_job_add_piece (maker->job, length, width, quantity);

  inlay_set_text (&piece->label, PICK (maker, labels));
  inlay_set_text (&piece->material, stock->material);
  piece->thickness = stock->thickness;
  piece->rotate = !one_in (maker, 3);
  piece->follows_material = one_in (maker, 4);
  piece->enabled = maker->job->pieces->len == 1 || !one_in (maker, 10);
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    if (one_in (maker, 6))
      {
        piece->bands[edge].name = g_strdup (PICK (maker, bands));
        piece->bands[edge].thickness = between (maker, 0, 4) * INLAY_MILLIMETRE / 2;
      }
  if (maker->job->goal == INLAY_GOAL_FILL)
    {
      piece->value = one_in (maker, 8) ? NAN : between (maker, 0, 200) / 4.0;
      piece->mass = between (maker, 0, 50) / 10.0;
    }
  return piece;
}

static void
add_group (Maker *maker, const InlayStock *stock, guint n_rows)
{
  g_autofree char *name = g_strdup_printf ("Run %u", maker->job->pieces->len);
  InlayPiece first = { 0 };

  for (guint i = 0; i < n_rows; i++)
    {
      InlayPiece *piece = add_piece (maker, stock, 17);

      if (i == 0)
        first = *piece;
      piece->width = first.width;
      piece->quantity = one_in (maker, 4) ? piece->quantity : first.quantity;
      inlay_set_text (&piece->group, name);
    }
}

static void
spoil (Maker *maker, InlayPiece *piece, const InlayStock *stock)
{
  InlayLength too_long = (maker->span + 1) * maker->step;

  if (maybe (maker, RANDOM_JOB_MATERIALS, 3))
    inlay_set_text (&piece->material, "Walnut");
  else if (one_in (maker, 2))
    piece->length = piece->width = too_long;
  else
    {
      piece->width = inlay_stock_usable (stock).width + maker->step;
      piece->rotate = piece->follows_material = FALSE;
    }
}

static void
fill_with_rectangles (Maker *maker, guint most_rows)
{
  InlayJob *job = maker->job;
  gboolean one_row = job->goal == INLAY_GOAL_SHORTEST_LENGTH;
  int n_materials = !one_row && maybe (maker, RANDOM_JOB_MATERIALS, 2) ? between (maker, 2, 3) : 1;
  gboolean priced = maybe (maker, RANDOM_JOB_STOCKS, 2);
  guint n_rows = between (maker, 1, (int) most_rows);

  choose_cutting (maker);
  choose_banding (maker);
  for (int material = 0; material < n_materials; material++)
    add_stock (maker, material, TRUE, priced);
  for (int n = !one_row && maybe (maker, RANDOM_JOB_STOCKS, 2) ? between (maker, 1, 3) : 0; n > 0;
       n--)
    add_stock (maker, between (maker, 0, n_materials - 1), FALSE, priced);

  while (job->pieces->len < n_rows)
    {
      const InlayStock *stock = inlay_job_stock (job, between (maker, 0, n_materials - 1));
      guint group_size = between (maker, 2, 3);

      /* One stage of rip cuts could not part the members. */
      if (job->pieces->len + group_size <= n_rows && job->cutting.max_stages != 1
          && maybe (maker, RANDOM_JOB_GROUPS, 10))
        add_group (maker, stock, group_size);
      else if (job->pieces->len > 0 && maybe (maker, RANDOM_JOB_MISFITS, 20))
        spoil (maker, add_piece (maker, stock, 60), stock);
      else
        add_piece (maker, stock, 60);
    }
  inlay_job_set_grained (job, inlay_job_stock (job, 0)->material, one_in (maker, 2));

  if (job->goal == INLAY_GOAL_FILL)
    {
      job->fill_measure = between (maker, INLAY_FILL_AREA, INLAY_FILL_VALUE);
      job->max_mass = one_in (maker, 3) ? between (maker, 50, 300) / 10.0 : INFINITY;
    }
}

/* Corners in order of their angle about a centre make a simple polygon, as a rule concave. */
static void
fill_with_points (Maker *maker, guint most_points)
{
  InlayJob *job = maker->job;
  int n_corners = between (maker, 3, 10);
  double direction = one_in (maker, 2) ? 1 : -1;
  InlayLength centre = between (maker, -1000, 1000) * INLAY_MILLIMETRE;

  for (int i = 0; i < n_corners; i++)
    {
      double angle = direction * 2 * G_PI * (i + between (maker, 0, 4) / 10.0) / n_corners;
      double radius = between (maker, 250, 1000);
      InlayCorner corner = { centre + llround (radius * cos (angle)) * INLAY_MILLIMETRE,
                             llround (radius * sin (angle)) * INLAY_MILLIMETRE };

      g_array_append_val (job->region, corner);
    }
  job->count = between (maker, 1, (int) most_points);
  job->points_measure = between (maker, INLAY_POINTS_POTENTIAL, INLAY_POINTS_SPACING);
}

/* Adds some lengths of one section, which may have no width, and pieces for them. */
static void
add_bars (Maker *maker, const char *material, guint most_rows)
{
  InlayLength whole = maker->span * maker->step;
  InlayLength width = one_in (maker, 2) ? 0 : share_of (maker, whole, 2, 6);
  gboolean priced = one_in (maker, 2);

  for (int n = between (maker, 1, 3); n > 0; n--)
    {
      InlayStock *bar = inlay_job_add_stock (maker->job, share_of (maker, whole, 50, 100), width);

      bar->is_bar = TRUE;
      inlay_set_text (&bar->material, material);
      for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
        bar->trim[edge] = margin (maker);
      if (priced)
        bar->cost = between (maker, 4, 400) / 4.0;
      if (n > 1 && one_in (maker, 2))
        bar->quantity = between (maker, 0, 3);
      bar->offcut = bar->quantity != INLAY_UNLIMITED && one_in (maker, 3);
      while (maybe (maker, RANDOM_JOB_DEFECTS, 3))
        {
          InlayLength x = share_of (maker, whole, 0, 90);

          inlay_stock_add_defect (bar, (InlayRect){ x, 0, share_of (maker, whole, 0, 5), width });
        }
    }
  for (int n = between (maker, 1, (int) most_rows); n > 0; n--)
    {
      InlayLength length =
          share_of (maker, whole, 3, maybe (maker, RANDOM_JOB_MISFITS, 8) ? 110 : 45);
      InlayPiece *piece = inlay_job_add_piece (maker->job, length, width, between (maker, 1, 6));

      inlay_set_text (&piece->material, material);
      if (maybe (maker, RANDOM_JOB_GROUPS, 6))
        inlay_set_text (&piece->group, "Frame");
    }
}

static void
give_outline (Maker *maker, InlayPiece *piece, InlayRandom *random)
{
  static const double odd_angles[] = { 90, 30, 200.5, 0, 315 };

  if (!one_in (maker, 3))
    {
      g_autoptr (InlayShape) shape = shape_new_random (
          sqrt ((double) piece->length * (double) piece->width) / INLAY_MILLIMETRE / 1.5, random);

      inlay_piece_set_shape (piece, shape);
      for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
        {
          g_clear_pointer (&piece->bands[edge].name, g_free);
          piece->bands[edge].thickness = 0;
        }
    }
  piece->mirror = one_in (maker, 4);
  piece->any_angle = one_in (maker, 6);
  if (!piece->any_angle && one_in (maker, 5))
    {
      piece->angles = g_array_new (FALSE, FALSE, sizeof (double));
      g_array_append_vals (piece->angles, odd_angles,
                           between (maker, 1, G_N_ELEMENTS (odd_angles)));
    }
}

/* Makes the sheet a star, perhaps with a hole in its middle. */
static void
make_irregular (Maker *maker, InlayStock *stock, InlayRandom *random)
{
  double size = (double) MAX (stock->length, stock->width);
  g_autoptr (InlayShape) star = shape_new_star (size / INLAY_MILLIMETRE, 0.6, random);
  InlayTransform shift = inlay_transform_translation (0.6 * size, 0.6 * size);
  g_autoptr (InlayShape) shifted = NULL;

  if (one_in (maker, 2))
    inlay_shape_add_hole (star, inlay_contour_new_circle ((InlayPoint){ 0, 0 }, size / 25));
  shifted = inlay_shape_transform (star, &shift);
  inlay_stock_set_shape (stock, shifted);
  g_array_set_size (stock->defects, 0);
  if (maybe (maker, RANDOM_JOB_DEFECTS, 3))
    inlay_stock_add_defect (
        stock, (InlayRect){ stock->length / 2, stock->width / 3, maker->step, maker->step });
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    stock->trim[edge] = stock->trim[0];
}

static void
add_outlines (Maker *maker)
{
  InlayJob *job = maker->job;
  InlayRandom random = inlay_random_new (g_rand_int (maker->random), 0);

  for (guint row = 0; row < job->pieces->len; row++)
    if (*inlay_job_piece (job, row)->group == '\0' && (row == 0 || !one_in (maker, 3)))
      give_outline (maker, inlay_job_piece (job, row), &random);
  for (guint row = 0; row < job->stock->len; row++)
    if (!job->cutting.guillotine && job->goal != INLAY_GOAL_SHORTEST_LENGTH && one_in (maker, 4))
      make_irregular (maker, inlay_job_stock (job, row), &random);
}

InlayJob *
random_job_new_full (guint32 seed, InlayGoal goal, RandomJobOptions options, guint most_rows)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GError) error = NULL;
  Maker maker = { .random = random, .job = inlay_job_new (goal), .options = options };

  inlay_set_text (&maker.job->name, PICK (&maker, labels));
  maker.job->unit = between (&maker, 0, INLAY_N_UNITS - 1);
  choose_scale (&maker);
  if (goal == INLAY_GOAL_SQUARES)
    maker.job->side = between (&maker, 2, 2 + 2 * (int) most_rows);
  else if (goal == INLAY_GOAL_POINTS)
    fill_with_points (&maker, most_rows);
  else
    fill_with_rectangles (&maker, most_rows);
  if (options & RANDOM_JOB_OUTLINES && inlay_job_has_pieces (maker.job))
    add_outlines (&maker);
  if (options & RANDOM_JOB_BARS && (goal == INLAY_GOAL_CHEAPEST_STOCK || goal == INLAY_GOAL_FILL))
    {
      add_bars (&maker, "2x4", most_rows);
      if (one_in (&maker, 3))
        add_bars (&maker, "SHS 40x40x3", most_rows);
    }

  inlay_job_validate (maker.job, &error);
  g_assert_no_error (error);
  return maker.job;
}

InlayJob *
random_job_new (guint32 seed, InlayGoal goal)
{
  return random_job_new_full (seed, goal, RANDOM_JOB_ALL, 12);
}
