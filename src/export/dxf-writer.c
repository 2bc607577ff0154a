#include "export/dxf-writer.h"

#include <math.h>
#include <string.h>

#include "base/length-format.h"
#include "base/text.h"

/* Older readers take no string of more bytes than this. */
#define MAX_TEXT_LENGTH 240

/* Every file has the objects with these handles. Further handles are counted on from them. */
enum
{
  NO_OWNER,
  ROOT_DICTIONARY,
  GROUP_DICTIONARY,
  MODEL_SPACE,
  PAPER_SPACE,
  FIRST_FREE_HANDLE,
};

/* These are of AutoCAD's index, in which 7 is black or white to suit the background. */
#define INK_COLOUR 7
static const guint layer_colours[INLAY_LAYER_MARKS] = {
  [INLAY_LAYER_STOCK] = INK_COLOUR, [INLAY_LAYER_PIECES] = 5,  [INLAY_LAYER_CUTS] = 1,
  [INLAY_LAYER_NAMES] = INK_COLOUR, [INLAY_LAYER_OFFCUTS] = 3, [INLAY_LAYER_DEFECTS] = 6,
};

struct InlayDxf
{
  GString *text;
  InlayUnit unit;
  guint next_handle;
  GPtrArray *mark_layers; /* These are the names of the layers that marks have brought. */
  GHashTable *folded;     /* This holds those names folded, as readers ignore their case. */
  InlayLength base;
  InlayCorner low, high; /* of all that is drawn */
};

static void
add (InlayDxf *dxf, guint code, const char *value)
{
  g_string_append_printf (dxf->text, "%3u\n%s\n", code, value);
}

static void
add_integer (InlayDxf *dxf, guint code, guint value)
{
  g_string_append_printf (dxf->text, "%3u\n%u\n", code, value);
}

static void
add_handle (InlayDxf *dxf, guint code, guint handle)
{
  g_string_append_printf (dxf->text, "%3u\n%X\n", code, handle);
}

static void
add_length (InlayDxf *dxf, guint code, InlayLength length)
{
  g_autofree char *number = inlay_length_format_exact (length, dxf->unit);

  add (dxf, code, number);
}

static void
add_corner (InlayDxf *dxf, guint code, InlayCorner corner)
{
  corner.y += dxf->base;
  add_length (dxf, code, corner.x);
  add_length (dxf, code + 10, corner.y);
  dxf->low = (InlayCorner){ MIN (dxf->low.x, corner.x), MIN (dxf->low.y, corner.y) };
  dxf->high = (InlayCorner){ MAX (dxf->high.x, corner.x), MAX (dxf->high.y, corner.y) };
}

static void
begin_object (InlayDxf *dxf, const char *type, guint handle, guint owner)
{
  add (dxf, 0, type);
  add_handle (dxf, strcmp (type, "DIMSTYLE") == 0 ? 105 : 5, handle);
  add_handle (dxf, 330, owner);
}

static void
begin_entity (InlayDxf *dxf, const char *type, guint owner, const char *layer, const char *subclass)
{
  begin_object (dxf, type, dxf->next_handle++, owner);
  add (dxf, 100, "AcDbEntity");
  add (dxf, 8, layer);
  add (dxf, 100, subclass);
}

InlayDxf *
inlay_dxf_new (InlayUnit unit)
{
  InlayDxf *dxf = g_new0 (InlayDxf, 1);

  dxf->text = g_string_new (NULL);
  dxf->unit = unit;
  dxf->mark_layers = g_ptr_array_new_with_free_func (g_free);
  dxf->folded = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  dxf->next_handle = FIRST_FREE_HANDLE;
  return dxf;
}

void
inlay_dxf_set_base (InlayDxf *dxf, InlayLength y)
{
  dxf->base = y;
}

