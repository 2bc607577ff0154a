#include "io/import/drawing/svg/document.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <string.h>

#include "base/error.h"
#include "io/import/drawing/maxima.h"
#include "io/text-decode.h"

#define SVG_NAMESPACE "http://www.w3.org/2000/svg"
/* With its entities expanded, a file may be twice as large as it may be on disk. */
#define MAX_BYTES ((gsize) 2 * INLAY_MAX_DRAWING_MEGABYTES * 1000000)
/* The XML declaration lies within this many bytes. */
#define DECLARATION_BYTES 200
/* An attribute or the use of an entity is counted as this many bytes more than its text. */
#define OVERHEAD_BYTES 16
/* A message of libxml2 may quote a name of any length, and is cut off here. */
#define MAX_CAUSE_BYTES 200
/* Each declared attribute may be added to every element. Real files declare one or two. */
#define MAX_DECLARED_ATTRIBUTES 20

typedef struct
{
  InlaySvgDocument *document;
  InlaySvgNode *open, *previous; /* `previous` is the last child of the open element. */
  guint depth, n_skipped;        /* `n_skipped` counts the open elements that are left out. */
  GString *characters;
  gsize n_bytes;
  guint n_declared;
  GError *error;
} Builder;

static Builder *
builder_of (void *context)
{
  return ((xmlParserCtxt *) context)->_private;
}

static void
stop (void *context, InlayError code, const char *message, guint limit)
{
  Builder *builder = builder_of (context);

  if (builder->error == NULL)
    {
      inlay_fail (&builder->error, code, message, limit);
      inlay_fail_in (&builder->error, _ ("line %u"), (guint) xmlSAX2GetLineNumber (context));
    }
}

/* Counts bytes of text, and tells whether parsing may go on. */
static gboolean
count_bytes (void *context, gsize size)
{
  Builder *builder = builder_of (context);

  builder->n_bytes += size;
  if (builder->n_bytes > MAX_BYTES)
    stop (context, INLAY_ERROR_LIMIT,
          _ ("with its entities, the drawing is larger than the limit of %u MB"),
          2 * INLAY_MAX_DRAWING_MEGABYTES);
  return builder->error == NULL;
}

static InlaySvgNode *
add_node (Builder *builder, const char *tag, guint n_attributes)
{
  InlaySvgNode *node = g_malloc0 (sizeof *node + (2 * (gsize) n_attributes + 1) * sizeof (char *));

  node->tag = g_string_chunk_insert_const (builder->document->strings, tag);
  node->attributes = (const char **) (node + 1);
  node->parent = builder->open;
  if (builder->previous != NULL)
    builder->previous->next = node;
  else if (builder->open != NULL)
    builder->open->first_child = node;
  builder->previous = node;
  g_ptr_array_add (builder->document->nodes, node);
  return node;
}

static void
flush_characters (Builder *builder)
{
  InlaySvgNode *node;

  if (builder->characters->len == 0)
    return;
  node = add_node (builder, "", 0);
  node->text = g_string_chunk_insert (builder->document->strings, builder->characters->str);
  node->size = builder->characters->len;
  g_string_truncate (builder->characters, 0);
}

/* libxml2 gives each attribute as its name, prefix, namespace, and the two ends of its value. */
static void
add_attribute (void *context, InlaySvgNode *node, gsize index, const xmlChar **given)
{
  InlaySvgDocument *document = builder_of (context)->document;
  const char *local = (const char *) given[0];
  g_autofree char *name = given[1] == NULL || g_str_equal (local, "href")
                              ? g_strdup (local)
                              : g_strconcat ((const char *) given[1], ":", local, NULL);
  gssize size =
      inlay_svg_is (node, "image") && g_str_equal (name, "href") ? 0 : given[4] - given[3];
  char *value = g_string_chunk_insert_len (document->strings, (const char *) given[3], size);

  node->attributes[2 * index] = g_string_chunk_insert_const (document->strings, name);
  node->attributes[2 * index + 1] = value;
  node->size += (gsize) size + OVERHEAD_BYTES;
  if (g_str_equal (name, "id") && !g_hash_table_contains (document->ids, value))
    g_hash_table_insert (document->ids, value, node);
}

