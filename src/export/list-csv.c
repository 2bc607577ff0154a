/* Headings stay in English and numbers in ASCII, as a file never depends on the locale. */

#include "export/list-csv.h"

#include <math.h>

#include "base/length-format.h"
#include "io/csv-writer.h"
#include "io/import/cells/padded-name.h"

/* Each %s is the unit. */
static const char piece_header[] =
    "Name,Length (%s),Width (%s),Quantity,Material,Thickness (%s),Can rotate,"
    "Enabled,Grain group,Left band,Right band,Bottom band,Top band,Value,Mass";
static const char stock_header[] =
    "Name,Length (%s),Width (%s),Quantity,Material,Thickness (%s),Cost,Offcut,"
    "Left trim,Right trim,Bottom trim,Top trim,Defects";

static void
add_name (GString *csv, const char *name)
{
  g_autofree char *cell = inlay_name_wrap (name);

  inlay_csv_add_text (csv, cell);
}

/* Zero is left blank. */
static void
add_length (GString *csv, InlayLength length, InlayUnit unit)
{
  g_autofree char *text = inlay_length_format_exact (length, unit);

  inlay_csv_add_number (csv, length != 0 ? text : "");
}

/* Writes the fewest digits that read back as the same number. NAN is left blank. */
static void
add_amount (GString *csv, double amount)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  g_ascii_formatd (text, sizeof text, "%.15g", amount);
  if (g_ascii_strtod (text, NULL) != amount)
    g_ascii_dtostr (text, sizeof text, amount);
  inlay_csv_add_number (csv, isnan (amount) ? "" : text);
}

static void
add_band (GString *csv, const InlayBand *band, InlayUnit unit)
{
  if (band->name == NULL)
    {
      inlay_csv_add_text (csv, "");
      return;
    }

  g_autofree char *name = inlay_name_wrap (band->name);
  g_autofree char *thickness = inlay_length_format_exact (band->thickness, unit);
  g_autofree char *text = g_strdup_printf ("%s (%s %s)", name, thickness, inlay_unit_name (unit));

  inlay_csv_add_text (csv, text);
}

static void
add_piece (GString *csv, const InlayPiece *piece, InlayUnit unit)
{
  add_name (csv, piece->label);
  add_length (csv, piece->length, unit);
  add_length (csv, piece->width, unit);
  inlay_csv_add_count (csv, piece->quantity);
  add_name (csv, piece->material);
  add_length (csv, piece->thickness, unit);
  /* The file cannot say that a material is grained, so a piece that may not turn says so itself. */
  inlay_csv_add_text (csv, !piece->rotate ? "no" : piece->follows_material ? "as material" : "yes");
  inlay_csv_add_text (csv, piece->enabled ? "yes" : "no");
  add_name (csv, piece->group);
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    add_band (csv, &piece->bands[edge], unit);
  add_amount (csv, piece->value);
  add_amount (csv, piece->mass != 0 ? piece->mass : NAN);
  inlay_csv_end_row (csv);
}

static void
add_defects (GString *csv, const GArray *defects, InlayUnit unit)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < defects->len; i++)
    {
      const InlayRect *rect = &g_array_index (defects, InlayDefect, i).rect;
      const InlayLength parts[] = { rect->x, rect->y, rect->length, rect->width };

      for (gsize part = 0; part < G_N_ELEMENTS (parts); part++)
        {
          g_autofree char *number = inlay_length_format_exact (parts[part], unit);

          g_string_append_printf (text, "%s%s", part > 0 ? " x " : i > 0 ? " | " : "", number);
        }
    }
  inlay_csv_add_text (csv, text->str);
}

static void
add_stock (GString *csv, const InlayStock *stock, InlayUnit unit, gboolean with_type)
{
  add_name (csv, stock->label);
  add_length (csv, stock->length, unit);
  add_length (csv, stock->width, unit);
  add_amount (csv, stock->quantity != INLAY_UNLIMITED ? (double) stock->quantity : NAN);
  add_name (csv, stock->material);
  add_length (csv, stock->thickness, unit);
  add_amount (csv, stock->cost);
  inlay_csv_add_text (csv, stock->offcut ? "yes" : "no");
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    add_length (csv, stock->trim[edge], unit);
  add_defects (csv, stock->defects, unit);
  if (with_type)
    inlay_csv_add_text (csv, inlay_stock_form (stock) == INLAY_FORM_BAR ? "bar" : "sheet");
  inlay_csv_end_row (csv);
}

GBytes *
inlay_list_export (const InlayJob *job, InlayListKind list)
{
  const char *unit = inlay_unit_name (job->unit);
  GString *csv = inlay_csv_new ();
  /* Only a column for the type tells a bar that has a width from a sheet. */
  gboolean with_type = list == INLAY_LIST_STOCK && inlay_job_has_bars (job);

  g_string_append_printf (csv, list == INLAY_LIST_PIECES ? piece_header : stock_header, unit, unit,
                          unit);
  g_string_append (csv, with_type ? ",Type\r\n" : "\r\n");
  for (guint row = 0; list == INLAY_LIST_PIECES && row < job->pieces->len; row++)
    add_piece (csv, inlay_job_piece (job, row), job->unit);
  for (guint row = 0; list == INLAY_LIST_STOCK && row < job->stock->len; row++)
    add_stock (csv, inlay_job_stock (job, row), job->unit, with_type);
  return g_string_free_to_bytes (csv);
}