void
inlay_dxf_add_polygon (InlayDxf *dxf, InlayLayer layer, const InlayCorner *corners, guint n)
{
  begin_entity (dxf, "LWPOLYLINE", MODEL_SPACE, inlay_layer_name (layer), "AcDbPolyline");
  add_integer (dxf, 90, n);
  add_integer (dxf, 70, 1);
  for (guint i = 0; i < n; i++)
    add_corner (dxf, 10, corners[i]);
}

void
inlay_dxf_add_rect (InlayDxf *dxf, InlayLayer layer, InlayRect rect)
{
  InlayLength right = rect.x + rect.length, top = rect.y + rect.width;
  InlayCorner corners[] = {
    { rect.x, rect.y }, { right, rect.y }, { right, top }, { rect.x, top }
  };

  inlay_dxf_add_polygon (dxf, layer, corners, G_N_ELEMENTS (corners));
}

void
inlay_dxf_add_point (InlayDxf *dxf, InlayLayer layer, InlayCorner at)
{
  begin_entity (dxf, "POINT", MODEL_SPACE, inlay_layer_name (layer), "AcDbPoint");
  add_corner (dxf, 10, at);
}

/* "%%d", "^J" and "\U+00B0" would each be read as a code. */
static char *
escape (const char *name)
{
  g_autofree char *line = inlay_text_on_one_line (name);
  GString *text = g_string_new (NULL);
  gboolean has_percent_code = strstr (line, "%%") != NULL;

  for (const char *at = line; *at != '\0' && text->len < MAX_TEXT_LENGTH;
       at = g_utf8_next_char (at))
    if (*at == '%' && has_percent_code)
      g_string_append (text, "%%%");
    else if (*at == '^')
      g_string_append (text, "^ ");
    else if (*at == '\\' && g_ascii_isalpha (at[1]) && at[2] == '+')
      g_string_append (text, "\\U+005C");
    else
      g_string_append_unichar (text, g_utf8_get_char (at));
  return g_string_free (text, FALSE);
}

void
inlay_dxf_add_name (InlayDxf *dxf, const char *name, InlayRect rect, InlayLength height)
{
  g_autofree char *text = escape (name);
  InlayCorner middle = { rect.x + rect.length / 2, rect.y + rect.width / 2 };
  /* The reader chooses the font; few have letters wider than they are high. */
  InlayLength fitting = MIN (MAX (rect.length, rect.width) / (g_utf8_strlen (text, -1) + 1),
                             MIN (rect.length, rect.width) / 2);

  begin_entity (dxf, "TEXT", MODEL_SPACE, inlay_layer_name (INLAY_LAYER_NAMES), "AcDbText");
  add_corner (dxf, 10, middle);
  add_length (dxf, 40, MAX (MIN (height, fitting), 1));
  add (dxf, 1, text);
  add_integer (dxf, 50, rect.width > rect.length ? 90 : 0);
  add_integer (dxf, 72, 1);
  add_corner (dxf, 11, middle);
  add (dxf, 100, "AcDbText");
  add_integer (dxf, 73, 2);
}

/* Returns a name that DXF allows for the layer of a mark, and enters it in the table of layers. */
static char *
use_mark_layer (InlayDxf *dxf, const char *layer)
{
  char *name = g_strdelimit (inlay_text_on_one_line (layer), "<>/\\\":;?*|=`,^", '_');
  const char *end;

  g_utf8_validate_len (name, MIN (strlen (name), MAX_TEXT_LENGTH), &end);
  name[end - name] = '\0';
  if (!g_str_equal (name, "0") && g_hash_table_add (dxf->folded, g_utf8_casefold (name, -1)))
    g_ptr_array_add (dxf->mark_layers, g_strdup (name));
  return name;
}

/* Many machines read only the index, so it names the nearest of the seven plain colours. */
static void
add_colour (InlayDxf *dxf, const char *colour)
{
  /* The bits of a place in this table are red, green and blue. */
  static const guint plain[] = { INK_COLOUR, 5, 3, 4, 1, 6, 2, INK_COLOUR };
  guint rgb = g_ascii_strtoull (colour + 1, NULL, 16);

  add_integer (dxf, 62, plain[(rgb >> 21 & 4) | (rgb >> 14 & 2) | (rgb >> 7 & 1)]);
  add_integer (dxf, 420, rgb);
}

