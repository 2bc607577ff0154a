#include "model/check/job-warnings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/length-format.h"
#include "model/material/grain-groups.h"
#include "model/material/index.h"

/* The finest band saw takes about half a millimetre. Knives and lasers take less. */
#define MIN_SAW_KERF (INLAY_MILLIMETRE / 2)
/* A half-inch router bit is the widest tool that makes through-cuts. */
#define MAX_SAW_KERF (13 * INLAY_MILLIMETRE)
/* With free cuts or on a roll, the kerf may also include a gap between the pieces. */
#define MAX_FREE_KERF (26 * INLAY_MILLIMETRE)
/* A number is suggested in another unit only if it then is the kerf of a common blade. */
#define MIN_COMMON_KERF INLAY_MILLIMETRE
#define MAX_COMMON_KERF (7 * INLAY_MILLIMETRE)
/* This many warnings of one kind, or thicknesses in one warning, are enough to show the pattern. */
#define MAX_LISTED 5

/* Returns the kerf's number in the unit that makes it a common one, or NULL if no unit does. */
static char *
suggest_kerf (const InlayJob *job)
{
  static const InlayUnit units[] = { INLAY_UNIT_MM, INLAY_UNIT_IN };
  double number = (double) job->cutting.kerf / (double) inlay_unit_size (job->unit);

  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    {
      double kerf = number * (double) inlay_unit_size (units[i]);

      if (kerf >= MIN_COMMON_KERF && kerf <= MAX_COMMON_KERF)
        return inlay_length_format_with_unit (llround (kerf), units[i]);
    }
  return NULL;
}

static void
check_kerf (const InlayJob *job, GPtrArray *warnings)
{
  InlayLength kerf = job->cutting.kerf;
  gboolean is_sawn = job->cutting.guillotine && job->goal != INLAY_GOAL_SHORTEST_LENGTH;
  gboolean too_wide = kerf > (is_sawn ? MAX_SAW_KERF : MAX_FREE_KERF);

  if (!too_wide && !(is_sawn && kerf > 0 && kerf < MIN_SAW_KERF))
    return;

  g_autofree char *given = inlay_length_format_with_unit (kerf, job->unit);
  g_autofree char *meant = suggest_kerf (job);
  g_autofree char *fault = g_strdup_printf (too_wide ? _ ("A kerf of %s is unusually wide.")
                                                     : _ ("A kerf of %s is too thin for a saw."),
                                            given);
  g_autofree char *advice = meant != NULL ? g_strdup_printf (_ ("Did you mean %s?"), meant)
                                          : g_strdup (_ ("Check its unit."));

  g_ptr_array_add (warnings, g_strjoin (" ", fault, advice, NULL));
}

static void
check_spellings (const GPtrArray *variants, GPtrArray *warnings)
{
  const char *first = NULL;

  for (guint i = 0; i < variants->len; i++)
    {
      const InlayMaterialVariant *variant = variants->pdata[i];
      const char *name = variant->key->name;

      if (variant->n_piece_rows == 0)
        continue;
      if (first == NULL)
        first = name;
      if (!g_str_equal (first, name))
        {
          g_ptr_array_add (warnings,
                           g_strdup_printf (_ ("“%s” and “%s” count as two materials, and never "
                                               "share a sheet. Spell them alike if they are one."),
                                            first, name));
          return;
        }
    }
}

static char *
join_lengths (const GArray *lengths, InlayUnit unit)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (lengths->len, MAX_LISTED); i++)
    {
      g_autofree char *length =
          inlay_length_format_with_unit (g_array_index (lengths, InlayLength, i), unit);

      g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", length);
    }
  if (lengths->len > MAX_LISTED)
    g_string_append (text, ", …");
  return g_string_free (text, FALSE);
}

/* Returns whether it has added a warning about the rows of this key, which has no thickness. */
static gboolean
check_thickness (const InlayJob *job, const GPtrArray *variants, InlayMaterialKey key,
                 GPtrArray *warnings)
{
  g_autoptr (GArray) thicknesses = inlay_material_list_thicknesses (variants, key);
  const char *name = key.name;

  if (thicknesses->len < 2)
    return FALSE;

  g_autofree char *choice = join_lengths (thicknesses, job->unit);

  if (*name == '\0')
    g_ptr_array_add (warnings, g_strdup_printf (_ ("The thickness is missing in some rows, and the "
                                                   "others have several (%s). Fill it in."),
                                                choice));
  else
    g_ptr_array_add (warnings,
                     g_strdup_printf (_ ("The thickness is missing in some rows of “%s”, and the "
                                         "others have several (%s). Fill it in."),
                                      name, choice));
  return TRUE;
}

static void
check_thicknesses (const InlayJob *job, const GPtrArray *variants, GPtrArray *warnings)
{
  guint n_piece_rows = 0;

  for (guint i = 0; i < variants->len; i++)
    n_piece_rows += ((const InlayMaterialVariant *) variants->pdata[i])->n_piece_rows;
  for (guint i = variants->len; n_piece_rows > 0 && i-- > 0;)
    {
      const InlayMaterialVariant *variant = variants->pdata[i];

      if (variant->key->thickness == 0 && check_thickness (job, variants, *variant->key, warnings))
        return;
    }
}

static void
check_materials (const InlayJob *job, GPtrArray *warnings)
{
  g_autoptr (InlayMaterialIndex) index = inlay_material_index_new (job);

  for (guint i = 0; i < index->materials->len; i++)
    {
      check_spellings (index->materials->pdata[i], warnings);
      check_thicknesses (job, index->materials->pdata[i], warnings);
    }
}

static void
check_groups (const InlayJob *job, GPtrArray *warnings)
{
  g_autoptr (InlayGrainGroups) groups = inlay_grain_groups_new (job);

  for (guint row = 0; row < job->pieces->len; row++)
    {
      const InlayPiece *piece = inlay_job_piece (job, row);

      if (inlay_piece_wanted (piece) > 0 && inlay_grain_groups_count_rows (groups, piece) == 1)
        g_ptr_array_add (
            warnings,
            g_strdup_printf (_ ("The group “%s” has no effect on row %u, its only row of that "
                                "material. To cut pieces end to end, give each a row of its own."),
                             piece->group, row + 1));
    }
}

/* Keeps the first few of the warnings from `first` on, and counts the rest. */
static void
shorten (GPtrArray *warnings, guint first)
{
  if (warnings->len <= first + MAX_LISTED)
    return;

  guint n_more = warnings->len - first - MAX_LISTED;

  g_ptr_array_remove_range (warnings, first + MAX_LISTED, n_more);
  g_ptr_array_add (warnings, g_strdup_printf (ngettext ("There is %u more such warning.",
                                                        "There are %u more such warnings.", n_more),
                                              n_more));
}

GStrv
inlay_job_list_warnings (const InlayJob *job)
{
  static void (*const checks[]) (const InlayJob *job, GPtrArray *warnings) = {
    check_kerf,
    check_materials,
    check_groups,
  };
  GPtrArray *warnings = g_ptr_array_new_with_free_func (g_free);

  for (gsize i = 0; inlay_job_has_pieces (job) && i < G_N_ELEMENTS (checks); i++)
    {
      guint first = warnings->len;

      checks[i](job, warnings);
      shorten (warnings, first);
    }
  g_ptr_array_add (warnings, NULL);
  return (GStrv) g_ptr_array_free (warnings, FALSE);
}
