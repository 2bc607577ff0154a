/* Each pair of units for the faces and the thickness gets penalties for what would be odd about the
 * list in those units, and the pair with the least wins. Lengths in this file are in millimetres.
 */

#include "io/import/cells/unit-guess.h"

#include <math.h>

/* These are the penalties. */
enum
{
  ODD = 1,
  UNLIKELY = 2,
  VERY_UNLIKELY = 4,
  ABSURD = 8,
};

/* Nothing shorter is sawn. */
#define TINY_LENGTH 5
/* A list of only smaller parts is written in millimetres. */
#define SMALL_LENGTH 100
/* A list of furniture has a longer part than this, and a sheet is longer too. */
#define FURNITURE_LENGTH 300
/* Even an offcut is longer. */
#define TINY_STOCK_LENGTH 25
/* The longest common sheets are 12 ft long, timber comes in up to 6 m, and steel in up to 12 m. */
#define MAX_SHEET_LENGTH 3700
#define MAX_TIMBER_LENGTH 6500
#define MAX_STEEL_LENGTH 13000
/* Timber is no wider, so what is wider is a panel. */
#define MAX_TIMBER_WIDTH 400
/* Few pieces are wider than the first, and few sheets than the second. Glass reaches the third. */
#define MAX_PIECE_WIDTH 1900
#define MAX_SHEET_WIDTH 2200
#define MAX_GLASS_WIDTH 3300
/* Only foil is thinner than the first, and only veneer and sheet metal than the next two. */
#define MIN_METAL_THICKNESS 0.2
#define MIN_CARD_THICKNESS 1
#define MIN_PANEL_THICKNESS 2
/* Panels from this thickness up are boards for furniture. */
#define MIN_BOARD_THICKNESS 8
/* A worktop is the thickest panel, and timber reaches 8 in. */
#define MAX_PANEL_THICKNESS 60
#define MAX_TIMBER_THICKNESS 210
/* The widest part in a list of boards is at least this many times as wide as it is thick. */
#define BOARD_ASPECT 6
/* Lumber is sold in lengths of up to this many feet. */
#define MAX_LUMBER_FEET 24
/* A sheet may be this much off its standard size, as 96 in is off 2440 mm. */
#define SHEET_TOLERANCE 0.005
/* Sixteenths are often rounded to two decimals, as in 23.63. */
#define ROUNDING 0.0051

typedef struct
{
  InlayNamedUnit faces, thickness;
} Units;

/* Of pairs that are equally believable, the earlier is the more common. */
static const Units candidates[] = {
  { INLAY_NAMED_MM, INLAY_NAMED_MM }, { INLAY_NAMED_IN, INLAY_NAMED_IN },
  { INLAY_NAMED_CM, INLAY_NAMED_CM }, { INLAY_NAMED_CM, INLAY_NAMED_MM },
  { INLAY_NAMED_IN, INLAY_NAMED_MM }, { INLAY_NAMED_M, INLAY_NAMED_M },
  { INLAY_NAMED_M, INLAY_NAMED_MM },  { INLAY_NAMED_FT, INLAY_NAMED_IN },
  { INLAY_NAMED_FT, INLAY_NAMED_MM },
};

static double
millimetres (double number, InlayNamedUnit unit)
{
  return number * inlay_length_in_unit (inlay_named_unit_size (unit), INLAY_UNIT_MM);
}

static gboolean
is_standard_sheet (double length, double width)
{
  static const double sheets[][2] = { { 2440, 1220 }, { 2400, 1200 }, { 2500, 1250 },
                                      { 2800, 2070 }, { 2750, 1830 }, { 3050, 1220 },
                                      { 3050, 1525 }, { 1525, 1525 }, { 2464, 1245 },
                                      { 1220, 1220 }, { 1220, 610 } };

  for (gsize i = 0; i < G_N_ELEMENTS (sheets); i++)
    if (fabs (length / sheets[i][0] - 1) < SHEET_TOLERANCE
        && fabs (width / sheets[i][1] - 1) < SHEET_TOLERANCE)
      return TRUE;
  return FALSE;
}