static void
begin_drawn (InlayDxf *dxf, const InlayEntity *entity, const char *type, const char *subclass)
{
  g_autofree char *own =
      entity->layer == INLAY_LAYER_MARKS ? use_mark_layer (dxf, entity->mark.layer) : NULL;

  begin_object (dxf, type, dxf->next_handle++, MODEL_SPACE);
  add (dxf, 100, "AcDbEntity");
  add (dxf, 8, own != NULL ? own : entity->mark.layer);
  if (*entity->mark.colour != '\0')
    add_colour (dxf, entity->mark.colour);
  add (dxf, 100, subclass);
}

static void
add_number (InlayDxf *dxf, guint code, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  add (dxf, code, g_ascii_dtostr (digits, sizeof digits, number));
}

static void
add_vertex (InlayDxf *dxf, guint code, const InlayVertex *vertex)
{
  add_corner (dxf, code, (InlayCorner){ llround (vertex->x), llround (vertex->y) });
}

static void
add_contour (InlayDxf *dxf, const InlayEntity *entity)
{
  const InlayVertex *vertices = inlay_contour_vertex (entity->mark.vertices, 0);
  guint n = entity->mark.vertices->len;
  gboolean closed = entity->mark.closed;

  if (n == 2 && !closed && vertices[0].bulge == 0)
    {
      begin_drawn (dxf, entity, "LINE", "AcDbLine");
      add_vertex (dxf, 10, &vertices[0]);
      add_vertex (dxf, 11, &vertices[1]);
    }
  else if (n == 2 && closed && vertices[0].bulge * vertices[1].bulge == 1)
    {
      InlaySegment half = inlay_contour_segment (entity->mark.vertices, 0);
      InlayArc arc = inlay_segment_arc (&half);

      begin_drawn (dxf, entity, "CIRCLE", "AcDbCircle");
      add_vertex (dxf, 10, &(InlayVertex){ arc.centre.x, arc.centre.y });
      add_length (dxf, 40, llround (arc.radius));
    }
  else
    {
      begin_drawn (dxf, entity, "LWPOLYLINE", "AcDbPolyline");
      add_integer (dxf, 90, n);
      add_integer (dxf, 70, closed != FALSE);
      for (guint i = 0; i < n; i++)
        {
          add_vertex (dxf, 10, &vertices[i]);
          if (vertices[i].bulge != 0)
            add_number (dxf, 42, vertices[i].bulge);
        }
    }
}

static void
add_text (InlayDxf *dxf, const InlayEntity *entity)
{
  g_autofree char *text = escape (entity->mark.text);
  const InlayVertex *at = inlay_contour_vertex (entity->mark.vertices, 0);

  begin_drawn (dxf, entity, "TEXT", "AcDbText");
  add_vertex (dxf, 10, at);
  add_length (dxf, 40, MAX (llround (entity->mark.text_height), 1));
  add (dxf, 1, text);
  add_number (dxf, 50, entity->mark.text_angle);
  if (entity->ends_at_vertex)
    {
      add_integer (dxf, 72, 2);
      add_vertex (dxf, 11, at);
    }
  add (dxf, 100, "AcDbText");
}

void
inlay_dxf_add_entity (InlayDxf *dxf, const InlayEntity *entity)
{
  switch (entity->kind)
    {
    case INLAY_ENTITY_CONTOUR:
      add_contour (dxf, entity);
      break;
    case INLAY_ENTITY_TEXT:
      add_text (dxf, entity);
      break;
    case INLAY_ENTITY_NAME:
      inlay_dxf_add_name (dxf, entity->mark.text, entity->room, llround (entity->mark.text_height));
      break;
    }
}

static void
begin_section (InlayDxf *dxf, const char *name)
{
  add (dxf, 0, "SECTION");
  add (dxf, 2, name);
}

