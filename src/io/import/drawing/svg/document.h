/* An SVG file as a small tree. Nothing outside the file is ever opened. */

#pragma once

#include <glib.h>

/* These are the style properties that matter for cutting. */
typedef enum
{
  INLAY_SVG_FILL,
  INLAY_SVG_STROKE,
  INLAY_SVG_COLOR,
  INLAY_SVG_VISIBILITY,
  INLAY_SVG_FILL_OPACITY,
  INLAY_SVG_STROKE_OPACITY,
  INLAY_SVG_TEXT_ANCHOR,
  INLAY_SVG_FONT_SIZE, /* From here on, a property is not handed down as it is spelled. */
  INLAY_SVG_DISPLAY,
  INLAY_SVG_OPACITY,
  INLAY_SVG_TRANSFORM,
  INLAY_SVG_TRANSFORM_ORIGIN,
  INLAY_SVG_TRANSFORM_BOX,
  INLAY_SVG_CLIP_PATH,
  INLAY_SVG_MASK,
  INLAY_SVG_N_PROPERTIES,
} InlaySvgProperty;

/* A node is an element, or the characters between elements. */
typedef struct InlaySvgNode InlaySvgNode;
struct InlaySvgNode
{
  const char *tag;         /* It is "" for characters. */
  const char *text;        /* It is NULL for an element. */
  const char **attributes; /* Names and values alternate, up to a NULL. */
  InlaySvgNode *parent, *first_child, *next;
  guint line;
  gsize size;                                     /* This counts the bytes of its own strings. */
  const char *properties[INLAY_SVG_N_PROPERTIES]; /* style.h fills these in. */
};

typedef struct
{
  GPtrArray *nodes; /* These are in the file's order, so that the first is the root. */
  GHashTable *ids;  /* This leads from an id to its node. */
  gboolean by_illustrator, by_corel;
  GStringChunk *strings;
} InlaySvgDocument;

/* Parses the bytes. Elements of other namespaces are left out. */
InlaySvgDocument *inlay_svg_document_parse (GBytes *bytes, GError **error);
/* Frees the document and its nodes. */
void inlay_svg_document_free (InlaySvgDocument *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlaySvgDocument, inlay_svg_document_free)

/* Tells whether the node is an element with this tag. */
gboolean inlay_svg_is (const InlaySvgNode *node, const char *tag);
/* Returns an attribute's value, or NULL. "href" also finds that of XLink. */
const char *inlay_svg_attribute (const InlaySvgNode *node, const char *name);
