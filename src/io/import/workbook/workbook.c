#include "io/import/workbook/workbook-private.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"
#include "io/text-decode.h"

/* A real workbook has a few for each worksheet. */
#define MAX_ENTRIES 20000
/* Real parts nest about ten deep. */
#define MAX_DEPTH 64

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

typedef struct
{
  const GMarkupParser *parser;
  gpointer data;
  guint depth;
} Nesting;

gboolean
inlay_is_workbook (GBytes *bytes)
{
  gsize size = 0;
  const char *data = g_bytes_get_data (bytes, &size);

  return size >= 4 && (memcmp (data, "PK\3\4", 4) == 0 || memcmp (data, "PK\5\6", 4) == 0);
}

gboolean
inlay_workbook_refuse_damaged (GError **error)
{
  g_set_error_literal (error, INLAY_ERROR, INLAY_ERROR_INPUT,
                       _ ("The workbook is damaged, incomplete or protected by a password. Open "
                          "it in a spreadsheet and save it again"));
  return FALSE;
}

char *
inlay_workbook_part_path (const char *reference, const char *folder)
{
  g_autofree char *plain = g_uri_unescape_string (reference, NULL);
  g_autofree char *lower = g_ascii_strdown (plain != NULL ? plain : reference, -1);

  return g_canonicalize_filename (g_strdelimit (lower, "\\", '/'), folder);
}

/* A part may have any name, so XML is told from pictures and the like by its first byte: a bracket,
 * white space, or the start of a byte-order mark. JPEG starts as one such mark does. */
static gboolean
starts_like_xml (const guint8 *block, gsize size)
{
  return block[0] == '<' || block[0] == 0xEF || block[0] == 0xFE || g_ascii_isspace (block[0])
         || (size > 1 && block[0] == 0xFF && block[1] == 0xFE);
}

/* Counts what comes out, as the sizes that an archive states may be false. The result is empty
 * for an entry that is not XML. */
static GBytes *
unpack_entry (Archive *archive, gsize *total, GError **error)
{
  g_autoptr (GByteArray) content = g_byte_array_new ();
  guint8 block[16384];
  la_ssize_t size = 0;

  while ((size = archive_read_data (archive, block, sizeof block)) > 0)
    {
      if (content->len == 0 && !starts_like_xml (block, (gsize) size))
        break;
      *total += (gsize) size;
      if (!inlay_table_check_size (0, *total, error))
        return NULL;
      g_byte_array_append (content, block, (guint) size);
    }
  if (size < 0)
    {
      inlay_workbook_refuse_damaged (error);
      return NULL;
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&content));
}

static gboolean
unpack (GBytes *bytes, GHashTable *parts, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  struct archive_entry *entry = NULL;
  gsize total = 0;

  archive_read_support_format_zip_seekable (archive);
  if (archive_read_open_memory (archive, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes))
      != ARCHIVE_OK)
    return inlay_workbook_refuse_damaged (error);

  for (guint i = 0; i < MAX_ENTRIES; i++)
    {
      int status = archive_read_next_header (archive, &entry);

      if (status == ARCHIVE_EOF)
        return TRUE;
      if (status < ARCHIVE_WARN)
        break;

      const char *name = archive_entry_pathname (entry);
      g_autoptr (GBytes) content = unpack_entry (archive, &total, error);

      if (content == NULL)
        return FALSE;
      if (name != NULL && g_bytes_get_size (content) > 0)
        g_hash_table_replace (parts, inlay_workbook_part_path (name, "/"),
                              g_steal_pointer (&content));
    }
  return inlay_workbook_refuse_damaged (error);
}

GPtrArray *
inlay_workbook_read (GBytes *bytes, GError **error)
{
  g_autoptr (GHashTable) parts =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_bytes_unref);
  g_autoptr (GPtrArray) sheets = g_ptr_array_new_with_free_func ((GDestroyNotify) inlay_table_free);
  InlayWorkbook workbook = { .parts = parts, .sheets = sheets };

  if (!unpack (bytes, parts, error) || !inlay_workbook_read_xlsx (&workbook, error)
      || !inlay_workbook_read_ods (&workbook, error))
    return NULL;
  if (sheets->len == 0)
    {
      g_set_error_literal (error, INLAY_ERROR, INLAY_ERROR_INPUT,
                           _ ("This archive holds no worksheet. Save the list as .xlsx, .ods or "
                              "CSV"));
      return NULL;
    }
  return g_steal_pointer (&sheets);
}