static void
add_header (InlayDxf *dxf)
{
  static const guint unit_codes[INLAY_N_UNITS] = {
    [INLAY_UNIT_IN] = 1, [INLAY_UNIT_MM] = 4, [INLAY_UNIT_CM] = 5, [INLAY_UNIT_M] = 6
  };

  begin_section (dxf, "HEADER");
  add (dxf, 9, "$ACADVER");
  add (dxf, 1, "AC1021");
  add (dxf, 9, "$HANDSEED");
  add_handle (dxf, 5, dxf->next_handle);
  add (dxf, 9, "$INSUNITS");
  add_integer (dxf, 70, unit_codes[dxf->unit]);
  add (dxf, 9, "$MEASUREMENT");
  add_integer (dxf, 70, dxf->unit != INLAY_UNIT_IN);
  add (dxf, 9, "$EXTMIN");
  add_corner (dxf, 10, dxf->low);
  add (dxf, 30, "0");
  add (dxf, 9, "$EXTMAX");
  add_corner (dxf, 10, dxf->high);
  add (dxf, 30, "0");
  add (dxf, 0, "ENDSEC");
}

typedef struct
{
  const char *type, *subclass;
  guint handle;
} Table;

static Table
begin_table (InlayDxf *dxf, const char *type, const char *subclass, guint n_records)
{
  Table table = { type, subclass, dxf->next_handle++ };

  add (dxf, 0, "TABLE");
  add (dxf, 2, type);
  add_handle (dxf, 5, table.handle);
  add_handle (dxf, 330, NO_OWNER);
  add (dxf, 100, "AcDbSymbolTable");
  add_integer (dxf, 70, n_records);
  return table;
}

static void
add_record (InlayDxf *dxf, const Table *table, guint handle, const char *name)
{
  begin_object (dxf, table->type, handle, table->handle);
  add (dxf, 100, "AcDbSymbolTableRecord");
  add (dxf, 100, table->subclass);
  add (dxf, 2, name);
  add_integer (dxf, 70, 0);
}

static void
add_plain_table (InlayDxf *dxf, const char *type, const char *subclass, const char *const *names)
{
  Table table = begin_table (dxf, type, subclass, g_strv_length ((GStrv) names));

  if (strcmp (type, "DIMSTYLE") == 0)
    add (dxf, 100, "AcDbDimStyleTable");
  for (; *names != NULL; names++)
    add_record (dxf, &table, dxf->next_handle++, *names);
  add (dxf, 0, "ENDTAB");
}

/* Adds the view that the file opens with. */
static void
add_viewport (InlayDxf *dxf)
{
  Table table = begin_table (dxf, "VPORT", "AcDbViewportTableRecord", 1);
  InlayLength length = dxf->high.x - dxf->low.x, width = dxf->high.y - dxf->low.y;

  add_record (dxf, &table, dxf->next_handle++, "*Active");
  add_corner (dxf, 12, (InlayCorner){ dxf->low.x + length / 2, dxf->low.y + width / 2 });
  add_length (dxf, 40, MAX (MAX (length, width), 1));
  add (dxf, 41, "1");
  add (dxf, 0, "ENDTAB");
}

static void
add_layer (InlayDxf *dxf, const Table *table, const char *name, guint colour)
{
  add_record (dxf, table, dxf->next_handle++, name);
  add_integer (dxf, 62, colour);
  add (dxf, 6, "Continuous");
  add_handle (dxf, 390, NO_OWNER);
}

static void
add_layers (InlayDxf *dxf)
{
  Table table = begin_table (dxf, "LAYER", "AcDbLayerTableRecord",
                             1 + INLAY_LAYER_MARKS + dxf->mark_layers->len);

  add_layer (dxf, &table, "0", INK_COLOUR);
  for (InlayLayer layer = 0; layer < INLAY_LAYER_MARKS; layer++)
    add_layer (dxf, &table, inlay_layer_name (layer), layer_colours[layer]);
  for (guint i = 0; i < dxf->mark_layers->len; i++)
    add_layer (dxf, &table, dxf->mark_layers->pdata[i], INK_COLOUR);
  add (dxf, 0, "ENDTAB");
}

