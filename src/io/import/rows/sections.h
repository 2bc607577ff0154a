/* Works out what the titles above each row of a file say about it. */

#pragma once

#include "io/import/rows/section-title.h"

typedef struct
{
  gboolean is_title; /* The row is a title itself. */
  InlaySubject subject;
  const char *material;      /* It is NULL if no title names one. */
  guint material_row;        /* This is the title that names the material. */
  gboolean is_sure;          /* That title can hardly name anything else. */
  guint other_row;           /* This is a later title that may name another material, or 0. */
  const char *thickness;     /* This is the thickness as a title spells it, or NULL. */
  guint thickness_row;       /* This is the title that gives the thickness. */
  const char *unknown_title; /* This is the nearest title if it says nothing known, or else NULL. */
  guint unknown_title_row;
} InlaySection;

typedef struct
{
  InlaySection *rows; /* Each row of the table has one. */
  GStringChunk *texts;
} InlaySections;

/* Reads all the titles of the table. */
InlaySections *inlay_sections_new (const InlayTable *table);
/* Frees the sections with their texts. */
void inlay_sections_free (InlaySections *sections);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySections, inlay_sections_free)
