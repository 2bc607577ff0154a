#include "io/import/drawing/dxf/groups.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "base/error.h"

/* The mark is followed by a line end, a Ctrl-Z and a NUL. */
#define BINARY_START 22
#define COMMENT 999
/* A real file of the largest size has about half as many, and these take 160 MB. */
#define MAX_GROUPS 10000000

typedef enum
{
  TEXT,
  CHUNK,
  DOUBLE,
  INT8,
  INT16,
  INT32,
  INT64,
} ValueType;

static const struct
{
  int first, last;
  ValueType type;
} code_ranges[] = {
  { 10, 59, DOUBLE },     { 60, 79, INT16 },     { 90, 99, INT32 },     { 110, 149, DOUBLE },
  { 160, 169, INT64 },    { 170, 179, INT16 },   { 210, 239, DOUBLE },  { 270, 289, INT16 },
  { 290, 299, INT8 },     { 310, 319, CHUNK },   { 370, 389, INT16 },   { 400, 409, INT16 },
  { 420, 429, INT32 },    { 440, 459, INT32 },   { 460, 469, DOUBLE },  { 1004, 1004, CHUNK },
  { 1010, 1059, DOUBLE }, { 1060, 1070, INT16 }, { 1071, 1071, INT32 },
};

typedef struct
{
  char *at, *end;
  guint line;
  gboolean binary, short_codes;
  gboolean bad_code;
} Scanner;

static ValueType
type_of (int code)
{
  for (guint i = 0; i < G_N_ELEMENTS (code_ranges) && code >= code_ranges[i].first; i++)
    if (code <= code_ranges[i].last)
      return code_ranges[i].type;
  return TEXT;
}

static char *
next_line (Scanner *scanner)
{
  char *line = scanner->at, *end = line;

  if (line >= scanner->end)
    return NULL;
  while (end < scanner->end && *end != '\n' && *end != '\r')
    end++;
  /* A file that was converted twice ends its lines with CR CR LF. */
  scanner->at = end + (strncmp (end, "\r\r\n", 3) == 0 ? 3 : strncmp (end, "\r\n", 2) == 0 ? 2 : 1);
  scanner->line++;
  *end = '\0';
  return line;
}

/* Returns NAN for what is no number. Some programs write their locale's decimal comma. */
static double
parse_number (char *text)
{
  char *end;
  double number = g_ascii_strtod (g_strdelimit (text, ",", '.'), &end);

  return end > text && end[strspn (end, " \t")] == '\0' ? number : NAN;
}

static gboolean
scan_text_group (Scanner *scanner, InlayDxfGroup *group)
{
  char *code = next_line (scanner), *value = next_line (scanner);
  double number;

  if (value == NULL)
    return FALSE;
  number = parse_number (code);
  scanner->bad_code = !(fabs (number) < G_MAXINT16);
  if (scanner->bad_code)
    return FALSE;
  group->code = (int) number;
  group->line = scanner->line;
  if (type_of (group->code) >= DOUBLE)
    group->number = parse_number (value);
  else
    group->text = group->code == 1 || group->code == 3 ? value : g_strstrip (value);
  return TRUE;
}

/* Reads a little-endian number of `size` bytes. */
static gboolean
scan_bits (Scanner *scanner, guint size, guint64 *bits)
{
  if (scanner->end - scanner->at < size)
    return FALSE;
  *bits = 0;
  for (guint i = 0; i < size; i++)
    *bits |= (guint64) (guchar) *scanner->at++ << 8 * i;
  return TRUE;
}

static gboolean
scan_binary_group (Scanner *scanner, InlayDxfGroup *group)
{
  static const guint sizes[] = {
    [CHUNK] = 1, [DOUBLE] = 8, [INT8] = 1, [INT16] = 2, [INT32] = 4, [INT64] = 8
  };
  guint64 bits;
  ValueType type;

  if (!scan_bits (scanner, scanner->short_codes ? 1 : 2, &bits)
      || (scanner->short_codes && bits == 255 && !scan_bits (scanner, 2, &bits)))
    return FALSE;
  group->code = (int) bits;
  type = type_of (group->code);
  if (!scan_bits (scanner, sizes[type], &bits))
    return FALSE;
  if (type == TEXT || type == CHUNK)
    {
      gsize size = type == TEXT ? strlen (scanner->at) + 1 : bits;

      group->text = type == TEXT ? scanner->at : "";
      scanner->at += MIN (size, (gsize) (scanner->end - scanner->at));
    }
  else if (type == DOUBLE)
    memcpy (&group->number, &bits, sizeof bits);
  else
    group->number = type == INT16 ? (gint16) bits : (gint32) bits;
  return TRUE;
}