#define NAMES(...) ((const char *const[]){ __VA_ARGS__, NULL })

/* AutoCAD requires every one of these tables, even if it is unused. */
static void
add_tables (InlayDxf *dxf)
{
  begin_section (dxf, "TABLES");
  add_viewport (dxf);
  add_plain_table (dxf, "LTYPE", "AcDbLinetypeTableRecord",
                   NAMES ("ByBlock", "ByLayer", "Continuous"));
  add_layers (dxf);
  add_plain_table (dxf, "STYLE", "AcDbTextStyleTableRecord", NAMES ("Standard"));
  add_plain_table (dxf, "VIEW", NULL, NAMES (NULL));
  add_plain_table (dxf, "UCS", NULL, NAMES (NULL));
  add_plain_table (dxf, "APPID", "AcDbRegAppTableRecord", NAMES ("ACAD"));
  add_plain_table (dxf, "DIMSTYLE", "AcDbDimStyleTableRecord", NAMES ("Standard"));

  Table blocks = begin_table (dxf, "BLOCK_RECORD", "AcDbBlockTableRecord", 2);
  add_record (dxf, &blocks, MODEL_SPACE, "*Model_Space");
  add_record (dxf, &blocks, PAPER_SPACE, "*Paper_Space");
  add (dxf, 0, "ENDTAB");
  add (dxf, 0, "ENDSEC");
}

static void
add_block (InlayDxf *dxf, guint record, const char *name)
{
  begin_entity (dxf, "BLOCK", record, "0", "AcDbBlockBegin");
  add (dxf, 2, name);
  add_integer (dxf, 70, 0);
  add_corner (dxf, 10, (InlayCorner){ 0, 0 });
  add (dxf, 3, name);
  begin_entity (dxf, "ENDBLK", record, "0", "AcDbBlockEnd");
}

static void
add_objects (InlayDxf *dxf)
{
  begin_section (dxf, "OBJECTS");
  begin_object (dxf, "DICTIONARY", ROOT_DICTIONARY, NO_OWNER);
  add (dxf, 100, "AcDbDictionary");
  add (dxf, 3, "ACAD_GROUP");
  add_handle (dxf, 350, GROUP_DICTIONARY);
  begin_object (dxf, "DICTIONARY", GROUP_DICTIONARY, ROOT_DICTIONARY);
  add (dxf, 100, "AcDbDictionary");
  add (dxf, 0, "ENDSEC");
}

/* Returns what is written so far, and starts a new text. */
static GString *
take_text (InlayDxf *dxf)
{
  GString *text = dxf->text;

  dxf->text = g_string_new (NULL);
  return text;
}

/* The sections are made in reverse, because the tables need the drawing's bounds and the header
 * needs the last handle. */
GBytes *
inlay_dxf_finish (InlayDxf *dxf)
{
  g_autoptr (GString) entities = take_text (dxf);

  dxf->base = 0;
  begin_section (dxf, "CLASSES");
  add (dxf, 0, "ENDSEC");
  add_tables (dxf);
  begin_section (dxf, "BLOCKS");
  add_block (dxf, MODEL_SPACE, "*Model_Space");
  add_block (dxf, PAPER_SPACE, "*Paper_Space");
  add (dxf, 0, "ENDSEC");

  g_autoptr (GString) definitions = take_text (dxf);

  add_header (dxf);
  g_string_append (dxf->text, definitions->str);
  begin_section (dxf, "ENTITIES");
  g_string_append (dxf->text, entities->str);
  add (dxf, 0, "ENDSEC");
  add_objects (dxf);
  add (dxf, 0, "EOF");

  GBytes *bytes = g_string_free_to_bytes (dxf->text);
  g_ptr_array_unref (dxf->mark_layers);
  g_hash_table_unref (dxf->folded);
  g_free (dxf);
  return bytes;
}
