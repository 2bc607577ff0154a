#include "model/check/unplaced.h"

#include <glib/gi18n.h>

#include "base/isolate.h"
#include "base/length-format.h"
#include "model/check/saw-limits.h"
#include "model/check/shape-rules.h"
#include "model/material/grain-groups.h"
#include "model/material/index.h"
#include "model/outline.h"
#include "model/room.h"

/* A reason names at most this many kinds of stock that nearly suit the piece. */
#define MAX_NEAR_MISSES 4

typedef struct
{
  const InlayJob *job;
  gboolean translated;
  InlayGrainGroups *groups;
  guint64 *sheets_used; /* This counts the sheets that the plan takes of each row of stock. */
  InlayMaterialIndex *materials; /* This is made when it is first needed. */
} ReasonContext;

/* `plan` may be NULL if only misfits are asked about. */
static ReasonContext
context_new (const InlayJob *job, const InlayPlan *plan, gboolean translated)
{
  ReasonContext context = { job, translated, inlay_grain_groups_new (job), NULL, NULL };

  if (plan == NULL)
    return context;
  context.sheets_used = g_new0 (guint64, job->stock->len + 1);
  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);

      /* An outdated plan may name rows that are gone. */
      context.sheets_used[MIN (sheet->stock, job->stock->len)] += sheet->count;
    }
  return context;
}

