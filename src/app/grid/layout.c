/* The sizes of rows and columns, and scrolling. */

#include <glib/gi18n.h>

#include "app/grid/grid-private.h"

/* A column has room for at least this many digits. */
#define NAME_DIGITS 9
#define LENGTH_DIGITS 4
#define COUNT_DIGITS 2
/* Longer numbers are set smaller. */
#define MAX_DIGITS 10
/* The lines that are looked at to find a column's longest number, however long the list. */
#define SAMPLED_LINES 200
/* A number that is being typed may be a sum, such as 800-2*18. */
#define MIN_EDITOR_WIDTH 110
#define SPARE_ROWS 8

static int
edge (InlayGrid *self, int column)
{
  return g_array_index (self->edges, int, column);
}

static void
set_edge (InlayGrid *self, int column, int x)
{
  g_array_index (self->edges, int, column) = x;
}

static int
scroll (InlayGrid *self, GtkOrientation orientation)
{
  return gtk_adjustment_get_value (self->adjustments[orientation]);
}

GdkRectangle
inlay_grid_cell_area (InlayGrid *self, InlayGridPlace place)
{
  GdkRectangle area = { 0, 0, edge (self, 0), self->header_height };

  if (place.column != INLAY_GRID_OUTSIDE)
    {
      area.x = edge (self, place.column);
      area.width = edge (self, place.column + 1) - area.x;
    }
  if (place.column > 0)
    area.x -= scroll (self, GTK_ORIENTATION_HORIZONTAL);
  if (place.line != INLAY_GRID_OUTSIDE)
    {
      area.y = self->header_height + place.line * self->row_height
               - scroll (self, GTK_ORIENTATION_VERTICAL);
      area.height = self->row_height;
    }
  return area;
}

InlayGridPlace
inlay_grid_place_at (InlayGrid *self, double x, double y)
{
  InlayGridPlace place = { INLAY_GRID_OUTSIDE, INLAY_GRID_OUTSIDE };

  if (x >= edge (self, 1))
    x += scroll (self, GTK_ORIENTATION_HORIZONTAL);
  while (place.column < inlay_grid_last_column (self) && x >= edge (self, place.column + 1))
    place.column++;

  if (y >= self->header_height)
    place.line = ((int) y - self->header_height + scroll (self, GTK_ORIENTATION_VERTICAL))
                 / self->row_height;
  return place;
}

int
inlay_grid_count_visible_lines (InlayGrid *self)
{
  int height = gtk_widget_get_height (GTK_WIDGET (self)) - self->header_height;

  return MAX (height / self->row_height, 1);
}

PangoLayout *
inlay_grid_heading_layout (InlayGrid *self, const InlayField *field)
{
  PangoLayout *layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
  g_autofree char *caption = inlay_field_caption (field, inlay_grid_model_get_job (self->model));
  const char *arrow = self->sorted_down ? " ▾" : " ▴";
  g_autofree char *markup = g_markup_printf_escaped (
      "<span size='85%%' weight='bold'>%s</span>\n<span size='75%%' alpha='70%%'>%s%s</span>",
      _ (field->title), caption != NULL ? caption : " ", field == self->sorted_by ? arrow : "");

  pango_layout_set_markup (layout, markup, -1);
  return layout;
}

static char *
dup_longest_number (InlayGrid *self, const InlayField *field)
{
  const InlayJob *job = inlay_grid_model_get_job (self->model);
  guint n_lines = inlay_grid_model_get_n_filled (self->model);
  char *longest = g_strnfill (field->type == INLAY_FIELD_COUNT ? COUNT_DIGITS : LENGTH_DIGITS, '0');

  for (guint line = 0; line < n_lines; line += 1 + n_lines / SAMPLED_LINES)
    {
      InlayValue value =
          inlay_field_read (field, job, inlay_grid_model_get_values (self->model, line));
      char *text = inlay_field_display (field, job, &value);
      gboolean is_longer = strlen (text) > strlen (longest);

      g_free (is_longer ? longest : text);
      longest = is_longer ? text : longest;
    }
  return longest;
}

