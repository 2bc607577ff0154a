#include "app/sidebar/lists/piece-angles.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <math.h>

#include "base/error.h"
#include "base/length-format.h"
#include "base/maxima.h"
#include "model/material/grain.h"

#define DEGREE "°"
#define HALF_TURN 180
#define FULL_TURN 360
/* No machine turns a piece more finely than this many decimals of a degree. */
#define ANGLE_DECIMALS 6

/* Translators: the angles by which a piece may be turned: only 0° and 180°, so that its grain stays
 * in line; the four quarter turns; and any angle at all. */
#define GRAIN C_ ("angles", "grain")
#define QUARTER_TURNS C_ ("angles", "quarter turns")
#define ANY C_ ("angles", "any")

static void
clear_angles (InlayPiece *piece)
{
  g_clear_pointer (&piece->angles, g_array_unref);
  piece->any_angle = FALSE;
}

static gboolean
keeps_grain (const InlayPiece *piece)
{
  if (piece->any_angle || piece->angles == NULL)
    return !piece->any_angle && !piece->rotate;

  for (guint i = 0; i < piece->angles->len; i++)
    if (fmod (g_array_index (piece->angles, double, i), HALF_TURN) != 0)
      return FALSE;
  return TRUE;
}

void
inlay_piece_read_grain (const InlayField *field, const InlayJob *job, gconstpointer row,
                        InlayValue *value)
{
  value->flag = keeps_grain (row);
}

static void
set_grain (const InlayJob *job, InlayPiece *piece, gboolean grained)
{
  clear_angles (piece);
  piece->rotate = !grained;
  piece->follows_material = grained == inlay_material_is_grained (job, piece->material);
}

gboolean
inlay_piece_write_grain (const InlayField *field, const InlayJob *job, gpointer row,
                         const InlayValue *value, GError **error)
{
  set_grain (job, row, value->flag);
  return TRUE;
}

void
inlay_piece_follow_material (const InlayJob *job, InlayPiece *piece)
{
  set_grain (job, piece, inlay_material_is_grained (job, piece->material));
}

void
inlay_suggest_angles (const InlayJob *job, GArray *values)
{
  inlay_field_offer (values, GRAIN, 0);
  inlay_field_offer (values, QUARTER_TURNS, 0);
  inlay_field_offer (values, ANY, 0);
}

void
inlay_piece_read_angles (const InlayField *field, const InlayJob *job, gconstpointer row,
                         InlayValue *value)
{
  const InlayPiece *piece = row;

  if (piece->any_angle || piece->angles == NULL)
    {
      value->text = piece->any_angle ? ANY : (piece->rotate ? QUARTER_TURNS : GRAIN);
      return;
    }

  g_autoptr (GString) list = g_string_new (NULL);

  for (guint i = 0; i < piece->angles->len; i++)
    {
      g_autofree char *number =
          inlay_number_format (g_array_index (piece->angles, double, i), ANGLE_DECIMALS);

      g_string_append_printf (list, "%s%s" DEGREE, i > 0 ? " " : "", number);
    }
  /* A value borrows its text, and a job has few lists that differ. */
  value->text = g_intern_string (list->str);
}

/* A comma separates angles, except in a word such as "22,5°" where it is the decimal sign. Returns
 * the text with spaces between the numbers, or NULL if a comma could be either. */
static char *
separate_angles (const char *text, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text, " ;", -1);
  const gboolean has_decimal_comma = *localeconv ()->decimal_point == ',';

  for (char **word = words; *word != NULL; word++)
    {
      const gboolean may_be_decimal =
          g_regex_match_simple ("^-?\\d+,\\d+(" DEGREE ")?,?$", *word, 0, 0);

      if (has_decimal_comma && may_be_decimal && strstr (*word, DEGREE) == NULL)
        {
          inlay_fail (error, INLAY_ERROR_INPUT,
                      _ ("“%s” could be one angle or two. Put ° after each angle"), *word);
          return NULL;
        }
      if (has_decimal_comma && may_be_decimal)
        *strchr (*word, ',') = '.';
    }

  g_autofree char *joined = g_strjoinv (" ", words);
  GString *spaced = g_string_new (g_strdelimit (joined, ",", ' '));

  g_string_replace (spaced, DEGREE, " ", 0);
  return g_string_free (spaced, FALSE);
}

static void
add_once (GArray *angles, double angle)
{
  for (guint i = 0; i < angles->len; i++)
    if (g_array_index (angles, double, i) == angle)
      return;
  g_array_append_val (angles, angle);
}

static GArray *
parse_angles (const char *text, GError **error)
{
  g_autofree char *spaced = separate_angles (text, error);

  if (spaced == NULL)
    return NULL;

  g_auto (GStrv) numbers = g_strsplit (spaced, " ", -1);
  g_autoptr (GArray) angles = g_array_new (FALSE, FALSE, sizeof (double));
  gboolean good = spaced[strspn (spaced, "0123456789.- ")] == '\0';

  for (char **number = numbers; good && *number != NULL; number++)
    {
      char *end;
      const double angle = g_ascii_strtod (*number, &end);

      good = *end == '\0' && fabs (angle) <= FULL_TURN && angles->len <= INLAY_MAX_ANGLES;
      if (**number != '\0')
        add_once (angles, fmod (angle < 0 ? angle + FULL_TURN : fabs (angle), FULL_TURN));
    }
  if (angles->len > INLAY_MAX_ANGLES)
    inlay_fail (error, INLAY_ERROR_LIMIT, _ ("A piece can have at most %d angles"),
                INLAY_MAX_ANGLES);
  else if (!good || angles->len == 0)
    inlay_fail (error, INLAY_ERROR_INPUT,
                _ ("Type “%s”, “%s”, “%s”, or degrees up to 360 such as “0 45 90”"), GRAIN,
                QUARTER_TURNS, ANY);
  else
    return g_steal_pointer (&angles);
  return NULL;
}

gboolean
inlay_piece_write_angles (const InlayField *field, const InlayJob *job, gpointer row,
                          const InlayValue *value, GError **error)
{
  InlayPiece *piece = row;
  const char *text = value->text;

  if (*text == '\0')
    inlay_piece_follow_material (job, piece);
  else if (g_str_equal (text, GRAIN) || g_str_equal (text, QUARTER_TURNS))
    set_grain (job, piece, g_str_equal (text, GRAIN));
  else
    {
      const gboolean any = g_str_equal (text, ANY);
      GArray *angles = any ? NULL : parse_angles (text, error);

      if (!any && angles == NULL)
        return FALSE;
      clear_angles (piece);
      piece->angles = angles;
      piece->any_angle = any;
      piece->rotate = !keeps_grain (piece);
      piece->follows_material = FALSE;
    }
  return TRUE;
}