static gboolean
is_multiple (double number, double step, double tolerance)
{
  return fabs (remainder (number, step)) <= tolerance;
}

static void
count_decimals (InlayBareSizes *sizes, double number)
{
  const double exact = 1e-6;

  sizes->n_decimals += !is_multiple (number, 1, exact);
  if (is_multiple (number, 0.5, ROUNDING))
    return;
  if (is_multiple (number, 0.1, exact))
    sizes->n_tenths++;
  else if (is_multiple (number, 1.0 / 16, ROUNDING) || is_multiple (number, 1.0 / 64, exact))
    sizes->n_sixteenths++;
  else
    sizes->n_others++;
}

void
inlay_bare_sizes_add (InlayBareSizes *sizes, double length, double width, double thickness)
{
  double long_side = MAX (length, width);
  double short_side = MIN (length, width);

  sizes->longest = MAX (sizes->longest, long_side);
  sizes->widest = MAX (sizes->widest, short_side);
  sizes->thickest = MAX (sizes->thickest, thickness);
  count_decimals (sizes, length);
  count_decimals (sizes, width);
  count_decimals (sizes, thickness);
  for (InlayNamedUnit unit = INLAY_NAMED_MM; unit < INLAY_N_NAMED_UNITS; unit++)
    if (is_standard_sheet (millimetres (long_side, unit), millimetres (short_side, unit)))
      sizes->standard_sheets |= 1U << unit;
}

static int
penalty_for_large (const InlayBareSizes *sizes, InlayNamedUnit unit, InlayListKind list)
{
  double longest = millimetres (sizes->longest, unit);
  double widest = millimetres (sizes->widest, unit);

  /* No unit would make the sizes any smaller. */
  if (unit == INLAY_NAMED_MM)
    return 0;
  if (longest > MAX_STEEL_LENGTH || widest > MAX_GLASS_WIDTH)
    return 2 * ABSURD;
  if (longest > MAX_TIMBER_LENGTH || widest > MAX_SHEET_WIDTH)
    return VERY_UNLIKELY;
  if ((longest > MAX_SHEET_LENGTH && widest > MAX_TIMBER_WIDTH)
      || (list == INLAY_LIST_PIECES && widest > MAX_PIECE_WIDTH))
    return UNLIKELY;
  /* Long timber is quoted in inches or in metres, but seldom in centimetres. */
  return unit == INLAY_NAMED_CM && longest > MAX_SHEET_LENGTH ? ODD : 0;
}

static int
penalty_for_small (const InlayBareSizes *sizes, InlayNamedUnit unit, InlayListKind list)
{
  double longest = millimetres (sizes->longest, unit);

  if (unit != INLAY_NAMED_MM)
    return longest < (list == INLAY_LIST_STOCK ? FURNITURE_LENGTH : SMALL_LENGTH) ? UNLIKELY : 0;
  /* Small whole numbers may be a puzzle's, which has no real unit. */
  if (sizes->n_decimals == 0 && (list == INLAY_LIST_PIECES || sizes->standard_sheets == 0))
    return 0;
  return longest < (list == INLAY_LIST_STOCK ? TINY_STOCK_LENGTH : TINY_LENGTH) ? ABSURD : 0;
}

static int
penalty_for_thickness (const InlayBareSizes *sizes, Units units)
{
  double longest = millimetres (sizes->longest, units.faces);
  double widest = millimetres (sizes->widest, units.faces);
  double thickest = MAX (millimetres (sizes->thickest, units.thickness), sizes->named_thickest);

  if (thickest == 0)
    return 0;
  if (thickest < MIN_METAL_THICKNESS || thickest > MAX_TIMBER_THICKNESS)
    return VERY_UNLIKELY;
  if (thickest < MIN_PANEL_THICKNESS)
    return thickest < MIN_CARD_THICKNESS ? UNLIKELY : ODD;
  if (thickest > MAX_PANEL_THICKNESS && widest > MAX_TIMBER_WIDTH)
    return UNLIKELY;
  /* 72 × 56 × 18 would be a small block in millimetres. */
  if (thickest >= MIN_BOARD_THICKNESS && longest < FURNITURE_LENGTH
      && widest < BOARD_ASPECT * thickest)
    return UNLIKELY;
  return 0;
}