static void
start_element (void *context, const xmlChar *tag, const xmlChar *prefix, const xmlChar *uri,
               int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
               const xmlChar **attributes)
{
  Builder *builder = builder_of (context);
  gboolean foreign = uri != NULL ? !g_str_equal (uri, SVG_NAMESPACE) : prefix != NULL;
  InlaySvgNode *node;

  if (++builder->depth > INLAY_MAX_DRAWING_DEPTH)
    stop (context, INLAY_ERROR_LIMIT, _ ("elements are nested deeper than the limit of %u"),
          INLAY_MAX_DRAWING_DEPTH);
  if (builder->document->nodes->len >= INLAY_MAX_DRAWING_ELEMENTS)
    stop (context, INLAY_ERROR_LIMIT, _ ("the drawing has more than the limit of %u elements"),
          INLAY_MAX_DRAWING_ELEMENTS);
  if (!count_bytes (context, (gsize) n_defaulted * OVERHEAD_BYTES))
    xmlStopParser (context);
  if (builder->error != NULL || builder->n_skipped > 0 || foreign)
    {
      builder->n_skipped++;
      return;
    }
  flush_characters (builder);
  node = add_node (builder, (const char *) tag, (guint) n_attributes);
  node->line = (guint) xmlSAX2GetLineNumber (context);
  for (gsize i = 0; i < (gsize) n_attributes && count_bytes (context, OVERHEAD_BYTES); i++)
    if (count_bytes (context, (gsize) (attributes[5 * i + 4] - attributes[5 * i + 3])))
      add_attribute (context, node, i, attributes + 5 * i);
  builder->open = node;
  builder->previous = NULL;
}

static void
end_element (void *context, const xmlChar *tag, const xmlChar *prefix, const xmlChar *uri)
{
  Builder *builder = builder_of (context);

  builder->depth--;
  if (builder->n_skipped > 0)
    builder->n_skipped--;
  else if (builder->open != NULL)
    {
      flush_characters (builder);
      builder->previous = builder->open;
      builder->open = builder->open->parent;
    }
}

static void
add_characters (void *context, const xmlChar *text, int size)
{
  static const char *const tags[] = { "text",  "tspan", "textPath", "flowPara",
                                      "title", "style", NULL };
  Builder *builder = builder_of (context);

  if (builder->n_skipped == 0 && builder->open != NULL && g_strv_contains (tags, builder->open->tag)
      && count_bytes (context, (gsize) size))
    g_string_append_len (builder->characters, (const char *) text, size);
}

static void
read_comment (void *context, const xmlChar *text)
{
  InlaySvgDocument *document = builder_of (context)->document;

  document->by_illustrator |= strstr ((const char *) text, "Adobe Illustrator") != NULL;
  document->by_corel |= strstr ((const char *) text, "CorelDRAW") != NULL;
}

/* Illustrator abbreviates namespaces and styles by entities, so those of plain text are allowed. */
static void
declare_entity (void *context, const xmlChar *name, int type, const xmlChar *public_id,
                const xmlChar *system_id, xmlChar *content)
{
  if (type == XML_INTERNAL_GENERAL_ENTITY && content != NULL
      && strpbrk ((const char *) content, "&<") == NULL)
    xmlSAX2EntityDecl (context, name, type, NULL, NULL, content);
  else
    stop (context, INLAY_ERROR_INPUT,
          _ ("an XML entity stands for markup or for another file, which is not allowed"), 0);
}

static void
declare_attribute (void *context, const xmlChar *element, const xmlChar *name, int type,
                   int presence, const xmlChar *value, xmlEnumeration *choices)
{
  xmlFreeEnumeration (choices);
  if (++builder_of (context)->n_declared > MAX_DECLARED_ATTRIBUTES)
    stop (context, INLAY_ERROR_LIMIT, _ ("the file declares more than the limit of %u attributes"),
          MAX_DECLARED_ATTRIBUTES);
}

static xmlEntity *
find_entity (void *context, const xmlChar *name)
{
  xmlEntity *entity = xmlGetDocEntity (((xmlParserCtxt *) context)->myDoc, name);

  return entity != NULL && count_bytes (context, (gsize) entity->length + OVERHEAD_BYTES) ? entity
                                                                                          : NULL;
}

static void
record_fault (void *context, const xmlError *fault)
{
  Builder *builder = builder_of (context);
  g_autofree char *cause = NULL;

  if (builder->error != NULL || fault->message == NULL
      || (fault->level != XML_ERR_FATAL && fault->code != XML_WAR_UNDECLARED_ENTITY))
    return;
  cause = g_utf8_make_valid (fault->message, (gssize) strnlen (fault->message, MAX_CAUSE_BYTES));
  inlay_fail (&builder->error, INLAY_ERROR_INPUT, _ ("line %u: the SVG file is damaged (%s)"),
              (guint) fault->line, g_strstrip (g_strdelimit (cause, "\n", ' ')));
}