InlayTable *
inlay_workbook_begin_sheet (InlayWorkbook *workbook, const char *name, GError **error)
{
  if (workbook->sheets->len == INLAY_WORKBOOK_MAX_SHEETS)
    {
      g_set_error (error, INLAY_ERROR, INLAY_ERROR_LIMIT,
                   _ ("The workbook is past the limit of %u worksheets"),
                   INLAY_WORKBOOK_MAX_SHEETS);
      return NULL;
    }

  InlayTable *sheet = inlay_table_new ();
  sheet->name = g_strdup (name != NULL ? name : "");
  g_ptr_array_add (workbook->sheets, sheet);
  return sheet;
}

gboolean
inlay_workbook_end_sheet (InlayWorkbook *workbook, const InlayTable *sheet, GError **error)
{
  workbook->n_cells += sheet->n_cells;
  workbook->n_bytes += sheet->n_bytes;
  return inlay_table_check_size (workbook->n_cells, workbook->n_bytes, error);
}

static void
element_started (GMarkupParseContext *context, const char *element, const char **names,
                 const char **values, gpointer data, GError **error)
{
  Nesting *nesting = data;

  if (++nesting->depth > MAX_DEPTH)
    inlay_workbook_refuse_damaged (error);
  else
    nesting->parser->start_element (context, element, names, values, nesting->data, error);
}

static void
element_ended (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Nesting *nesting = data;

  nesting->depth--;
  if (nesting->parser->end_element != NULL)
    nesting->parser->end_element (context, element, nesting->data, error);
}

static void
text_found (GMarkupParseContext *context, const char *text, gsize size, gpointer data,
            GError **error)
{
  Nesting *nesting = data;

  if (nesting->parser->text != NULL)
    nesting->parser->text (context, text, size, nesting->data, error);
}

gboolean
inlay_workbook_parse (InlayWorkbook *workbook, const char *path, const GMarkupParser *parser,
                      gpointer data, GError **error)
{
  static const GMarkupParser guard = { element_started, element_ended, text_found };
  GBytes *part = g_hash_table_lookup (workbook->parts, path);
  Nesting nesting = { .parser = parser, .data = data };
  g_autoptr (GError) failure = NULL;

  if (part == NULL)
    return TRUE;

  g_autofree char *xml = inlay_text_decode (part, NULL, NULL, NULL);
  g_hash_table_remove (workbook->parts, path);
  if (xml == NULL)
    return inlay_workbook_refuse_damaged (error);

  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&guard, G_MARKUP_TREAT_CDATA_AS_TEXT, &nesting, NULL);
  if (g_markup_parse_context_parse (context, xml, -1, &failure)
      && g_markup_parse_context_end_parse (context, &failure))
    return TRUE;
  if (failure->domain != INLAY_ERROR)
    return inlay_workbook_refuse_damaged (error);
  g_propagate_error (error, g_steal_pointer (&failure));
  return FALSE;
}

gboolean
inlay_xml_is (const char *name, const char *local_name)
{
  const char *colon = strchr (name, ':');

  return strcmp (colon != NULL ? colon + 1 : name, local_name) == 0;
}

const char *
inlay_xml_attribute (const char **names, const char **values, const char *local_name)
{
  for (gsize i = 0; names[i] != NULL; i++)
    if (inlay_xml_is (names[i], local_name) && !g_str_has_prefix (names[i], "xmlns:"))
      return values[i];
  return NULL;
}

guint
inlay_xml_count (const char *text, guint fallback)
{
  if (text == NULL || !g_ascii_isdigit (*text))
    return fallback;
  return (guint) MIN (g_ascii_strtoull (text, NULL, 10), 1U << 31);
}