static void
context_clear (ReasonContext *context)
{
  inlay_grain_groups_free (context->groups);
  g_free (context->sheets_used);
  g_clear_pointer (&context->materials, inlay_material_index_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ReasonContext, context_clear)

static const char *
translate (const ReasonContext *context, const char *text)
{
  return context->translated ? _ (text) : text;
}

static char *
describe_length (const ReasonContext *context, InlayLength length)
{
  InlayUnit unit = context->job->unit;

  if (context->translated)
    return inlay_length_format_with_unit (length, unit);

  g_autofree char *number = inlay_length_format_exact (length, unit);

  return g_strconcat (number, " ", inlay_unit_name (unit), NULL);
}

/* A reason that is not translated goes into a file, where a name must stay as it is. */
static char *
describe_name (const ReasonContext *context, const char *name)
{
  return context->translated ? inlay_isolate (name) : g_strdup (name);
}

static char *
describe_key (const ReasonContext *context, InlayMaterialKey key)
{
  g_autofree char *thickness = describe_length (context, key.thickness);

  if (key.thickness == 0)
    return g_strdup_printf (translate (context, N_ ("“%s” without a thickness")), key.name);
  /* Translators: a material and its thickness. */
  return g_strdup_printf (translate (context, N_ ("“%s” %s")), key.name, thickness);
}

/* Names the stock that differs from the piece only in spelling or thickness; NULL if none does. */
static char *
describe_near_miss (ReasonContext *context, const InlayPiece *piece)
{
  if (context->materials == NULL)
    context->materials = inlay_material_index_new (context->job);

  const GPtrArray *variants = inlay_material_index_find (context->materials, piece->material);
  g_autoptr (GString) stocked = g_string_new (NULL);
  g_autofree char *wanted = describe_key (context, inlay_piece_material_key (context->job, piece));

  for (guint i = 0; variants != NULL && i < variants->len; i++)
    {
      const InlayMaterialVariant *variant = variants->pdata[i];

      /* The variants of the stock come first. */
      if (variant->n_stock_rows == 0)
        break;
      if (variant->key->thickness == piece->thickness)
        return g_strdup_printf (
            translate (context,
                       N_ ("its material is spelled “%s”, but the stock’s is spelled “%s”")),
            piece->material, variant->key->name);
      if (i <= MAX_NEAR_MISSES)
        {
          g_autofree char *key = i < MAX_NEAR_MISSES ? describe_key (context, *variant->key) : NULL;

          g_string_append_printf (stocked, "%s%s", i > 0 ? ", " : "", key != NULL ? key : "…");
        }
    }
  if (stocked->len == 0)
    return NULL;
  /* Translators: as in "no “Oak” 12 mm in stock, only “Oak” 18 mm". */
  return g_strdup_printf (translate (context, N_ ("no %s in stock, only %s")), wanted,
                          stocked->str);
}

static char *
describe_no_material (ReasonContext *context, const InlayPiece *piece)
{
  char *near_miss = *piece->material != '\0' ? describe_near_miss (context, piece) : NULL;

  if (near_miss != NULL)
    return near_miss;

  g_autofree char *thickness = describe_length (context, piece->thickness);
  g_autofree char *material = describe_name (context, piece->material);

  if (*piece->material != '\0' && piece->thickness > 0)
    /* Translators: a material and a thickness, as in "no Oak 12 mm in stock". */
    return g_strdup_printf (translate (context, N_ ("no %s %s in stock")), material, thickness);
  if (*piece->material != '\0' || piece->thickness > 0)
    /* Translators: a material or a thickness. */
    return g_strdup_printf (translate (context, N_ ("no %s in stock")),
                            piece->thickness > 0 ? thickness : material);
  if (context->job->stock->len == 0)
    return g_strdup (translate (context, N_ ("there is no stock")));
  return g_strdup (
      translate (context, N_ ("names no material or thickness, but all the stock does")));
}

/* This says by how much a piece overshoots the stock that comes nearest to holding it. */
typedef struct
{
  InlayLength length, width;
  gboolean fits_untrimmed;
} Excess;

static void
note_excess (Excess *least, const InlayStock *stock, const InlayPiece *piece, gboolean turned)
{
  InlayRect usable = inlay_stock_usable (stock);
  InlayLength whole = stock->length > 0 ? stock->length : INLAY_ENDLESS;
  Excess excess = {
    .length = MAX (piece->length - (turned ? usable.width : usable.length), 0),
    .width = MAX (piece->width - (turned ? usable.length : usable.width), 0),
    .fits_untrimmed = piece->length <= (turned ? stock->width : whole)
                      && piece->width <= (turned ? whole : stock->width),
  };

  if (excess.length + excess.width < least->length + least->width)
    *least = excess;
}

static char *
describe_excess (const ReasonContext *context, const Excess *excess)
{
  g_autofree char *length = describe_length (context, excess->length);
  g_autofree char *width = describe_length (context, excess->width);
  gboolean trim = excess->fits_untrimmed;

  if (excess->length == 0 && excess->width == 0)
    return g_strdup (translate (context, N_ ("does not fit between the defects")));
  if (excess->width == 0)
    return g_strdup_printf (translate (context, trim ? N_ ("%s too long once the sheet is trimmed")
                                                     : N_ ("%s too long for the stock")),
                            length);
  if (excess->length == 0)
    return g_strdup_printf (translate (context, trim ? N_ ("%s too wide once the sheet is trimmed")
                                                     : N_ ("%s too wide for the stock")),
                            width);
  return g_strdup_printf (
      translate (context, trim ? N_ ("%s too long and %s too wide once the sheet is trimmed")
                               : N_ ("%s too long and %s too wide for the stock")),
      length, width);
}

/* Returns NULL if some bar holds the piece, whose key must be that of a bar. */
static char *
explain_bar_misfit (ReasonContext *context, const InlayPiece *piece, InlayMaterialKey key)
{
  const InlayJob *job = context->job;
  InlayLength longest = 0, longest_untrimmed = 0;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *bar = inlay_job_stock (job, row);

      if (!inlay_material_key_equal (key, inlay_stock_material_key (bar)))
        continue;
      if (inlay_stock_has_room (bar, piece->length, 0))
        return NULL;
      longest = MAX (longest, inlay_stock_usable (bar).length);
      longest_untrimmed = MAX (longest_untrimmed, bar->length);
    }
  if (longest_untrimmed == 0)
    return g_strdup (
        translate (context, N_ ("it has no width, and there is no bar of its material")));
  if (piece->length <= longest)
    return g_strdup (translate (context, N_ ("does not fit between the defects")));

  g_autofree char *excess = describe_length (context, piece->length - longest);

  return g_strdup_printf (translate (context, piece->length <= longest_untrimmed
                                                  ? N_ ("%s too long once the bar is trimmed")
                                                  : N_ ("%s longer than the longest bar")),
                          excess);
}

/* Returns NULL if some sheet may hold the piece, which must be nested. */
static char *
explain_shape_misfit (ReasonContext *context, const InlayPiece *piece, InlayMaterialKey key)
{
  gboolean has_stock = FALSE;

  for (guint row = 0; row < context->job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (context->job, row);

      if (!inlay_material_key_equal (key, inlay_stock_material_key (stock)))
        continue;
      if (inlay_piece_fits_at_some_angle (piece, stock))
        return NULL;
      has_stock = TRUE;
    }
  if (!has_stock)
    return describe_no_material (context, piece);
  return g_strdup (translate (context, N_ ("fits the stock at no allowed angle")));
}