/* Inches are halved again and again, while metric units are divided by ten. */
static int
penalty_for_notation (const InlayBareSizes *sizes, InlayNamedUnit unit)
{
  gboolean sixteenths = sizes->n_sixteenths > sizes->n_tenths + sizes->n_others;
  gboolean tenths = sizes->n_tenths > sizes->n_sixteenths;

  if (unit == INLAY_NAMED_IN || unit == INLAY_NAMED_FT)
    return tenths && !sizes->inch_notation ? ODD : 0;
  if (sizes->inch_notation)
    return ABSURD;
  if (unit == INLAY_NAMED_M)
    return sizes->n_decimals == 0 ? VERY_UNLIKELY : 0;
  if (sixteenths || sizes->nominal_lumber)
    return UNLIKELY;

  /* With no thickness to go by, 71.6 × 39.6 is more often a door than a tiny part. */
  gboolean may_be_cm = sizes->longest < FURNITURE_LENGTH
                       && millimetres (sizes->longest, INLAY_NAMED_CM) >= FURNITURE_LENGTH;

  return unit == INLAY_NAMED_MM && tenths && may_be_cm && sizes->thickest == 0
                 && sizes->named_thickest == 0
             ? ODD
             : 0;
}

static int
penalty (const InlayBareSizes *sizes, Units units, InlayListKind list)
{
  guint standard_units = sizes->standard_sheets;

  if (sizes->nominal_lumber && sizes->longest <= MAX_LUMBER_FEET)
    standard_units |= 1U << INLAY_NAMED_FT;

  gboolean is_standard = list == INLAY_LIST_STOCK && (standard_units & (1U << units.faces)) != 0;
  int sum = penalty_for_large (sizes, units.faces, list)
            + penalty_for_small (sizes, units.faces, list) + penalty_for_thickness (sizes, units)
            + penalty_for_notation (sizes, units.faces);

  if (list == INLAY_LIST_STOCK && standard_units != 0 && !is_standard)
    sum += sizes->standard_sheets != 0 ? UNLIKELY : VERY_UNLIKELY;
  if (sizes->one_unit && units.thickness != units.faces)
    sum += 4 * ABSURD;
  /* Only whole sheets and whole lengths of lumber are given in bare feet. */
  if (units.faces == INLAY_NAMED_FT && !is_standard)
    sum += 4 * ABSURD;
  return sum;
}

InlayUnitGuess
inlay_unit_guess (const InlayBareSizes *sizes, const InlayImportOptions *options)
{
  InlayNamedUnit preferred = inlay_named_unit_from (options->default_unit);
  /* Stock is mostly in its pieces' unit, and the plan is then right whichever that is. */
  int tie = options->beside_pieces ? UNLIKELY : 0;
  int penalties[G_N_ELEMENTS (candidates)];
  gsize best = 0;

  for (gsize i = 0; i < G_N_ELEMENTS (candidates); i++)
    {
      penalties[i] = penalty (sizes, candidates[i], options->list);
      if (penalties[i] < penalties[best])
        best = i;
    }

  int least = penalties[best];

  for (gsize i = 0; i < G_N_ELEMENTS (candidates); i++)
    if (candidates[i].faces == preferred && penalties[i] <= least + tie
        && (candidates[best].faces != preferred || penalties[i] < penalties[best]))
      best = i;

  InlayUnitGuess guess = { candidates[best].faces, candidates[best].thickness };
  int rival_penalty = least + UNLIKELY;

  for (gsize i = 0; i < G_N_ELEMENTS (candidates); i++)
    if (candidates[i].faces != guess.faces && penalties[i] < rival_penalty)
      {
        guess.rival = candidates[i].faces;
        rival_penalty = penalties[i];
      }
  return guess;
}
