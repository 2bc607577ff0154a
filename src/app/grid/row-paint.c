/* How the headings and the lines look. */

#include <adwaita.h>
#include <glib/gi18n.h>
#include <math.h>

#include "app/grid/grid-private.h"
#include "app/theme.h"
#include "base/length-format.h"
#include "render/plan/draw-shape.h"

/* These values are opacities. */
#define FAINT 0.55f
#define RULE 0.09f
#define STRONG_RULE 0.4f
#define LINE_TINT 0.07f
#define CELL_TINT 0.18f

#define SMALL_TEXT 0.8
/* A number that is too wide shrinks down to this scale, since a clipped one would mislead. */
#define MIN_TEXT_SCALE 0.55
#define SHRINKING_STEP 0.9
#define SWATCH_SIZE 12
#define CORNER_RADIUS 3
#define THUMBNAIL_INSET 3

typedef struct
{
  InlayGrid *grid;
  GtkSnapshot *snapshot;
  const InlayJob *job;
  int line;
  GdkRGBA ink, rule, accent, tick_box, tick, error, warning;
} Painter;

static GdkRGBA
fade (GdkRGBA colour, float opacity)
{
  colour.alpha *= opacity;
  return colour;
}

static Painter
painter_new (InlayGrid *grid, GtkSnapshot *snapshot, int line)
{
  GtkStyleContext *style = gtk_widget_get_style_context (GTK_WIDGET (grid));
  Painter painter = { grid, snapshot, inlay_grid_model_get_job (grid->model), line };
  gboolean high_contrast = adw_style_manager_get_high_contrast (adw_style_manager_get_default ());

  gtk_style_context_get_color (style, &painter.ink);
  gtk_style_context_lookup_color (style, "accent_color", &painter.accent);
  gtk_style_context_lookup_color (style, "accent_bg_color", &painter.tick_box);
  gtk_style_context_lookup_color (style, "accent_fg_color", &painter.tick);
  gtk_style_context_lookup_color (style, "error_color", &painter.error);
  gtk_style_context_lookup_color (style, "warning_color", &painter.warning);
  painter.rule = fade (painter.ink, high_contrast ? STRONG_RULE : RULE);
  return painter;
}

static graphene_rect_t
area_of (const Painter *painter, int column)
{
  GdkRectangle area =
      inlay_grid_cell_area (painter->grid, (InlayGridPlace){ painter->line, column });

  return GRAPHENE_RECT_INIT (area.x, 0, area.width, area.height);
}

static graphene_rect_t
square_at (const graphene_rect_t *area, float centre_x, int size)
{
  return GRAPHENE_RECT_INIT (floorf (centre_x - size / 2.0f),
                             floorf ((area->size.height - size) / 2), size, size);
}

static void
fill (const Painter *painter, graphene_rect_t area, GdkRGBA colour)
{
  gtk_snapshot_append_color (painter->snapshot, &colour, &area);
}

static void
fill_rounded (const Painter *painter, graphene_rect_t area, GdkRGBA colour)
{
  GskRoundedRect shape;

  gtk_snapshot_push_rounded_clip (painter->snapshot,
                                  gsk_rounded_rect_init_from_rect (&shape, &area, CORNER_RADIUS));
  fill (painter, area, colour);
  gtk_snapshot_pop (painter->snapshot);
}

static void
outline (const Painter *painter, graphene_rect_t area, float width, GdkRGBA colour)
{
  GskRoundedRect shape;

  gtk_snapshot_append_border (
      painter->snapshot, gsk_rounded_rect_init_from_rect (&shape, &area, CORNER_RADIUS),
      (float[]){ width, width, width, width }, (GdkRGBA[]){ colour, colour, colour, colour });
}

static void
paint_icon (const Painter *painter, const char *name, graphene_rect_t area, GdkRGBA colour)
{
  GtkWidget *widget = GTK_WIDGET (painter->grid);
  g_autoptr (GtkIconPaintable) icon = gtk_icon_theme_lookup_icon (
      gtk_icon_theme_get_for_display (gtk_widget_get_display (widget)), name, NULL, area.size.width,
      gtk_widget_get_scale_factor (widget), GTK_TEXT_DIR_LTR, 0);

  gtk_snapshot_save (painter->snapshot);
  gtk_snapshot_translate (painter->snapshot, &area.origin);
  gtk_symbolic_paintable_snapshot_symbolic (GTK_SYMBOLIC_PAINTABLE (icon), painter->snapshot,
                                            area.size.width, area.size.height,
                                            (GdkRGBA[]){ colour, colour, colour, colour }, 4);
  gtk_snapshot_restore (painter->snapshot);
}