/* Editors change a file's encoding without changing its declaration, so that is heeded only if the
 * bytes are no Unicode. */
static char *
decode (GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *head = g_strndup (data, MIN (size, DECLARATION_BYTES));
  g_autoptr (GRegex) pattern = g_regex_new ("^<\\?xml[^>]*encoding=.(?!utf)([-\\w]+)",
                                            G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *encoding = NULL;

  if (g_regex_match (pattern, head, 0, &match) && !g_utf8_validate_len (data, size, NULL))
    encoding = g_match_info_fetch (match, 1);
  return inlay_text_decode (bytes, encoding != NULL && g_str_is_ascii (encoding) ? encoding : NULL,
                            NULL, error);
}

/* libxml2 compares each attribute of an element with all the others, before we get to see any. */
static gboolean
check_attribute_counts (const char *text, GError **error)
{
  gint64 n = 0, work = 0;

  for (const char *at = text; *at != '\0' && work <= INLAY_MAX_DRAWING_WORK; at++)
    if (*at == '<')
      n = 0;
    else if (*at == '=')
      work += n++;
  return work <= INLAY_MAX_DRAWING_WORK
         || inlay_fail (error, INLAY_ERROR_LIMIT,
                        _ ("the drawing’s elements are past the limit of attributes"));
}

static void
run_parser (Builder *builder, const char *text)
{
  xmlParserCtxt *parser;

  xmlInitParser ();
  parser = xmlCreateMemoryParserCtxt (text, (int) strlen (text));
  if (parser == NULL)
    return;
  /* Embedded images need HUGE. The handlers keep the limits that it lifts. */
  xmlCtxtUseOptions (parser,
                     XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC);
  *parser->sax = (xmlSAXHandler){
    .initialized = XML_SAX2_MAGIC,
    .startDocument = xmlSAX2StartDocument,
    .internalSubset = xmlSAX2InternalSubset,
    .entityDecl = declare_entity,
    .attributeDecl = declare_attribute,
    .getEntity = find_entity,
    .startElementNs = start_element,
    .endElementNs = end_element,
    .characters = add_characters,
    .ignorableWhitespace = add_characters,
    .cdataBlock = add_characters,
    .comment = read_comment,
    /* The cast is needed because older versions of libxml2 pass the fault without const. */
    .serror = (xmlStructuredErrorFunc) record_fault,
  };
  parser->_private = builder;
  xmlParseDocument (parser);
  xmlFreeDoc (parser->myDoc);
  xmlFreeParserCtxt (parser);
}

InlaySvgDocument *
inlay_svg_document_parse (GBytes *bytes, GError **error)
{
  g_autoptr (InlaySvgDocument) document = g_new0 (InlaySvgDocument, 1);
  g_autoptr (GString) characters = g_string_new (NULL);
  g_autofree char *text = decode (bytes, error);
  Builder builder = { .document = document, .characters = characters };

  document->nodes = g_ptr_array_new_with_free_func (g_free);
  document->ids = g_hash_table_new (g_str_hash, g_str_equal);
  document->strings = g_string_chunk_new (4096);
  if (text == NULL || !check_attribute_counts (text, error))
    return NULL;
  run_parser (&builder, g_strchug (text));
  if (builder.error == NULL
      && (document->nodes->len == 0 || !inlay_svg_is (document->nodes->pdata[0], "svg")))
    inlay_fail (&builder.error, INLAY_ERROR_INPUT, _ ("this is neither an SVG nor a DXF drawing"));
  if (builder.error == NULL)
    return g_steal_pointer (&document);
  g_propagate_error (error, builder.error);
  return NULL;
}

void
inlay_svg_document_free (InlaySvgDocument *document)
{
  g_ptr_array_unref (document->nodes);
  g_hash_table_unref (document->ids);
  g_string_chunk_free (document->strings);
  g_free (document);
}

gboolean
inlay_svg_is (const InlaySvgNode *node, const char *tag)
{
  return strcmp (node->tag, tag) == 0;
}

const char *
inlay_svg_attribute (const InlaySvgNode *node, const char *name)
{
  for (const char **at = node->attributes; *at != NULL; at += 2)
    if (strcmp (at[0], name) == 0)
      return at[1];
  return NULL;
}
