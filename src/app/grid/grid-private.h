/* The files that make up the grid share this header. Only the visible rows have widgets. One hidden
 * entry over the cursor always has the focus, so that typing, dead keys and input methods never
 * wait for it. */

#pragma once

#include "app/grid/grid.h"
#include "render/painter/painter.h"

/* This is the line of the headings, and the column of the row numbers. */
#define INLAY_GRID_OUTSIDE (-1)
#define INLAY_GRID_PADDING 6
#define INLAY_GRID_ICON_SIZE 16
#define INLAY_GRID_THUMBNAIL_WIDTH 30

typedef struct
{
  int line, column;
} InlayGridPlace;

typedef enum
{
  INLAY_GRID_MOVING,
  INLAY_GRID_TYPING,   /* begun by typing: the arrows leave the cell */
  INLAY_GRID_AMENDING, /* begun by F2 or a double click: the arrows move in the text */
} InlayGridMode;

struct _InlayGrid
{
  GtkWidget parent_instance;

  InlayGridModel *model;
  gsize view;
  GPtrArray *columns; /* InlayField */
  GSimpleActionGroup *actions;
  GMenuModel *menu;

  GtkWidget *header, *editor, *popover;
  GPtrArray *rows;          /* InlayGridRow */
  InlayPainter *thumbnails; /* NULL while the list has no outlines, and so shows plain colours */
  guint rows_wanted, grow_source;

  GtkAdjustment *adjustments[2]; /* by GtkOrientation */
  GArray *edges;                 /* int: where each column starts, and where the last one ends */
  int row_height, header_height;
  InlayGridPlace reveal; /* to be scrolled into sight; its line is INLAY_GRID_OUTSIDE for none */

  InlayGridPlace cursor, corner; /* opposite corners of the selected cells */
  InlayGridPlace announced;      /* where a screen reader last heard that the cursor is */
  GtkBitset *selected;           /* lines */
  gboolean whole_lines;
  int tab_start; /* the column that Enter returns to, or INLAY_GRID_OUTSIDE */
  const InlayField *sorted_by;
  gboolean sorted_down;

  InlayGridMode mode;
  gboolean composing;    /* an input method has the keys */
  gboolean setting_text; /* the program, not the user, is changing the entry */
  gboolean leading;      /* the document's selection is changing because of the grid */
  gboolean dragging, allocating;
};

/* grid.c */
const InlayField *inlay_grid_column (InlayGrid *self, int column);
int inlay_grid_last_line (InlayGrid *self);
int inlay_grid_last_column (InlayGrid *self);
/* Redraws the grid, and tells its listeners that the selection has changed. */
void inlay_grid_emit_selection_changed (InlayGrid *self);
void inlay_grid_pop_up (InlayGrid *self, GMenuModel *menu, const GdkRectangle *at);

/* layout.c */
void inlay_grid_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                         int *natural, int *minimum_baseline, int *natural_baseline);
void inlay_grid_size_allocate (GtkWidget *widget, int width, int height, int baseline);
void inlay_grid_add_rows (InlayGrid *self, guint n_rows);
void inlay_grid_scrolled (InlayGrid *self);
/* Returns a cell's area in the grid's coordinates. The margin and the first column do not scroll
 * sideways. */
GdkRectangle inlay_grid_cell_area (InlayGrid *self, InlayGridPlace place);
/* Returns the cell at a point. Its line may be past the last. */
InlayGridPlace inlay_grid_place_at (InlayGrid *self, double x, double y);
/* Returns the width of the icon, colour or thumbnail that stands beside a row's number. */
int inlay_grid_marker_width (InlayGrid *self);
int inlay_grid_count_visible_lines (InlayGrid *self);
PangoLayout *inlay_grid_heading_layout (InlayGrid *self, const InlayField *field);

/* selection.c, which clamps each place to the grid */
void inlay_grid_move_to (InlayGrid *self, InlayGridPlace place);
void inlay_grid_extend_to (InlayGrid *self, InlayGridPlace place);
void inlay_grid_select_lines (InlayGrid *self, int first, int last);
void inlay_grid_toggle_line (InlayGrid *self, int line);
void inlay_grid_shift_selection (InlayGrid *self, gboolean down);
void inlay_grid_keep_selection_within (InlayGrid *self);
void inlay_grid_selected_columns (InlayGrid *self, int *first, int *last);
gboolean inlay_grid_is_selected (InlayGrid *self, InlayGridPlace place);

/* editor.c */
void inlay_grid_init_editor (InlayGrid *self);
void inlay_grid_amend (InlayGrid *self);
void inlay_grid_stop_editing (InlayGrid *self);
void inlay_grid_describe_cursor (InlayGrid *self);
void inlay_grid_toggle_flag (InlayGrid *self);
void inlay_grid_suggest (InlayGrid *self);
gboolean inlay_grid_has_focus (InlayGrid *self);

/* actions.c, keys.c and pointer.c */
void inlay_grid_init_actions (InlayGrid *self);
void inlay_grid_update_actions (InlayGrid *self);
void inlay_grid_sort (InlayGrid *self, const InlayField *field, gboolean descending);

void inlay_grid_init_keys (InlayGrid *self);
void inlay_grid_init_pointer (InlayGrid *self);

/* row.c: draws a line or the headings, and stands for them before a screen reader. */
#define INLAY_TYPE_GRID_ROW (inlay_grid_row_get_type ())
G_DECLARE_FINAL_TYPE (InlayGridRow, inlay_grid_row, INLAY, GRID_ROW, GtkWidget)

GtkWidget *inlay_grid_row_new (InlayGrid *grid, gboolean is_header);
void inlay_grid_row_fit_columns (InlayGridRow *self);
void inlay_grid_row_show_line (InlayGridRow *self, int line);

/* row-paint.c */
void inlay_grid_paint_header (InlayGrid *self, GtkSnapshot *snapshot);
void inlay_grid_paint_line (InlayGrid *self, GtkSnapshot *snapshot, int line);