static int
room_for_values (InlayGrid *self, const InlayField *field, int digit_width)
{
  g_autoptr (PangoLayout) layout = NULL;
  g_autofree char *longest = NULL;
  int width;

  if (inlay_field_is_name (field))
    return NAME_DIGITS * digit_width;
  if (field->type == INLAY_FIELD_FLAG)
    return INLAY_GRID_ICON_SIZE;

  longest = dup_longest_number (self, field);
  layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), longest);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return MIN (width + 1, MAX_DIGITS * digit_width);
}

static int
measure_text (InlayGrid *self)
{
  g_autoptr (PangoLayout) digit = gtk_widget_create_pango_layout (GTK_WIDGET (self), "0");
  g_autoptr (PangoLayout) heading = inlay_grid_heading_layout (self, inlay_grid_column (self, 0));
  int digit_width, text_height, heading_height;

  pango_layout_get_pixel_size (digit, &digit_width, &text_height);
  pango_layout_get_pixel_size (heading, NULL, &heading_height);
  self->row_height = MAX (text_height, INLAY_GRID_ICON_SIZE) + 2 * INLAY_GRID_PADDING - 2;
  self->header_height = heading_height + INLAY_GRID_PADDING;
  return digit_width;
}

int
inlay_grid_marker_width (InlayGrid *self)
{
  return self->thumbnails != NULL ? INLAY_GRID_THUMBNAIL_WIDTH : INLAY_GRID_ICON_SIZE;
}

static int
margin_width (InlayGrid *self, int digit_width)
{
  int digits = 2;

  for (guint n = inlay_grid_model_get_n_lines (self->model); n >= 100; n /= 10)
    digits++;
  /* The numbers are set small. */
  return digits * digit_width * 4 / 5 + inlay_grid_marker_width (self) + 2 * INLAY_GRID_PADDING - 2;
}

/* Returns the column's share of the spare width. Names take most of it, the first above all. Only
 * names shrink if width is lacking, by at most a digit for every two shares. */
static int
share_of (InlayGrid *self, int column, int spare)
{
  if (inlay_field_is_name (inlay_grid_column (self, column)))
    return column == 0 ? 8 : 4;
  return spare >= 0;
}

/* Gives each column the room that it asks for. Returns the least width in which they all show:
 * names give up a little rather than have the grid scroll sideways. */
static int
size_columns (InlayGrid *self)
{
  int digit_width = measure_text (self);
  int slack = 0;

  set_edge (self, 0, margin_width (self, digit_width));
  for (int column = 0; column <= inlay_grid_last_column (self); column++)
    {
      const InlayField *field = inlay_grid_column (self, column);
      g_autoptr (PangoLayout) heading = inlay_grid_heading_layout (self, field);
      int width;

      pango_layout_get_pixel_size (heading, &width, NULL);
      width = MAX (width, room_for_values (self, field, digit_width)) + 2 * INLAY_GRID_PADDING;
      set_edge (self, column + 1, edge (self, column) + width);
      slack += share_of (self, column, -1) * digit_width / 2;
    }
  return edge (self, self->columns->len) - slack;
}

static void
place_columns (InlayGrid *self, int width)
{
  int n_columns = self->columns->len, shares = 0, spare;

  if (width < size_columns (self))
    return;

  spare = width - edge (self, n_columns);
  for (int column = 0; column < n_columns; column++)
    shares += share_of (self, column, spare);
  for (int column = 0, given = 0; column < n_columns; column++)
    {
      given += share_of (self, column, spare);
      set_edge (self, column + 1, edge (self, column + 1) + spare * given / shares);
    }
}

/* Measures the whole list, so that the scrolled window knows in advance which bars it needs. */
void
inlay_grid_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  InlayGrid *self = INLAY_GRID (widget);

  measure_text (self);
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = size_columns (self);
  else
    *minimum = self->header_height + (inlay_grid_last_line (self) + 1) * self->row_height;
  *natural = *minimum;
}

/* Scrolls as little as will show the span from `start` to `end`, if `reveal` is set. */
static void
configure (GtkAdjustment *adjustment, int whole, int page, int step, gboolean reveal, int start,
           int end)
{
  double value = gtk_adjustment_get_value (adjustment);

  page = MAX (page, 1);
  whole = MAX (whole, page);
  if (reveal)
    value = MIN (MAX (value, MIN (end, whole) - page), start);
  /* The adjustment would emit a signal even if nothing had changed. */
  if (value != gtk_adjustment_get_value (adjustment)
      || whole != gtk_adjustment_get_upper (adjustment)
      || page != gtk_adjustment_get_page_size (adjustment))
    gtk_adjustment_configure (adjustment, value, 0, whole, step, page, page);
}