static char *
describe_limit (const ReasonContext *context, const InlayPiece *piece, InlayLimitFault fault)
{
  const InlayCutting *cutting = &context->job->cutting;
  g_autofree char *limit = describe_length (
      context, fault == INLAY_CUT_TOO_LONG ? cutting->max_cut : cutting->min_strip);

  if (fault == INLAY_CUT_TOO_LONG)
    return g_strdup_printf (translate (context, N_ ("needs a cut longer than the limit of %s")),
                            limit);
  return g_strdup_printf (
      translate (context, MIN (piece->length, piece->width) < cutting->min_strip
                              ? N_ ("narrower than the narrowest strip of %s")
                              : N_ ("would leave a strip narrower than the limit of %s")),
      limit);
}

static char *
explain_misfit (ReasonContext *context, const InlayPiece *piece)
{
  const InlayJob *job = context->job;
  Excess least = { .length = INLAY_ENDLESS };
  InlayMaterialKey key = inlay_piece_material_key (job, piece);
  InlayBlankAngles angles = inlay_piece_blank_angles (piece);
  const gboolean may_lie[] = { !isnan (angles.along), !isnan (angles.across) };
  gboolean fits_turned = FALSE;
  InlayLimitFault fault = INLAY_LIMITS_KEPT;

  if (key.is_bar)
    return explain_bar_misfit (context, piece, key);
  if (inlay_piece_is_nested (job, piece))
    return explain_shape_misfit (context, piece, key);
  if (!may_lie[FALSE] && !may_lie[TRUE])
    return g_strdup (
        translate (context, N_ ("none of its angles can be sawn; it needs free cuts")));
  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);

      if (!inlay_material_key_equal (key, inlay_stock_material_key (stock)))
        continue;
      for (gboolean turned = FALSE; turned <= TRUE; turned++)
        {
          InlayRect blank = inlay_piece_bounds (piece, turned);
          gboolean has_room = inlay_stock_has_room (stock, blank.length, blank.width);

          if (has_room && may_lie[turned])
            {
              fault = inlay_stock_find_fault (job, stock, blank);
              if (fault == INLAY_LIMITS_KEPT)
                return NULL;
            }
          fits_turned = fits_turned || has_room;
          if (may_lie[turned])
            note_excess (&least, stock, piece, turned);
        }
    }

  if (fault != INLAY_LIMITS_KEPT)
    return describe_limit (context, piece, fault);
  if (least.length == INLAY_ENDLESS)
    return describe_no_material (context, piece);
  if (fits_turned)
    return g_strdup (translate (context, N_ ("would fit if it could turn")));
  return describe_excess (context, &least);
}

/* Tells whether the stock holds the piece, or the whole strip of its group, in a way that can be
 * sawn. With a single stage, the first cuts must be the ones that part the strip's pieces. */
static gboolean
holds_strip (const ReasonContext *context, const InlayStock *stock, const InlayPiece *piece)
{
  const InlayCutting *cutting = &context->job->cutting;
  InlayPiece strip = inlay_grain_groups_as_piece (context->groups, piece);
  gboolean any_direction = !cutting->guillotine || cutting->max_stages != 1
                           || inlay_grain_groups_count_rows (context->groups, piece) < 2;

  if (!inlay_piece_suits (context->job, piece, stock))
    return FALSE;
  if (stock->is_bar)
    return inlay_stock_has_room (stock, strip.length, 0);
  if (inlay_piece_is_nested (context->job, &strip))
    return inlay_piece_fits_at_some_angle (&strip, stock);
  if ((any_direction || inlay_cutting_may_start (cutting, INLAY_AXIS_X))
      && inlay_stock_has_room (stock, strip.length, strip.width))
    return TRUE;
  return strip.rotate && (any_direction || inlay_cutting_may_start (cutting, INLAY_AXIS_Y))
         && inlay_stock_has_room (stock, strip.width, strip.length);
}

/* Explains why a strip that fits some stock by its size cannot be sawn there. Returns NULL if it
 * can. */
