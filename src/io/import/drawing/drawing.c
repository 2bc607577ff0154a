#include "io/import/drawing/drawing.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"
#include "base/length.h"
#include "io/import/drawing/dxf/dxf-read.h"
#include "io/import/drawing/dxf/groups.h"
#include "io/import/drawing/maxima.h"
#include "io/import/drawing/svg/svg-read.h"
#include "io/read-file.h"

/* This is room for the comments and declarations that come before the drawing. */
#define SNIFF_BYTES 16384

static const struct
{
  const char *name;
  double size;
} units[] = {
  { "mm", INLAY_MILLIMETRE },  { "cm", 10 * INLAY_MILLIMETRE }, { "m", INLAY_METRE },
  { "in", INLAY_INCH },        { "ft", 12 * INLAY_INCH },       { "pt", INLAY_INCH / 72.0 },
  { "px", INLAY_INCH / 96.0 }, { "px90", INLAY_INCH / 90.0 },
};

const char *
inlay_drawing_unit_name (guint index)
{
  return index < G_N_ELEMENTS (units) ? units[index].name : NULL;
}

double
inlay_drawing_unit_size (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_ascii_strcasecmp (name, units[i].name) == 0)
      return units[i].size;
  return 0;
}

const char *
inlay_drawing_nearest_unit (const InlayDrawing *drawing)
{
  guint nearest = 0;

  for (guint i = 1; i < G_N_ELEMENTS (units); i++)
    if (fabs (units[i].size - drawing->unit_size) < fabs (units[nearest].size - drawing->unit_size))
      nearest = i;
  return units[nearest].name;
}

gboolean
inlay_drawing_has_suffix (const char *name)
{
  const char *dot = strrchr (name, '.');

  return dot != NULL
         && (g_ascii_strcasecmp (dot, ".svg") == 0 || g_ascii_strcasecmp (dot, ".dxf") == 0
             || g_ascii_strcasecmp (dot, ".svgz") == 0 || g_ascii_strcasecmp (dot, ".dwg") == 0);
}

/* Returns the first bytes without those outside ASCII, so that UTF-16 reads like UTF-8. */
static char *
read_head (GBytes *bytes)
{
  gsize size;
  const guchar *data = g_bytes_get_data (bytes, &size);
  GString *head = g_string_new (NULL);

  for (gsize i = 0; i < MIN (size, SNIFF_BYTES); i++)
    if (data[i] != 0 && data[i] < 0x80)
      g_string_append_c (head, (char) data[i]);
  return g_strchug (g_string_free (head, FALSE));
}

static gboolean
is_dxf (const char *head)
{
  return g_str_has_prefix (head, INLAY_DXF_BINARY_MARK)
         || g_regex_match_simple ("^(999[ \t]*\\R.*\\R\\s*)*+0+\\s+SECTION\\s", head,
                                  G_REGEX_NEWLINE_ANYCRLF, 0);
}

static gboolean
is_dwg (const char *head)
{
  return g_regex_match_simple ("^AC10\\d\\d[\\x01-\\x08]", head, 0, 0);
}

gboolean
inlay_drawing_sniff (GBytes *bytes)
{
  g_autofree char *head = read_head (bytes);

  return is_dxf (head) || is_dwg (head)
         || (*head == '<' && g_regex_match_simple ("<(\\w+:|!DOCTYPE )?svg[\\s>]", head, 0, 0));
}

static void
clear_path (gpointer data)
{
  g_array_unref (((InlayDrawingPath *) data)->mark.vertices);
}

static InlayDrawing *
drawing_new (const char *name)
{
  InlayDrawing *drawing = g_new0 (InlayDrawing, 1);

  drawing->name = g_utf8_make_valid (name, -1);
  drawing->paths = g_array_new (FALSE, FALSE, sizeof (InlayDrawingPath));
  g_array_set_clear_func (drawing->paths, clear_path);
  drawing->styles = g_array_new (FALSE, FALSE, sizeof (InlayDrawingStyle));
  drawing->notices = g_ptr_array_new_with_free_func (g_free);
  drawing->doubts = g_ptr_array_new_with_free_func (g_free);
  drawing->strings = g_string_chunk_new (4096);
  return drawing;
}

void
inlay_drawing_free (InlayDrawing *drawing)
{
  g_free (drawing->name);
  g_array_unref (drawing->paths);
  g_array_unref (drawing->styles);
  g_ptr_array_unref (drawing->notices);
  g_ptr_array_unref (drawing->doubts);
  g_string_chunk_free (drawing->strings);
  g_free (drawing);
}

static gboolean
read_any (InlayDrawing *drawing, GBytes *bytes, GError **error)
{
  g_autofree char *head = read_head (bytes);

  if (g_bytes_get_size (bytes) > (gsize) INLAY_MAX_DRAWING_MEGABYTES * 1000000)
    return inlay_fail (error, INLAY_ERROR_LIMIT,
                       _ ("the drawing is larger than the limit of %u MB"),
                       INLAY_MAX_DRAWING_MEGABYTES);
  if (g_bytes_get_size (bytes) == 0)
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("the file is empty"));
  if (g_bytes_get_size (bytes) > 2 && memcmp (g_bytes_get_data (bytes, NULL), "\x1F\x8B", 2) == 0)
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("a compressed drawing cannot be read; save it as plain SVG"));
  if (is_dxf (head))
    return inlay_dxf_read (drawing, bytes, error);
  if (*head == '<')
    return inlay_svg_read (drawing, bytes, error);
  if (g_str_has_prefix (head, "AC10"))
    return inlay_fail (error, INLAY_ERROR_INPUT, _ ("DWG files cannot be read; save it as DXF"));
  return inlay_fail (error, INLAY_ERROR_INPUT, _ ("this is neither an SVG nor a DXF drawing"));
}

InlayDrawing *
inlay_drawing_parse (GBytes *bytes, const char *name, const char *unit, GError **error)
{
  g_autoptr (InlayDrawing) drawing = drawing_new (name);

  if (unit != NULL)
    {
      drawing->unit_size = inlay_drawing_unit_size (unit);
      drawing->unit_source = INLAY_DRAWING_UNIT_CHOSEN;
      if (drawing->unit_size == 0)
        {
          inlay_fail (error, INLAY_ERROR_SETTING,
                      _ ("“%s” is no unit of a drawing; use mm, cm, m, in, ft, pt, px or px90"),
                      unit);
          return NULL;
        }
    }
  return read_any (drawing, bytes, error) ? g_steal_pointer (&drawing) : NULL;
}

InlayDrawing *
inlay_drawing_load (GFile *file, const char *unit, GError **error)
{
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_MAX_DRAWING_MEGABYTES, error);
  g_autofree char *name = g_file_get_basename (file);
  InlayDrawing *drawing;

  if (bytes == NULL)
    return NULL;
  drawing = inlay_drawing_parse (bytes, name != NULL ? name : "", unit, error);
  if (drawing == NULL)
    inlay_fail_in_file (error, file);
  return drawing;
}