static int
room_in (const graphene_rect_t *area)
{
  return MAX (area->size.width - 2 * INLAY_GRID_PADDING, 1);
}

static void
paint_layout (const Painter *painter, PangoLayout *layout, const graphene_rect_t *area,
              PangoAlignment alignment, GdkRGBA colour)
{
  int height;

  pango_layout_set_width (layout, room_in (area) * PANGO_SCALE);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_alignment (layout, alignment);
  pango_layout_get_pixel_size (layout, NULL, &height);

  gtk_snapshot_save (painter->snapshot);
  gtk_snapshot_translate (painter->snapshot,
                          &GRAPHENE_POINT_INIT (area->origin.x + INLAY_GRID_PADDING,
                                                floorf ((area->size.height - height) / 2)));
  gtk_snapshot_append_layout (painter->snapshot, layout, &colour);
  gtk_snapshot_restore (painter->snapshot);
}

static PangoLayout *
text_layout (const Painter *painter, const char *text, double scale, gboolean struck)
{
  PangoLayout *layout = gtk_widget_create_pango_layout (GTK_WIDGET (painter->grid), text);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  pango_attr_list_insert (attributes, pango_attr_font_features_new ("tnum"));
  pango_attr_list_insert (attributes, pango_attr_scale_new (scale));
  pango_attr_list_insert (attributes, pango_attr_strikethrough_new (struck));
  pango_layout_set_attributes (layout, attributes);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  return layout;
}

static int
width_of (PangoLayout *layout)
{
  int width;

  pango_layout_get_pixel_size (layout, &width, NULL);
  return width;
}

static PangoAlignment
alignment_of (const InlayField *field)
{
  if (field->type == INLAY_FIELD_FLAG)
    return PANGO_ALIGN_CENTER;
  return inlay_field_is_name (field) ? PANGO_ALIGN_LEFT : PANGO_ALIGN_RIGHT;
}

static void
paint_text (const Painter *painter, const InlayField *field, const graphene_rect_t *area,
            const char *text, GdkRGBA colour, gboolean struck)
{
  g_autoptr (PangoLayout) layout = text_layout (painter, text, 1, struck);
  double scale = 1;

  /* Glyphs are whole pixels wide, so the scale that fits cannot be worked out. */
  while (!inlay_field_is_name (field) && width_of (layout) > room_in (area)
         && scale > MIN_TEXT_SCALE)
    {
      scale *= SHRINKING_STEP;
      g_object_unref (layout);
      layout = text_layout (painter, text, scale, struck);
    }
  paint_layout (painter, layout, area, alignment_of (field), colour);
}

static void
paint_tick (const Painter *painter, const graphene_rect_t *area, gboolean ticked)
{
  graphene_rect_t box =
      square_at (area, area->origin.x + area->size.width / 2, INLAY_GRID_ICON_SIZE);

  if (!ticked)
    {
      outline (painter, box, 1, fade (painter->ink, STRONG_RULE));
      return;
    }
  fill_rounded (painter, box, painter->tick_box);
  paint_icon (painter, "object-select-symbolic", box, painter->tick);
}

/* A layer's thickness stands small at the right, and its name has the room that is left. */
static void
paint_thickness (const Painter *painter, graphene_rect_t *area, InlayLength thickness)
{
  g_autofree char *text = inlay_length_format (thickness, painter->job->unit);
  g_autoptr (PangoLayout) layout = text_layout (painter, text, SMALL_TEXT, FALSE);
  int width = width_of (layout);

  paint_layout (painter, layout, area, PANGO_ALIGN_RIGHT, fade (painter->ink, FAINT));
  area->size.width -= width + 2;
}