static gboolean
scan_groups (Scanner *scanner, GArray *groups, GError **error)
{
  InlayDxfGroup group = { 0 };
  gboolean in_section = FALSE;

  while (scanner->binary ? scan_binary_group (scanner, &group) : scan_text_group (scanner, &group))
    {
      if (group.code == 0 && g_str_equal (group.text, "EOF"))
        return TRUE;
      if (group.code == 0)
        in_section = !g_str_equal (group.text, "ENDSEC");
      if (groups->len == MAX_GROUPS)
        return inlay_fail (error, INLAY_ERROR_LIMIT,
                           _ ("the drawing has more than the limit of %u values"), MAX_GROUPS);
      if (group.code != COMMENT)
        g_array_append_val (groups, group);
    }
  if (scanner->bad_code)
    return inlay_fail (error, INLAY_ERROR_INPUT,
                       _ ("line %u: the DXF file is damaged, for a group code should stand here"),
                       scanner->line - 1);
  return !in_section || inlay_fail (error, INLAY_ERROR_INPUT, _ ("the DXF file is cut short"));
}

static void
split_records (InlayDxfFile *file)
{
  for (guint i = 0; i < file->groups->len; i++)
    {
      InlayDxfRecord record = { &g_array_index (file->groups, InlayDxfGroup, i), 1 };

      if (record.groups->code == 0 || record.groups->code == 9)
        g_array_append_val (file->records, record);
      else if (file->records->len > 0)
        g_array_index (file->records, InlayDxfRecord, file->records->len - 1).n_groups++;
    }
}

InlayDxfFile *
inlay_dxf_file_parse (GBytes *bytes, GError **error)
{
  g_autoptr (InlayDxfFile) file = g_new0 (InlayDxfFile, 1);
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  Scanner scanner;

  file->data = g_string_free (g_string_new_len (data, (gssize) size), FALSE);
  file->groups = g_array_new (FALSE, FALSE, sizeof (InlayDxfGroup));
  file->records = g_array_new (FALSE, FALSE, sizeof (InlayDxfRecord));
  scanner = (Scanner){ file->data, file->data + size };
  if (size > BINARY_START + 1 && g_str_has_prefix (file->data, INLAY_DXF_BINARY_MARK))
    {
      scanner.binary = TRUE;
      scanner.at += BINARY_START;
      /* Up to release 12 a code takes one byte, so that "SECTION" follows the first at once. */
      scanner.short_codes = scanner.at[1] == 'S';
    }
  else
    scanner.at += strspn (scanner.at, "\xEF\xBB\xBF");
  while (!scanner.binary && (*scanner.at == '\r' || *scanner.at == '\n'))
    next_line (&scanner);
  if (!scan_groups (&scanner, file->groups, error))
    return NULL;
  split_records (file);
  return g_steal_pointer (&file);
}

void
inlay_dxf_file_free (InlayDxfFile *file)
{
  g_array_unref (file->records);
  g_array_unref (file->groups);
  g_free (file->data);
  g_free (file);
}

gboolean
inlay_dxf_is (const InlayDxfRecord *record, const char *type)
{
  return g_ascii_strcasecmp (record->groups->text, type) == 0;
}

static const InlayDxfGroup *
find_group (const InlayDxfRecord *record, int code)
{
  for (guint i = 1; i < record->n_groups; i++)
    if (record->groups[i].code == code)
      return &record->groups[i];
  return NULL;
}

double
inlay_dxf_number (const InlayDxfRecord *record, int code, double fallback)
{
  const InlayDxfGroup *group = find_group (record, code);

  return group != NULL ? group->number : fallback;
}

int
inlay_dxf_integer (const InlayDxfRecord *record, int code, int fallback)
{
  double number = inlay_dxf_number (record, code, fallback);

  return isnan (number) ? fallback : (int) CLAMP (number, -G_MAXINT, G_MAXINT);
}

const char *
inlay_dxf_text (const InlayDxfRecord *record, int code)
{
  const InlayDxfGroup *group = find_group (record, code);

  return group != NULL ? group->text : "";
}
