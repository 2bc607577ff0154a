/* This file turns typed text into a field's value. */

#include <glib/gi18n.h>
#include <math.h>

#include "app/grid/model/field.h"
#include "base/error.h"
#include "base/length-format.h"
#include "base/length-parse.h"
#include "base/maxima.h"

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, INLAY_ERROR, INLAY_ERROR_INPUT, message);
  return FALSE;
}

static gboolean
same_letters (const char *a, const char *b)
{
  g_autofree char *folded_a = g_utf8_casefold (a, -1);
  g_autofree char *folded_b = g_utf8_casefold (b, -1);

  return g_str_equal (folded_a, folded_b);
}

static gboolean
parse_length (InlayFieldType type, const char *text, InlayUnit unit, InlayLength *length,
              GError **error)
{
  if (!inlay_length_parse (text, unit, length, error))
    return FALSE;

  if (type == INLAY_FIELD_SIZE && *length <= 0)
    return refuse (error, _ ("A size must be more than zero"));
  if (type == INLAY_FIELD_SIZE && *length < INLAY_MIN_SIZE)
    {
      g_autofree char *least = inlay_length_format_with_unit (INLAY_MIN_SIZE, INLAY_UNIT_MM);

      g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT, _ ("A size must be at least %s"), least);
      return FALSE;
    }
  if (type == INLAY_FIELD_LENGTH && *length < 0)
    return refuse (error, _ ("This length cannot be less than zero"));
  return TRUE;
}

/* The length parser does the sums, so that "4*2" is a quantity too. It would take units as well. */
static gboolean
parse_count (const InlayField *field, const char *text, guint *count, GError **error)
{
  InlayLength length;

  if (text[strspn (text, "0123456789+-*() ")] != '\0'
      || !inlay_length_parse (text, INLAY_UNIT_MM, &length, NULL)
      || length < field->min * INLAY_MILLIMETRE || length > field->max * INLAY_MILLIMETRE)
    {
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_INPUT,
                   _ ("“%s” is not a whole number from %u to %u"), text, field->min, field->max);
      return FALSE;
    }
  *count = length / INLAY_MILLIMETRE;
  return TRUE;
}

static gboolean
parse_amount (const char *text, double *amount, GError **error)
{
  g_autofree char *plain = g_strdelimit (g_strdup (text), ",", '.');
  char *end;

  *amount = g_ascii_strtod (plain, &end);
  if (plain[strspn (plain, "0123456789.")] != '\0' || *end != '\0')
    {
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_INPUT,
                   _ ("“%s” is not a plain number of zero or more"), text);
      return FALSE;
    }
  return *amount <= INLAY_MAX_AMOUNT || refuse (error, _ ("This number is too large"));
}

static gboolean
is_one_of (const char *text, const char *translated, const char *const *words)
{
  g_autofree char *folded = g_utf8_casefold (text, -1);
  g_autofree char *initial = g_utf8_substring (translated, 0, 1);

  return same_letters (text, translated) || same_letters (text, initial)
         || g_strv_contains (words, folded);
}

static gboolean
parse_flag (const char *text, gboolean *flag, GError **error)
{
  static const char *const ticked[] = { "1", "x", "y", "yes", "true", "✓", NULL };
  static const char *const unticked[] = { "", "0", "-", "n", "no", "false", NULL };

  *flag = is_one_of (text, _ ("yes"), ticked);
  if (*flag || is_one_of (text, _ ("no"), unticked))
    return TRUE;

  g_set_error (error, INLAY_ERROR, INLAY_ERROR_INPUT, _ ("“%s” is neither yes nor no"), text);
  return FALSE;
}

/* Returns the known value of that name. An exact spelling is preferred to one in another case, and
 * a value without a thickness to one with. */
static const InlayValue *
find_known (GArray *known, const char *name)
{
  const InlayValue *exact = NULL, *similar = NULL;

  for (guint i = 0; known != NULL && i < known->len; i++)
    {
      const InlayValue *value = &g_array_index (known, InlayValue, i);

      if (g_str_equal (value->text, name) && (exact == NULL || value->length == 0))
        exact = value;
      if (similar == NULL && same_letters (value->text, name))
        similar = value;
    }
  return exact != NULL ? exact : similar;
}

/* Cuts the thickness off the end of `text`. A known name may have a colon of its own. */
static gboolean
parse_layer (char *text, GArray *known, InlayUnit unit, InlayLength *thickness, GError **error)
{
  char *colon = strrchr (text, ':');

  *thickness = INLAY_FIELD_UNSET;
  if (colon == NULL || find_known (known, text) != NULL)
    return TRUE;

  *colon = '\0';
  g_strchomp (text);
  return parse_length (INLAY_FIELD_LENGTH, g_strchug (colon + 1), unit, thickness, error);
}

static gboolean
parse_value (const InlayField *field, const InlayJob *job, GArray *known, char *text,
             InlayValue *value, GError **error)
{
  if (inlay_field_is_name (field))
    {
      const InlayValue *match;

      if (field->type == INLAY_FIELD_LAYER
          && !parse_layer (text, known, job->unit, &value->length, error))
        return FALSE;

      match = find_known (known, text);
      value->text = match != NULL ? match->text : text;
      if (match != NULL && field->takes_known_thickness && value->length == INLAY_FIELD_UNSET)
        value->length = match->length;
      return TRUE;
    }
  if (field->type == INLAY_FIELD_FLAG)
    return parse_flag (text, &value->flag, error);

  if (*text == '\0')
    {
      if (field->type == INLAY_FIELD_COUNT)
        value->count = field->unset;
      value->amount = field->unset;
      return TRUE;
    }
  if (field->type == INLAY_FIELD_COUNT)
    return parse_count (field, text, &value->count, error);
  if (field->type == INLAY_FIELD_AMOUNT)
    return parse_amount (text, &value->amount, error);
  return parse_length (field->type, text, job->unit, &value->length, error);
}

gboolean
inlay_field_parse (const InlayField *field, const InlayJob *job, GArray *known, gpointer row,
                   const char *text, GError **error)
{
  g_autofree char *stripped = g_strstrip (g_strdup (text));
  InlayValue value = { .text = "" };

  g_return_val_if_fail (field->type != INLAY_FIELD_CHOICE, FALSE);

  if (*stripped == '\0' && inlay_field_is_required (field, job, row))
    return refuse (error, _ ("This cannot be left empty"));
  return parse_value (field, job, known, stripped, &value, error)
         && inlay_field_write (field, job, row, &value, error);
}

GStrv
inlay_field_split_size (const InlayField *field, const InlayJob *job, const char *text)
{
  InlayLength sides[INLAY_MAX_SIDES];

  if (field->second_side == NULL
      || inlay_size_parse (text, inlay_unit_size (job->unit), sides, NULL) != 2 || sides[0] <= 0
      || sides[1] <= 0)
    return NULL;

  GStrv texts = g_new0 (char *, 3);

  for (int i = 0; i < 2; i++)
    texts[i] = inlay_field_to_text (field, job, &(InlayValue){ .text = "", .length = sides[i] });
  return texts;
}