static void
paint_value (const Painter *painter, const InlayField *field, graphene_rect_t area,
             gconstpointer values)
{
  const InlayGridSpec *spec = inlay_grid_model_get_spec (painter->grid->model);
  gboolean off = spec->is_off != NULL && spec->is_off (values);
  InlayValue value = inlay_field_read (field, painter->job, values);
  g_autofree char *text = inlay_field_display (field, painter->job, &value);
  const gboolean locked = inlay_field_why_locked (field, values) != NULL;
  const gboolean required = inlay_field_is_required (field, painter->job, values);
  const char *blank = required ? "?" : field->blank;

  if (field->type == INLAY_FIELD_LAYER && value.length > 0)
    paint_thickness (painter, &area, value.length);

  if (field->type == INLAY_FIELD_FLAG)
    paint_tick (painter, &area, value.flag);
  else if (*text != '\0')
    paint_text (painter, field, &area, text, fade (painter->ink, off || locked ? FAINT : 1), off);
  else if (blank != NULL && (required || value.length != INLAY_FIELD_UNSET))
    paint_text (painter, field, &area, _ (blank), fade (painter->ink, FAINT), FALSE);
}

static void
paint_cell (const Painter *painter, int column)
{
  InlayGrid *grid = painter->grid;
  const InlayField *field = inlay_grid_column (grid, column);
  const InlayBadCell *bad = inlay_grid_model_get_bad (grid->model, painter->line, field);
  gconstpointer values = inlay_grid_model_get_values (grid->model, painter->line);
  gboolean at_cursor = painter->line == grid->cursor.line && column == grid->cursor.column
                       && inlay_grid_has_focus (grid);
  graphene_rect_t area = area_of (painter, column), inner = area;

  if (inlay_grid_is_selected (grid, (InlayGridPlace){ painter->line, column })
      && (grid->whole_lines || (!at_cursor && inlay_grid_has_focus (grid))))
    fill (painter, area, fade (painter->tick_box, CELL_TINT));
  if (values != NULL && column > 0)
    fill (painter, GRAPHENE_RECT_INIT (area.origin.x, 0, 1, area.size.height), painter->rule);

  if (at_cursor && field->suggest != NULL)
    {
      inner.size.width -= INLAY_GRID_ICON_SIZE - 2;
      paint_icon (painter, "pan-down-symbolic",
                  square_at (&area, inner.origin.x + inner.size.width + 3, INLAY_GRID_ICON_SIZE),
                  painter->ink);
    }

  if (bad != NULL)
    {
      fill (painter, area, fade (painter->error, CELL_TINT));
      fill (painter, GRAPHENE_RECT_INIT (area.origin.x, area.size.height - 2, area.size.width, 2),
            painter->error);
      paint_text (painter, field, &inner, bad->typed, painter->error, FALSE);
    }
  else if (values != NULL)
    paint_value (painter, field, inner, values);

  if (at_cursor)
    outline (painter, area, 2, painter->accent);
}

static void
paint_heading (const Painter *painter, int column)
{
  const InlayField *field = inlay_grid_column (painter->grid, column);
  g_autoptr (PangoLayout) layout = inlay_grid_heading_layout (painter->grid, field);
  graphene_rect_t area = area_of (painter, column);

  paint_layout (painter, layout, &area, alignment_of (field), painter->ink);
}

/* The other columns slide away under the first. */
static void
paint_columns (const Painter *painter, void (*paint) (const Painter *, int))
{
  graphene_rect_t first = area_of (painter, 0);
  float width = gtk_widget_get_width (GTK_WIDGET (painter->grid)), height = first.size.height;
  float fixed = first.origin.x + first.size.width;

  fill (painter, GRAPHENE_RECT_INIT (0, height - 1, width, 1), painter->rule);
  paint (painter, 0);
  if (gtk_adjustment_get_value (painter->grid->adjustments[GTK_ORIENTATION_HORIZONTAL]) > 0)
    fill (painter, GRAPHENE_RECT_INIT (fixed - 1, 0, 1, height), fade (painter->ink, STRONG_RULE));

  gtk_snapshot_push_clip (painter->snapshot, &GRAPHENE_RECT_INIT (fixed, 0, width, height));
  for (int column = 1; column <= inlay_grid_last_column (painter->grid); column++)
    paint (painter, column);
  gtk_snapshot_pop (painter->snapshot);
}

static GdkRGBA
piece_colour (guint row)
{
  InlayColour colour = inlay_style_piece_colour (inlay_theme_style (), row);

  return (GdkRGBA){ colour.red, colour.green, colour.blue, colour.alpha };
}