static char *
describe_too_few_stages (const ReasonContext *context, const InlayPiece *piece)
{
  for (guint row = 0; row < context->job->stock->len; row++)
    if (holds_strip (context, inlay_job_stock (context->job, row), piece))
      return NULL;
  return g_strdup (
      translate (context, N_ ("cutting it apart takes a second stage or first cuts in the "
                              "other direction, and the saw’s settings allow neither")));
}

/* Explains why the saw cannot part the members of a strip. Returns NULL if it can. */
static char *
describe_limit_in_group (const ReasonContext *context, const InlayPiece *piece,
                         const InlayPiece *strip)
{
  const InlayJob *job = context->job;
  const GArray *rows = inlay_grain_groups_get_rows (context->groups, piece);

  if (!inlay_cutting_has_limits (&job->cutting) || rows == NULL || rows->len < 2
      || inlay_piece_material_key (job, piece).is_bar)
    return NULL;
  for (guint i = 0; i < rows->len; i++)
    {
      const InlayPiece *member = inlay_job_piece (job, g_array_index (rows, guint, i));
      InlayLimitFault fault = inlay_group_find_fault (job, member, strip->width);

      if (fault != INLAY_LIMITS_KEPT)
        return describe_limit (context, member, fault);
    }
  return NULL;
}

static char *
explain_group_misfit (ReasonContext *context, const InlayPiece *piece)
{
  char *own = explain_misfit (context, piece);

  if (own != NULL || *piece->group == '\0')
    return own;

  InlayPiece strip = inlay_grain_groups_as_piece (context->groups, piece);
  g_autofree char *reason = explain_misfit (context, &strip);
  g_autofree char *group = describe_name (context, piece->group);

  if (reason == NULL)
    reason = describe_too_few_stages (context, piece);
  if (reason == NULL)
    reason = describe_limit_in_group (context, piece, &strip);
  if (reason == NULL)
    return NULL;
  /* Translators: the name of a group, and a reason such as "10 mm too long for the stock". */
  return g_strdup_printf (translate (context, N_ ("as part of the group “%s”: %s")), group, reason);
}

char *
inlay_piece_misfit (const InlayJob *job, const InlayPiece *piece)
{
  g_auto (ReasonContext) context = context_new (job, NULL, TRUE);

  return explain_group_misfit (&context, piece);
}

static char *
lasting_reason (ReasonContext *context, guint row)
{
  const InlayJob *job = context->job;

  if (row >= job->pieces->len)
    return g_strdup ("");

  const InlayPiece *piece = inlay_job_piece (job, row);
  char *reason = explain_group_misfit (context, piece);

  if (reason != NULL)
    return reason;
  if (job->goal == INLAY_GOAL_FILL)
    return g_strdup (translate (context, piece->mass > job->max_mass
                                             ? N_ ("heavier than the mass limit")
                                             : N_ ("not chosen")));
  return NULL;
}

/* Tells whether a sheet that could hold the piece is still to hand. */
static gboolean
stock_remains (const ReasonContext *context, const InlayPiece *piece)
{
  const InlayJob *job = context->job;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);
      /* A roll is never used up. */
      guint64 used = inlay_stock_form (stock) == INLAY_FORM_ROLL ? 0 : context->sheets_used[row];

      if (used < inlay_stock_available (job, stock) && holds_strip (context, stock, piece))
        return TRUE;
    }
  return FALSE;
}

static char *
give_reason (ReasonContext *context, guint row)
{
  char *lasting = lasting_reason (context, row);

  if (lasting != NULL)
    return lasting;

  const InlayPiece *piece = inlay_job_piece (context->job, row);

  return g_strdup (translate (context, stock_remains (context, piece) ? N_ ("not placed yet")
                                                                      : N_ ("stock ran out")));
}

char *
inlay_unplaced_reason (const InlayJob *job, const InlayPlan *plan, guint row)
{
  g_auto (ReasonContext) context = context_new (job, plan, TRUE);

  return give_reason (&context, row);
}

GStrv
inlay_unplaced_reasons (const InlayJob *job, const InlayPlan *plan, gboolean translated)
{
  g_auto (ReasonContext) context = context_new (job, plan, translated);
  GStrv reasons = g_new0 (char *, plan->unplaced->len + 1);

  for (guint i = 0; i < plan->unplaced->len; i++)
    reasons[i] = give_reason (&context, g_array_index (plan->unplaced, InlayUnplaced, i).piece);
  return reasons;
}
