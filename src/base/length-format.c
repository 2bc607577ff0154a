#include "base/length-format.h"

#include <langinfo.h>

/* The finest mark on a tape measure. */
#define TAPE_DIVISIONS 64
/* Inches with up to five decimals were typed so, and are shown so. */
#define SHORT_DECIMAL_STEP (INLAY_INCH / 100000)
/* Enough to tell any two nanometres apart, even in metres. */
#define MAX_DECIMALS 9

char *
inlay_length_format_exact (InlayLength length, InlayUnit unit)
{
  const char *sign = length < 0 ? "-" : "";
  InlayLength size = inlay_unit_size (unit);
  InlayLength whole = ABS (length) / size;
  InlayLength rest = ABS (length) % size;
  gint64 scale = 1;

  if (rest == 0)
    return g_strdup_printf ("%" G_GINT64_FORMAT, length / size);

  for (int decimals = 1;; decimals++)
    {
      scale *= 10;

      gint64 digits = (rest * scale + size / 2) / size;
      /* A decimal halfway between two nanometres could be read back as either. */
      gboolean nearest = 2 * ABS (digits * size - rest * scale) < scale;

      if (nearest || decimals == MAX_DECIMALS)
        return g_strdup_printf ("%s%" G_GINT64_FORMAT ".%0*" G_GINT64_FORMAT, sign, whole, decimals,
                                digits);
    }
}

/* Takes over a number with a decimal point. */
static char *
localise (char *number)
{
  GString *text = g_string_new (number);

  g_free (number);
  g_string_replace (text, ".", nl_langinfo (RADIXCHAR), 1);
  return g_string_free (text, FALSE);
}

static char *
format_fraction (InlayLength length)
{
  const InlayLength step = INLAY_INCH / TAPE_DIVISIONS;
  gint64 steps = (ABS (length) + step / 2) / step;
  gint64 whole = steps / TAPE_DIVISIONS;
  guint numerator = steps % TAPE_DIVISIONS;
  guint denominator = TAPE_DIVISIONS;
  GString *text = g_string_new (length % step == 0 ? "" : "≈");

  if (length < 0)
    g_string_append_c (text, '-');
  if (whole > 0 || numerator == 0)
    g_string_append_printf (text, "%" G_GINT64_FORMAT, whole);
  if (numerator > 0)
    {
      for (; numerator % 2 == 0; numerator /= 2)
        denominator /= 2;
      g_string_append_printf (text, "%s%u/%u", whole > 0 ? " " : "", numerator, denominator);
    }
  return g_string_free (text, FALSE);
}

char *
inlay_length_format (InlayLength length, InlayUnit unit)
{
  const InlayLength step = INLAY_INCH / TAPE_DIVISIONS;
  gboolean decimal = length % SHORT_DECIMAL_STEP == 0 || ABS (length) < step / 2;

  if (unit == INLAY_UNIT_IN && (length % step == 0 || !decimal))
    return format_fraction (length);
  return localise (inlay_length_format_exact (length, unit));
}

char *
inlay_length_format_with_unit (InlayLength length, InlayUnit unit)
{
  g_autofree char *number = inlay_length_format (length, unit);

  if (unit == INLAY_UNIT_IN)
    return g_strconcat (number, "″", NULL);
  return g_strconcat (number, " ", inlay_unit_name (unit), NULL);
}

char *
inlay_size_format (InlayLength length, InlayLength width, InlayUnit unit)
{
  g_autofree char *along = inlay_length_format (length, unit);
  g_autofree char *across = inlay_length_format (width, unit);

  return g_strconcat (along, " × ", across, NULL);
}

char *
inlay_number_format (double number, int decimals)
{
  char *text = g_strdup_printf ("%.*f", decimals, number);
  char *radix = strstr (text, nl_langinfo (RADIXCHAR));

  if (radix != NULL)
    {
      char *end = text + strlen (text);

      while (end[-1] == '0')
        end--;
      *(g_ascii_isdigit (end[-1]) ? end : radix) = '\0';
    }
  if (g_str_equal (text, "-0"))
    memmove (text, text + 1, strlen (text));
  return text;
}