static void
paint_thumbnail (const Painter *painter, guint row, const graphene_rect_t *margin)
{
  const InlayBox box = { margin->size.width - INLAY_GRID_THUMBNAIL_WIDTH + 1, THUMBNAIL_INSET,
                         INLAY_GRID_THUMBNAIL_WIDTH - 3,
                         margin->size.height - 2 * THUMBNAIL_INSET - 1 };
  cairo_t *cr = gtk_snapshot_append_cairo (painter->snapshot, margin);

  inlay_painter_begin (painter->grid->thumbnails, cr, inlay_theme_style ());
  inlay_draw_piece_thumbnail (painter->grid->thumbnails, painter->job, row, box, 0);
  cairo_destroy (cr);
}

static void
paint_margin (const Painter *painter)
{
  InlayGridModel *model = painter->grid->model;
  InlayLineState state = inlay_grid_model_get_line_state (model, painter->line, NULL);
  guint row = inlay_grid_model_line_to_row (model, painter->line);
  graphene_rect_t area = area_of (painter, INLAY_GRID_OUTSIDE);
  float centre = area.size.width - inlay_grid_marker_width (painter->grid) / 2.0f - 1;
  graphene_rect_t icon = square_at (&area, centre, INLAY_GRID_ICON_SIZE);

  if (inlay_grid_model_get_values (model, painter->line) == NULL)
    paint_icon (painter, "list-add-symbolic", icon, fade (painter->ink, FAINT));
  else if (state == INLAY_LINE_BAD)
    paint_icon (painter, "dialog-error-symbolic", icon, painter->error);
  else if (state == INLAY_LINE_WARNING)
    paint_icon (painter, "dialog-warning-symbolic", icon, painter->warning);
  else if (state == INLAY_LINE_UNFINISHED)
    paint_icon (painter, "document-edit-symbolic", icon, fade (painter->ink, FAINT));
  else if (painter->grid->thumbnails != NULL)
    paint_thumbnail (painter, row, &area);
  else if (inlay_grid_model_get_spec (model)->role == INLAY_GRID_PIECES)
    {
      fill_rounded (painter, square_at (&area, centre, SWATCH_SIZE), piece_colour (row));
      outline (painter, square_at (&area, centre, SWATCH_SIZE), 1, fade (painter->ink, CELL_TINT));
    }

  if (row != INLAY_DOCUMENT_NO_ROW)
    {
      g_autofree char *number = g_strdup_printf ("%u", row + 1);
      g_autoptr (PangoLayout) layout = text_layout (painter, number, SMALL_TEXT, FALSE);

      area.origin.x -= inlay_grid_marker_width (painter->grid) - 2;
      paint_layout (painter, layout, &area, PANGO_ALIGN_RIGHT, fade (painter->ink, FAINT));
    }
}

static void
paint_placeholder (const Painter *painter)
{
  InlayGrid *grid = painter->grid;
  const char *text = _ (inlay_grid_model_get_spec (grid->model)->placeholder);
  g_autoptr (PangoLayout) layout = text_layout (painter, text, 1, FALSE);
  graphene_rect_t area = area_of (painter, 0);

  /* The text must not run through the cursor's frame. */
  if (painter->line != grid->cursor.line || !inlay_grid_has_focus (grid))
    area.size.width = gtk_widget_get_width (GTK_WIDGET (grid)) - area.origin.x;
  else if (grid->cursor.column > 0 || width_of (layout) > room_in (&area))
    return;
  paint_layout (painter, layout, &area, PANGO_ALIGN_LEFT, fade (painter->ink, FAINT));
}

void
inlay_grid_paint_header (InlayGrid *self, GtkSnapshot *snapshot)
{
  Painter painter = painter_new (self, snapshot, INLAY_GRID_OUTSIDE);

  painter.rule = fade (painter.rule, 2);
  paint_columns (&painter, paint_heading);
}

void
inlay_grid_paint_line (InlayGrid *self, GtkSnapshot *snapshot, int line)
{
  Painter painter = painter_new (self, snapshot, line);

  if (gtk_bitset_contains (self->selected, line))
    fill (&painter,
          GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (GTK_WIDGET (self)), self->row_height),
          fade (painter.tick_box, LINE_TINT));
  paint_margin (&painter);
  paint_columns (&painter, paint_cell);
  if (inlay_grid_model_get_values (self->model, line) == NULL)
    paint_placeholder (&painter);
}
