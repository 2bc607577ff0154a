#include "model/check/unplaced.h"

#include <glib/gi18n.h>

#include "base/isolate.h"
#include "base/length-format.h"
#include "geometry/aabb.h"
#include "model/material/grain-groups.h"
#include "model/material/index.h"

/* A reason names at most this many kinds of stock that nearly suit the piece. */
#define MAX_NEAR_MISSES 4

typedef struct
{
  const InlayJob *job;
  gboolean translated;
  InlayGrainGroups *runs;
  guint64 *sheets_used;          /* of each row of stock */
  InlayMaterialIndex *materials; /* made when needed */
} Speaker;

/* `plan` may be NULL if only misfits are asked about. */
static Speaker
speaker_new (const InlayJob *job, const InlayPlan *plan, gboolean translated)
{
  Speaker speaker = { job, translated, inlay_grain_groups_new (job), NULL, NULL };

  if (plan == NULL)
    return speaker;
  speaker.sheets_used = g_new0 (guint64, job->stock->len + 1);
  for (guint i = 0; i < plan->sheets->len; i++)
    {
      const InlaySheet *sheet = inlay_plan_sheet (plan, i);

      /* An outdated plan may name rows that are gone. */
      speaker.sheets_used[MIN (sheet->stock, job->stock->len)] += sheet->count;
    }
  return speaker;
}

