#include "io/import/rows/sections.h"

#include "io/import/columns/header-row.h"
#include "io/import/table/markdown.h"

typedef struct
{
  InlaySections *sections;
  /* Each says what holds under the latest title of its level. Index 0 is for rows under no title.
   */
  InlaySection levels[INLAY_SECTION_PLAIN_LEVEL + 1];
  gboolean after_title;  /* No numbers have come since the latest plain title. */
  gboolean has_subtitle; /* The material's title had another right under it, as in an outline. */
} Outline;

static void
set_material (Outline *outline, InlaySection *section, guint row, const char *material,
              gboolean is_sure)
{
  section->material = g_string_chunk_insert_const (outline->sections->texts, material);
  section->material_row = row;
  section->is_sure = is_sure;
  section->other_row = 0;
  outline->has_subtitle = FALSE;
}

static void
enter_title (Outline *outline, guint row, const InlaySectionTitle *title)
{
  gboolean is_plain = title->level == INLAY_SECTION_PLAIN_LEVEL;
  const InlaySection *parent = &outline->levels[title->level - 1];
  /* Plain titles show no levels, so a material holds until another is named. */
  InlaySection section = is_plain ? outline->levels[title->level] : *parent;

  if (title->subject != INLAY_SUBJECT_NONE)
    section.subject = title->subject;
  else if (is_plain && !(outline->after_title && section.subject == INLAY_SUBJECT_STOCK))
    section.subject = parent->subject;

  /* A thickness holds until a new block of titles names another material. */
  if (is_plain && title->material != NULL && !outline->after_title)
    section.thickness = NULL;

  if (title->thickness != NULL)
    {
      section.thickness = g_string_chunk_insert_const (outline->sections->texts, title->thickness);
      section.thickness_row = row;
    }
  else if (title->material != NULL)
    set_material (outline, &section, row, title->material, title->is_sure);
  else if (is_plain && outline->after_title)
    outline->has_subtitle = TRUE;
  else if (is_plain && !outline->has_subtitle && section.material != parent->material
           && title->subject != INLAY_SUBJECT_SUMMARY)
    section.other_row = row;

  gboolean is_unknown =
      title->material == NULL && title->thickness == NULL && title->subject == INLAY_SUBJECT_NONE;

  section.unknown_title =
      is_unknown ? g_string_chunk_insert_const (outline->sections->texts, title->text) : NULL;
  section.unknown_title_row = is_unknown ? row : 0;
  for (guint level = title->level; level <= INLAY_SECTION_PLAIN_LEVEL; level++)
    outline->levels[level] = section;
  outline->after_title = is_plain;
}

/* A bare "Total" or "Hinges" right under a row of the list is a row of it, and opens nothing. */
static gboolean
is_part_of_list (const InlayTable *table, guint row, const InlaySectionTitle *title)
{
  InlayMeanings any =
      inlay_phrase_read (inlay_table_cell (table, row, inlay_table_row (table, row)->n_cells - 1),
                         -1)
          .any;

  return title->level == INLAY_SECTION_PLAIN_LEVEL && !inlay_row_is_set_apart (table, row)
         && (title->subject == INLAY_SUBJECT_SUMMARY
             || (title->subject == INLAY_SUBJECT_HARDWARE && (any & INLAY_MEANS (PART)) != 0));
}

InlaySections *
inlay_sections_new (const InlayTable *table)
{
  InlaySections *sections = g_new0 (InlaySections, 1);
  Outline outline = { .sections = sections };
  InlaySection *current = &outline.levels[INLAY_SECTION_PLAIN_LEVEL];
  gboolean is_markdown = inlay_table_is_markdown (table);

  sections->rows = g_new0 (InlaySection, table->n_rows);
  sections->texts = g_string_chunk_new (256);
  for (guint row = 0; row < table->n_rows; row++)
    {
      InlaySectionTitle title = { 0 };
      gboolean is_title = inlay_section_title_read (table, row, is_markdown, &title)
                          && !is_part_of_list (table, row, &title);

      if (is_title)
        enter_title (&outline, row, &title);
      else if (inlay_row_count_measures (table, row) > 0)
        outline.after_title = FALSE;
      else if (inlay_header_score (table, row) > INLAY_HEADER_COMPLETE)
        {
          title.material = inlay_header_find_material (table, row);
          if (title.material != NULL)
            set_material (&outline, current, row, title.material, TRUE);
        }
      g_free (title.text);
      g_free (title.material);
      g_free (title.thickness);
      sections->rows[row] = *current;
      sections->rows[row].is_title = is_title;
    }
  return sections;
}

void
inlay_sections_free (InlaySections *sections)
{
  g_free (sections->rows);
  g_string_chunk_free (sections->texts);
  g_free (sections);
}
