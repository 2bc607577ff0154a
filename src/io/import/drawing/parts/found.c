#include "io/import/drawing/parts/found.h"

#include <glib/gi18n.h>

#include "base/length.h"

static void
clear_part (gpointer data)
{
  InlayFoundPart *part = data;

  g_free (part->name);
  inlay_shape_unref (part->shape);
  g_clear_pointer (&part->turns, g_array_unref);
}

static void
clear_broken (gpointer data)
{
  g_array_unref (((InlayBrokenOutline *) data)->vertices);
}

static void
clear_style (gpointer data)
{
  InlayFoundStyle *style = data;

  g_free (style->layer);
  g_free (style->colour);
}

static GArray *
array_new (guint element_size, GDestroyNotify clear)
{
  GArray *array = g_array_new (FALSE, FALSE, element_size);

  g_array_set_clear_func (array, clear);
  return array;
}

InlayFoundParts *
inlay_found_parts_new (void)
{
  InlayFoundParts *found = g_new (InlayFoundParts, 1);

  found->parts = array_new (sizeof (InlayFoundPart), clear_part);
  found->stock = array_new (sizeof (InlayFoundPart), clear_part);
  found->broken = array_new (sizeof (InlayBrokenOutline), clear_broken);
  found->styles = array_new (sizeof (InlayFoundStyle), clear_style);
  found->names = g_ptr_array_new_with_free_func (g_free);
  found->notices = g_ptr_array_new_with_free_func (g_free);
  found->doubts = g_ptr_array_new_with_free_func (g_free);
  found->remedies = array_new (sizeof (InlayRemedy), NULL);
  return found;
}

void
inlay_found_parts_free (InlayFoundParts *found)
{
  g_array_unref (found->parts);
  g_array_unref (found->stock);
  g_array_unref (found->broken);
  g_array_unref (found->styles);
  g_ptr_array_unref (found->names);
  g_ptr_array_unref (found->notices);
  g_ptr_array_unref (found->doubts);
  g_array_unref (found->remedies);
  g_free (found);
}

void
inlay_found_parts_add_doubt (InlayFoundParts *found, char *sentence, InlayRemedy remedy)
{
  g_ptr_array_add (found->doubts, sentence);
  g_array_append_val (found->remedies, remedy);
}

/* Adding 0 keeps a minus sign off a zero. */
static double
millimetres (double length)
{
  return round (100 * length / INLAY_MILLIMETRE) / 100 + 0.0;
}

char *
inlay_broken_outline_describe (const InlayBrokenOutline *broken)
{
  const InlayPoint *ends = broken->ends;

  if (broken->crosses)
    return g_strdup_printf (_ ("An outline crosses itself at (%.10g; %.10g) mm"),
                            millimetres (ends[0].x), millimetres (ends[0].y));
  return g_strdup_printf (
      _ ("An outline is not closed between (%.10g; %.10g) and (%.10g; %.10g) mm"),
      millimetres (ends[0].x), millimetres (ends[0].y), millimetres (ends[1].x),
      millimetres (ends[1].y));
}