static void
update_adjustments (InlayGrid *self, int width, int height)
{
  InlayGridPlace place = self->reveal;
  gboolean reveal = place.line != INLAY_GRID_OUTSIDE;
  int fixed = edge (self, 1), row_height = self->row_height;

  configure (self->adjustments[GTK_ORIENTATION_HORIZONTAL], edge (self, self->columns->len) - fixed,
             width - fixed, row_height, reveal, edge (self, MAX (place.column, 1)) - fixed,
             edge (self, place.column + 1) - fixed);
  /* The line below is revealed too, so that the blank line shows while the last one is typed. */
  configure (self->adjustments[GTK_ORIENTATION_VERTICAL],
             (inlay_grid_last_line (self) + 1) * row_height, height - self->header_height,
             row_height, reveal, place.line * row_height,
             (place.line + (self->dragging ? 1 : 2)) * row_height);
  self->reveal.line = INLAY_GRID_OUTSIDE;
}

void
inlay_grid_scrolled (InlayGrid *self)
{
  if (!self->allocating)
    gtk_widget_queue_allocate (GTK_WIDGET (self));
}

void
inlay_grid_add_rows (InlayGrid *self, guint n_rows)
{
  while (self->rows->len < n_rows)
    {
      GtkWidget *row = inlay_grid_row_new (self, FALSE);

      inlay_grid_row_fit_columns (INLAY_GRID_ROW (row));
      gtk_widget_insert_before (row, GTK_WIDGET (self), self->editor);
      g_ptr_array_add (self->rows, row);
    }
}

static void
grow (gpointer data)
{
  InlayGrid *self = data;

  self->grow_source = 0;
  inlay_grid_add_rows (self, self->rows_wanted + SPARE_ROWS);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

static void
allocate_child (GtkWidget *child, GdkRectangle area)
{
  int least_width, least_height;

  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, -1, &least_height, NULL, NULL, NULL);
  area.width = MAX (area.width, least_width);
  area.height = MAX (area.height, least_height);
  gtk_widget_size_allocate (child, &area, -1);
}

static void
allocate_line (InlayGrid *self, GtkWidget *row, int line, int width)
{
  GdkRectangle area = inlay_grid_cell_area (self, (InlayGridPlace){ line, INLAY_GRID_OUTSIDE });

  area.width = width;
  inlay_grid_row_show_line (INLAY_GRID_ROW (row), line);
  allocate_child (row, area);
}

static void
allocate_rows (InlayGrid *self, int width)
{
  int first = scroll (self, GTK_ORIENTATION_VERTICAL) / self->row_height;
  int n_lines = inlay_grid_model_get_n_lines (self->model);

  /* No widget may be added in the middle of an allocation. */
  self->rows_wanted = inlay_grid_count_visible_lines (self) + 2;
  if (self->rows_wanted > self->rows->len && self->grow_source == 0)
    self->grow_source = g_idle_add_once (grow, self);

  allocate_line (self, self->header, INLAY_GRID_OUTSIDE, width);
  for (guint i = 0; i < self->rows->len; i++)
    {
      GtkWidget *row = g_ptr_array_index (self->rows, i);
      gboolean shown = i < self->rows_wanted && first + (int) i < n_lines;

      gtk_widget_set_child_visible (row, shown);
      gtk_accessible_update_state (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_STATE_HIDDEN, !shown, -1);
      if (shown)
        allocate_line (self, row, first + i, width);
    }
}

void
inlay_grid_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  InlayGrid *self = INLAY_GRID (widget);
  GdkRectangle area;

  self->allocating = TRUE;
  place_columns (self, width);
  update_adjustments (self, width, height);
  self->allocating = FALSE;
  allocate_rows (self, width);

  area = inlay_grid_cell_area (self, self->cursor);
  area.width = MAX (area.width, MIN (MIN_EDITOR_WIDTH, width - area.x));
  allocate_child (self->editor, area);

  if (self->popover != NULL)
    gtk_popover_present (GTK_POPOVER (self->popover));
}
