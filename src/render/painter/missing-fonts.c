#include "render/painter/missing-fonts.h"

#include <glib/gi18n.h>

#include "base/isolate.h"
#include "base/text.h"
#include "render/painter/painter.h"

/* A notice names this many texts, and counts the rest. */
#define MAX_NAMED_TEXTS 3

typedef struct
{
  InlayPainter *painter;
  GHashTable *drawable; /* the characters that are known to have a font */
  GHashTable *missing;  /* the texts that lack one, borrowed from the job */
  GString *names;       /* the first few of those texts, quoted */
} FontCheck;

/* Laying out a text is slow, and a long list uses the same few letters again and again. */
static gboolean
has_new_character (const FontCheck *check, const char *text)
{
  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (!g_hash_table_contains (check->drawable, GUINT_TO_POINTER (g_utf8_get_char (text))))
      return TRUE;
  return FALSE;
}

static void
check_text (FontCheck *check, const char *text)
{
  if (text == NULL || !has_new_character (check, text)
      || g_hash_table_contains (check->missing, text))
    return;

  if (!inlay_text_lacks_font (check->painter, text))
    {
      for (; *text != '\0'; text = g_utf8_next_char (text))
        g_hash_table_add (check->drawable, GUINT_TO_POINTER (g_utf8_get_char (text)));
      return;
    }

  g_hash_table_add (check->missing, (gpointer) text);
  if (g_hash_table_size (check->missing) <= MAX_NAMED_TEXTS)
    {
      g_autofree char *line = inlay_text_on_one_line (text);
      g_autofree char *name = inlay_isolate (line);

      g_string_append (check->names, check->names->len > 0 ? ", " : "");
      g_string_append_printf (check->names, _ ("“%s”"), name);
    }
}

static void
check_piece (FontCheck *check, const InlayPiece *piece)
{
  check_text (check, piece->label);
  check_text (check, piece->material);
}

static void
check_sheet (FontCheck *check, const InlayJob *job, const InlaySheet *sheet, gboolean for_labels)
{
  if (!for_labels)
    check_text (check, inlay_job_stock (job, sheet->stock)->label);
  for (guint i = 0; i < sheet->placements->len; i++)
    {
      const InlayPiece *piece = inlay_job_piece (job, inlay_sheet_placement (sheet, i)->piece);

      check_piece (check, piece);
      for (guint edge = 0; edge < INLAY_N_EDGES; edge++)
        check_text (check, piece->bands[edge].name);
      if (!for_labels)
        check_text (check, piece->group);
      for (guint j = 0; !for_labels && piece->shape != NULL && j < piece->shape->marks->len; j++)
        check_text (check, g_array_index (piece->shape->marks, InlayMark, j).text);
    }
}

static char *
format_notice (const char *names, guint n_texts)
{
  if (n_texts == 0)
    return NULL;
  if (n_texts <= MAX_NAMED_TEXTS)
    /* Translators: %s is one or more names in quotation marks. */
    return g_strdup_printf (_ ("No installed font has all the characters of %s, so some print as "
                               "boxes. Install a font for that script, such as one of the Noto "
                               "fonts."),
                            names);

  guint n_more = n_texts - MAX_NAMED_TEXTS;
  /* Translators: %s is several names in quotation marks. */
  g_autofree char *all = g_strdup_printf (
      ngettext ("%s and %u more name", "%s and %u more names", n_more), names, n_more);

  return format_notice (all, 1);
}

static char *
font_notice (const InlayJob *job, const InlayPlan *plan, gboolean for_labels)
{
  g_autoptr (InlayPainter) painter = inlay_painter_new ();
  g_autoptr (GHashTable) drawable = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) missing = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GString) names = g_string_new (NULL);
  FontCheck check = { painter, drawable, missing, names };

  check_text (&check, job->name);
  for (guint i = 0; i < plan->sheets->len; i++)
    check_sheet (&check, job, inlay_plan_sheet (plan, i), for_labels);
  for (guint i = 0; i < plan->unplaced->len && !for_labels; i++)
    check_piece (&check,
                 inlay_job_piece (job, g_array_index (plan->unplaced, InlayUnplaced, i).piece));
  return format_notice (names->str, g_hash_table_size (missing));
}

char *
inlay_plan_font_notice (const InlayJob *job, const InlayPlan *plan)
{
  return font_notice (job, plan, FALSE);
}

char *
inlay_labels_font_notice (const InlayJob *job, const InlayPlan *plan)
{
  return font_notice (job, plan, TRUE);
}