static void
speaker_clear (Speaker *speaker)
{
  inlay_grain_groups_free (speaker->runs);
  g_free (speaker->sheets_used);
  g_clear_pointer (&speaker->materials, inlay_material_index_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Speaker, speaker_clear)

static const char *
say (const Speaker *speaker, const char *text)
{
  return speaker->translated ? _ (text) : text;
}

static char *
say_length (const Speaker *speaker, InlayLength length)
{
  InlayUnit unit = speaker->job->unit;

  if (speaker->translated)
    return inlay_length_format_with_unit (length, unit);

  g_autofree char *number = inlay_length_format_exact (length, unit);

  return g_strconcat (number, " ", inlay_unit_name (unit), NULL);
}

/* Whether there is a place at this x. The defects are sorted by y. */
static gboolean
fits_at (const GArray *defects, const InlayRect *usable, InlayRect rect)
{
  for (guint i = 0; i < defects->len; i++)
    {
      InlayRect defect = inlay_aabb_to_rect (&g_array_index (defects, InlayAabb, i));

      if (inlay_rect_overlaps (&rect, &defect))
        rect.y = defect.y + defect.width;
    }
  return inlay_rect_contains (usable, &rect);
}

/* A piece that fits can be pushed left until it meets the trim or a defect. */
static gboolean
fits (const InlayStock *stock, InlayLength length, InlayLength width)
{
  InlayRect usable = inlay_stock_usable (stock);
  InlayRect rect = { usable.x, usable.y, length, width };

  if (!inlay_rect_contains (&usable, &rect))
    return FALSE;
  if (stock->defects->len == 0)
    return TRUE;

  g_autoptr (GArray) defects = g_array_new (FALSE, FALSE, sizeof (InlayAabb));

  for (guint i = 0; i < stock->defects->len; i++)
    {
      InlayAabb box = inlay_aabb_from_rect (g_array_index (stock->defects, InlayDefect, i).rect, 0);

      g_array_append_val (defects, box);
    }
  inlay_aabbs_sort ((InlayAabb *) defects->data, defects->len, INLAY_AXIS_Y);
  for (guint i = 0; !fits_at (defects, &usable, rect); i++)
    {
      if (i == defects->len)
        return FALSE;
      rect.x = g_array_index (defects, InlayAabb, i).high[INLAY_AXIS_X];
    }
  return TRUE;
}

/* A reason that is not translated goes into a file, where a name must stay as it is. */
static char *
say_name (const Speaker *speaker, const char *name)
{
  return speaker->translated ? inlay_isolate (name) : g_strdup (name);
}

static char *
say_key (const Speaker *speaker, InlayMaterialKey key)
{
  g_autofree char *thickness = say_length (speaker, key.thickness);

  if (key.thickness == 0)
    return g_strdup_printf (say (speaker, N_ ("“%s” without a thickness")), key.name);
  /* Translators: a material and its thickness. */
  return g_strdup_printf (say (speaker, N_ ("“%s” %s")), key.name, thickness);
}

/* Names the stock that differs from the piece only in spelling or thickness; NULL if none does. */
static char *
say_near_miss (Speaker *speaker, const InlayPiece *piece)
{
  if (speaker->materials == NULL)
    speaker->materials = inlay_material_index_new (speaker->job);

  const GPtrArray *variants = inlay_material_index_find (speaker->materials, piece->material);
  g_autoptr (GString) stocked = g_string_new (NULL);
  g_autofree char *wanted = say_key (speaker, inlay_piece_material_key (piece));

  for (guint i = 0; variants != NULL && i < variants->len; i++)
    {
      const InlayMaterialVariant *variant = variants->pdata[i];

      /* The variants of the stock come first. */
      if (variant->n_stock_rows == 0)
        break;
      if (variant->key->thickness == piece->thickness)
        return g_strdup_printf (
            say (speaker, N_ ("its material is spelled “%s”, but the stock’s is spelled “%s”")),
            piece->material, variant->key->name);
      if (i <= MAX_NEAR_MISSES)
        {
          g_autofree char *key = i < MAX_NEAR_MISSES ? say_key (speaker, *variant->key) : NULL;

          g_string_append_printf (stocked, "%s%s", i > 0 ? ", " : "", key != NULL ? key : "…");
        }
    }
  if (stocked->len == 0)
    return NULL;
  /* Translators: as in "no “Oak” 12 mm in stock, only “Oak” 18 mm". */
  return g_strdup_printf (say (speaker, N_ ("no %s in stock, only %s")), wanted, stocked->str);
}

static char *
say_no_material (Speaker *speaker, const InlayPiece *piece)
{
  char *near_miss = *piece->material != '\0' ? say_near_miss (speaker, piece) : NULL;

  if (near_miss != NULL)
    return near_miss;

  g_autofree char *thickness = say_length (speaker, piece->thickness);
  g_autofree char *material = say_name (speaker, piece->material);

  if (*piece->material != '\0' && piece->thickness > 0)
    /* Translators: a material and a thickness, as in "no Oak 12 mm in stock". */
    return g_strdup_printf (say (speaker, N_ ("no %s %s in stock")), material, thickness);
  if (*piece->material != '\0' || piece->thickness > 0)
    /* Translators: a material or a thickness. */
    return g_strdup_printf (say (speaker, N_ ("no %s in stock")),
                            piece->thickness > 0 ? thickness : material);
  if (speaker->job->stock->len == 0)
    return g_strdup (say (speaker, N_ ("there is no stock")));
  return g_strdup (say (speaker, N_ ("names no material or thickness, but all the stock does")));
}

/* By how much the piece overshoots the stock that comes nearest to holding it. */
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
say_excess (const Speaker *speaker, const Excess *excess)
{
  g_autofree char *length = say_length (speaker, excess->length);
  g_autofree char *width = say_length (speaker, excess->width);
  gboolean trim = excess->fits_untrimmed;

  if (excess->length == 0 && excess->width == 0)
    return g_strdup (say (speaker, N_ ("does not fit between the defects")));
  if (excess->width == 0)
    return g_strdup_printf (say (speaker, trim ? N_ ("%s too long once the sheet is trimmed")
                                               : N_ ("%s too long for the stock")),
                            length);
  if (excess->length == 0)
    return g_strdup_printf (say (speaker, trim ? N_ ("%s too wide once the sheet is trimmed")
                                               : N_ ("%s too wide for the stock")),
                            width);
  return g_strdup_printf (
      say (speaker, trim ? N_ ("%s too long and %s too wide once the sheet is trimmed")
                         : N_ ("%s too long and %s too wide for the stock")),
      length, width);
}

static char *
misfit (Speaker *speaker, const InlayPiece *piece)
{
  const InlayJob *job = speaker->job;
  Excess least = { .length = INLAY_ENDLESS };
  gboolean fits_turned = FALSE;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);

      if (!inlay_piece_suits (piece, stock))
        continue;
      if (fits (stock, piece->length, piece->width))
        return NULL;
      fits_turned = fits_turned || fits (stock, piece->width, piece->length);
      if (fits_turned && piece->rotate)
        return NULL;
      note_excess (&least, stock, piece, FALSE);
      if (piece->rotate)
        note_excess (&least, stock, piece, TRUE);
    }

  if (least.length == INLAY_ENDLESS)
    return say_no_material (speaker, piece);
  if (fits_turned)
    return g_strdup (say (speaker, N_ ("would fit if it could turn")));
  return say_excess (speaker, &least);
}

/* Whether the stock holds the piece, or the whole run of which it is part, in a way that can be
 * sawn. With a single stage, the first cuts must be the ones that part the run's pieces. */
