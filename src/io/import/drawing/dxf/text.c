#include "io/import/drawing/dxf/text.h"

#include <string.h>

#include "io/import/drawing/dxf/entities.h"

/* The lines of an MTEXT are this many heights apart. */
#define LINE_PITCH (5.0 / 3)

static char *
to_utf8 (const char *raw, const char *code_page)
{
  const char *digits = code_page + strcspn (code_page, "0123456789");
  g_autofree char *encoding = NULL;
  char *text;

  /* Files are UTF-8 since release 2007, and some older ones too, whatever their header says. */
  if (g_utf8_validate (raw, -1, NULL))
    return g_strdup (raw);
  encoding = *digits == '\0'
                 ? g_strdup ("CP1252")
                 : g_strconcat (g_str_has_prefix (digits, "8859") ? "ISO-" : "CP", digits, NULL);
  text = g_convert (raw, -1, "UTF-8", encoding, NULL, NULL, NULL);
  return text != NULL ? text : g_utf8_make_valid (raw, -1);
}

/* Returns the character of an escape such as \U+00E4, or 0 if none stands here. */
static gunichar
escaped_character (const char *at)
{
  gunichar c = 0;

  if (g_ascii_strncasecmp (at, "\\U+", 3) != 0)
    return 0;
  for (guint i = 3; i < 7; i++)
    {
      if (!g_ascii_isxdigit (at[i]))
        return 0;
      c = c << 4 | (gunichar) g_ascii_xdigit_value (at[i]);
    }
  return g_unichar_validate (c) ? c : 0xFFFD;
}

char *
inlay_dxf_decode (const char *raw, const char *code_page)
{
  g_autofree char *text = to_utf8 (raw, code_page);
  GString *decoded = g_string_new (NULL);

  for (const char *at = text; *at != '\0'; at++)
    if (escaped_character (at) != 0)
      {
        g_string_append_unichar (decoded, escaped_character (at));
        at += strlen ("U+0000");
      }
    else
      g_string_append_c (decoded, *at);
  return g_string_free (decoded, FALSE);
}

/* Appends what an MTEXT's backslash code shows, and returns what follows the code. */
static const char *
append_code (GString *plain, const char *code)
{
  const char *end = code + strcspn (code, ";");

  if (strchr ("ACFHQSTWcfp", *code) != NULL)
    {
      for (const char *at = code + 1; *code == 'S' && at < end; at++)
        g_string_append_c (plain, *at == '^' || *at == '#' ? '/' : *at);
      return *end != '\0' ? end + 1 : end;
    }
  if (*code == 'P' || *code == 'N')
    g_string_append_c (plain, '\n');
  else if (strchr ("LlOoKk", *code) == NULL)
    g_string_append_c (plain, *code == '~' ? ' ' : *code);
  return code + 1;
}

static char *
plain_text (const char *text, gboolean mtext)
{
  static const char codes[] = "cdp%uok";
  static const char *const signs[] = { "Ø", "°", "±", "%", "", "", "" };
  GString *plain = g_string_new (NULL);

  for (const char *at = text; *at != '\0';)
    {
      const char *code = at[0] == '%' && at[1] == '%' && at[2] != '\0'
                             ? strchr (codes, g_ascii_tolower (at[2]))
                             : NULL;

      if (code != NULL)
        {
          g_string_append (plain, signs[code - codes]);
          at += 3;
        }
      else if (at[0] == '^' && at[1] == ' ')
        {
          g_string_append_c (plain, '^');
          at += 2;
        }
      else if (mtext && at[0] == '\\' && at[1] != '\0')
        at = append_code (plain, at + 1);
      else if (mtext && (*at == '{' || *at == '}'))
        at++;
      else
        g_string_append_c (plain, *at++);
    }
  return g_string_free (plain, FALSE);
}

/* Draws one line, whose baseline is `drop` heights below the anchor. */
static void
draw_line (InlayPathPen *pen, const InlayDxfRecord *record, const char *text, InlayPoint anchor,
           double angle, double alignment, double drop)
{
  double height = inlay_dxf_number (record, 40, 1);
  InlayPoint along = { height * cos (angle), height * sin (angle) }, up = { -along.y, along.x };

  inlay_path_pen_text (pen, text, (InlayPoint){ anchor.x - drop * up.x, anchor.y - drop * up.y },
                       along, up, alignment);
}

static void
draw_single (InlayPathPen *pen, const InlayDxfRecord *record, const char *text)
{
  int across = inlay_dxf_integer (record, 72, 0);
  int down = inlay_dxf_integer (record, inlay_dxf_is (record, "TEXT") ? 73 : 74, 0);
  gboolean stretched = across == 3 || across == 5;
  gboolean aligned =
      !stretched && (across != 0 || down != 0) && !isnan (inlay_dxf_number (record, 11, NAN));
  double alignment = across == 2 ? 1 : across == 0 ? 0 : 0.5;
  double drop = down == 3 ? 1 : down == 2 || across == 4 ? 0.5 : 0;

  inlay_dxf_enter_plane (pen, record, inlay_dxf_number (record, 30, 0));
  draw_line (pen, record, text, inlay_dxf_point (record, aligned ? 11 : 10),
             inlay_dxf_number (record, 50, 0) * G_PI / 180, aligned ? alignment : 0,
             aligned ? drop : 0);
}

static void
draw_paragraphs (InlayPathPen *pen, const InlayDxfRecord *record, const char *text)
{
  /* The line count is limited so that a file of line breaks takes little memory. */
  g_auto (GStrv) lines = g_strsplit (text, "\n", 1000);
  int attachment = CLAMP (inlay_dxf_integer (record, 71, 1), 1, 9) - 1, row = attachment / 3;
  InlayPoint direction = inlay_dxf_point (record, 11);
  double angle = direction.x != 0 || direction.y != 0
                     ? atan2 (direction.y, direction.x)
                     : inlay_dxf_number (record, 50, 0) * G_PI / 180;
  double first_drop = 1 - row * (1 + LINE_PITCH * (g_strv_length (lines) - 1.0)) / 2;

  for (guint i = 0; lines[i] != NULL; i++)
    draw_line (pen, record, lines[i], inlay_dxf_point (record, 10), angle, attachment % 3 / 2.0,
               first_drop + i * LINE_PITCH);
}

gboolean
inlay_dxf_draw_text (InlayPathPen *pen, const InlayDxfRecord *record, const char *code_page)
{
  gboolean mtext = inlay_dxf_is (record, "MTEXT"), attribute = inlay_dxf_is (record, "ATTRIB");
  g_autoptr (GString) raw = NULL;
  g_autofree char *decoded = NULL, *text = NULL;

  if (!mtext && !attribute && !inlay_dxf_is (record, "TEXT"))
    return FALSE;
  raw = g_string_new (NULL);
  for (guint i = 1; mtext && i < record->n_groups; i++)
    if (record->groups[i].code == 3)
      g_string_append (raw, record->groups[i].text);
  g_string_append (raw, inlay_dxf_text (record, 1));
  inlay_path_pen_spend (pen, 4 * (gint64) raw->len);
  decoded = inlay_dxf_decode (raw->str, code_page);
  text = plain_text (decoded, mtext);
  if (mtext)
    draw_paragraphs (pen, record, text);
  else if (!attribute || !(inlay_dxf_integer (record, 70, 0) & 1))
    draw_single (pen, record, text);
  return TRUE;
}
