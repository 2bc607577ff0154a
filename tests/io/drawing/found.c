#include "io/drawing/found.h"

#include <string.h>

#include "geometry/distance.h"

#define MM 1e6

typedef struct
{
  const DrawingCase *expected;
  char *(*expand) (const char *);
} Test;

static void
assert_sound (const GArray *rows)
{
  for (guint i = 0; i < rows->len; i++)
    {
      const InlayFoundPart *part = &g_array_index (rows, InlayFoundPart, i);
      InlayBounds box = inlay_shape_bounds (part->shape);

      g_assert_cmpuint (part->quantity, >, 0);
      g_assert_true (*part->name != '\0' && g_utf8_validate (part->name, -1, NULL));
      g_assert_cmpfloat (inlay_shape_area (part->shape), >, 0);
      g_assert_cmpfloat (hypot (box.low.x, box.low.y), <, 0.01 * MM);
      for (guint k = 0; k < part->shape->holes->len; k++)
        {
          const GArray *hole = part->shape->holes->pdata[k];

          g_assert_true (
              inlay_contour_contains (part->shape->outline, inlay_contour_segment (hole, 0).from));
          g_assert_false (inlay_contours_are_near (hole, part->shape->outline, 0.01 * MM, NULL));
          if (k > 0)
            g_assert_false (
                inlay_contours_are_near (hole, part->shape->holes->pdata[k - 1], 0.01 * MM, NULL));
        }
    }
}

InlayFoundParts *
find_in_bytes (GBytes *bytes, const char *unit, const GArray *rules, GError **error)
{
  g_autoptr (InlayDrawing) drawing = inlay_drawing_parse (bytes, "file.x", unit, error);
  g_autoptr (GPtrArray) drawings = g_ptr_array_new ();
  g_autoptr (InlayFoundParts) found = NULL;

  if (drawing == NULL)
    return NULL;
  g_ptr_array_add (drawings, drawing);
  found = inlay_drawing_find_parts (drawings, rules, error);
  if (found == NULL || !inlay_found_parts_check (found, error))
    return NULL;
  assert_sound (found->parts);
  assert_sound (found->stock);
  return g_steal_pointer (&found);
}

InlayFoundParts *
find_in_text (const char *text, const char *unit, const GArray *rules)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;
  InlayFoundParts *found = find_in_bytes (bytes, unit, rules, &error);

  g_assert_no_error (error);
  return found;
}

char *
describe_rows (const GArray *rows)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < rows->len; i++)
    {
      const InlayFoundPart *part = &g_array_index (rows, InlayFoundPart, i);
      InlayBounds box = inlay_shape_bounds (part->shape);

      g_string_append_printf (text, "%s%u ", i > 0 ? "; " : "", part->quantity);
      if (!g_str_has_prefix (part->name, "file"))
        g_string_append_printf (text, "%s ", part->name);
      g_string_append_printf (text, "%.0fx%.0f =%.0f", box.high.x / MM, box.high.y / MM,
                              inlay_shape_area (part->shape) / MM / MM);
      if (part->shape->holes->len > 0)
        g_string_append_printf (text, " h%u", part->shape->holes->len);
      if (part->shape->marks->len > 0)
        g_string_append_printf (text, " m%u", part->shape->marks->len);
    }
  return g_string_free (text, FALSE);
}

void
assert_rows (const GArray *rows, const char *expected)
{
  g_autofree char *described = describe_rows (rows);

  g_assert_cmpstr (described, ==, expected);
}

static void
assert_mentions (const char *text, const char *part)
{
  if (strstr (text, part) == NULL)
    g_assert_cmpstr (text, ==, part);
}

void
assert_case (const DrawingCase *expected, GBytes *bytes)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (InlayFoundParts) found = find_in_bytes (bytes, NULL, NULL, &error);
  g_autoptr (GString) doubts = g_string_new (NULL);

  if (*expected->parts == '!')
    {
      g_assert_nonnull (error);
      assert_mentions (error->message, expected->parts + 1);
      return;
    }
  g_assert_no_error (error);
  assert_rows (found->parts, expected->parts);
  for (guint i = 0; i < found->doubts->len; i++)
    g_string_append (doubts, found->doubts->pdata[i]);
  if (expected->doubt == NULL)
    g_assert_cmpstr (doubts->str, ==, "");
  else
    assert_mentions (doubts->str, expected->doubt);
}

static void
run_test (gconstpointer data)
{
  const Test *test = data;
  char *text =
      test->expand != NULL ? test->expand (test->expected->text) : g_strdup (test->expected->text);
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, strlen (text));

  assert_case (test->expected, bytes);
}

void
add_cases (const char *prefix, const DrawingCase *cases, guint n, char *(*expand) (const char *) )
{
  for (guint i = 0; i < n; i++)
    {
      g_autofree char *path = g_strconcat (prefix, cases[i].name, NULL);
      Test test = { &cases[i], expand };

      g_test_add_data_func_full (path, g_memdup2 (&test, sizeof test), run_test, g_free);
    }
}

char *
expand_dxf (const char *words)
{
  return g_strdelimit (g_strdelimit (g_strdup (words), " ", '\n'), "~", ' ');
}