static gboolean
holds_run (const Speaker *speaker, const InlayStock *stock, const InlayPiece *piece)
{
  const InlayCutting *cutting = &speaker->job->cutting;
  InlayPiece run = inlay_grain_groups_as_piece (speaker->runs, piece);
  gboolean any_direction = !cutting->guillotine || cutting->max_stages != 1
                           || inlay_grain_groups_count_rows (speaker->runs, piece) < 2;

  if (!inlay_piece_suits (piece, stock))
    return FALSE;
  if ((any_direction || inlay_cutting_may_start (cutting, INLAY_AXIS_X))
      && fits (stock, run.length, run.width))
    return TRUE;
  return run.rotate && (any_direction || inlay_cutting_may_start (cutting, INLAY_AXIS_Y))
         && fits (stock, run.width, run.length);
}

/* For a run that fits some stock by its size. Returns NULL if it can also be sawn there. */
static char *
say_too_few_stages (const Speaker *speaker, const InlayPiece *piece)
{
  for (guint row = 0; row < speaker->job->stock->len; row++)
    if (holds_run (speaker, inlay_job_stock (speaker->job, row), piece))
      return NULL;
  return g_strdup (say (speaker, N_ ("cutting it apart takes a second stage or first cuts in the "
                                     "other direction, and the saw’s settings allow neither")));
}

static char *
misfit_with_group (Speaker *speaker, const InlayPiece *piece)
{
  char *own = misfit (speaker, piece);

  if (own != NULL || *piece->group == '\0')
    return own;

  InlayPiece run = inlay_grain_groups_as_piece (speaker->runs, piece);
  g_autofree char *reason = misfit (speaker, &run);
  g_autofree char *group = say_name (speaker, piece->group);

  if (reason == NULL)
    reason = say_too_few_stages (speaker, piece);
  if (reason == NULL)
    return NULL;
  /* Translators: the name of a group, and a reason such as "10 mm too long for the stock". */
  return g_strdup_printf (say (speaker, N_ ("as part of the group “%s”: %s")), group, reason);
}

char *
inlay_piece_misfit (const InlayJob *job, const InlayPiece *piece)
{
  g_auto (Speaker) speaker = speaker_new (job, NULL, TRUE);

  return misfit_with_group (&speaker, piece);
}

static char *
lasting_reason (Speaker *speaker, guint row)
{
  const InlayJob *job = speaker->job;

  if (row >= job->pieces->len)
    return g_strdup ("");

  const InlayPiece *piece = inlay_job_piece (job, row);
  char *reason = misfit_with_group (speaker, piece);

  if (reason != NULL)
    return reason;
  if (job->goal == INLAY_GOAL_FILL)
    return g_strdup (say (speaker, piece->mass > job->max_mass ? N_ ("heavier than the mass limit")
                                                               : N_ ("not chosen")));
  return NULL;
}

/* Whether a sheet that could hold the piece is still to hand. */
static gboolean
stock_remains (const Speaker *speaker, const InlayPiece *piece)
{
  const InlayJob *job = speaker->job;

  for (guint row = 0; row < job->stock->len; row++)
    {
      const InlayStock *stock = inlay_job_stock (job, row);
      /* A roll goes on. */
      guint64 used = job->goal == INLAY_GOAL_SHORTEST_LENGTH ? 0 : speaker->sheets_used[row];

      if (used < inlay_stock_available (job, stock) && holds_run (speaker, stock, piece))
        return TRUE;
    }
  return FALSE;
}

static char *
give_reason (Speaker *speaker, guint row)
{
  char *lasting = lasting_reason (speaker, row);

  if (lasting != NULL)
    return lasting;

  const InlayPiece *piece = inlay_job_piece (speaker->job, row);

  return g_strdup (
      say (speaker, stock_remains (speaker, piece) ? N_ ("not placed yet") : N_ ("stock ran out")));
}

char *
inlay_unplaced_reason (const InlayJob *job, const InlayPlan *plan, guint row)
{
  g_auto (Speaker) speaker = speaker_new (job, plan, TRUE);

  return give_reason (&speaker, row);
}

GStrv
inlay_unplaced_reasons (const InlayJob *job, const InlayPlan *plan, gboolean translated)
{
  g_auto (Speaker) speaker = speaker_new (job, plan, translated);
  GStrv reasons = g_new0 (char *, plan->unplaced->len + 1);

  for (guint i = 0; i < plan->unplaced->len; i++)
    reasons[i] = give_reason (&speaker, g_array_index (plan->unplaced, InlayUnplaced, i).piece);
  return reasons;
}
