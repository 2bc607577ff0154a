#include "app/import/table/preview.h"

#include <glib/gi18n.h>

#include "base/length-format.h"
#include "text/names.h"
#include "text/quantities.h"
#include "text/stock.h"

/* Each cell is a widget, so a long list shows its start, and then only rows that need a look. */
#define LEADING_ROWS 60
#define MAX_ROWS 120
#define MAX_COLUMNS 48
#define CELL_CHARACTERS 22
#define READING_CHARACTERS 48
/* No tooltip needs more of a cell. */
#define MAX_SHOWN_BYTES 400
/* The row's number and its reading stand before its cells. */
#define LEADING_COLUMNS 2

struct _InlayImportPreview
{
  GtkBox parent_instance;

  GtkGrid *head;
  GtkViewport *body;
  GPtrArray *choosers;    /* a GtkDropDown for each column, kept so that the focus stays */
  GArray *roles;          /* InlayRole, in the order of each drop-down */
  GtkWidget *first_fault; /* the Mend button of the first faulty row that is not left out */
  InlayListKind list;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (InlayImportPreview, inlay_import_preview, GTK_TYPE_BOX)

static guint role_chosen_signal, mend_signal, leave_out_signal;

static GtkWidget *
cell_new (const char *text, int characters, const char *style)
{
  g_autofree char *start = g_utf8_make_valid (text, (gssize) strnlen (text, MAX_SHOWN_BYTES));
  GtkWidget *label = gtk_label_new (start);

  gtk_label_set_xalign (GTK_LABEL (label), 0);
  gtk_label_set_single_line_mode (GTK_LABEL (label), TRUE);
  if (g_utf8_strlen (start, -1) > characters)
    {
      gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_END);
      gtk_label_set_width_chars (GTK_LABEL (label), characters);
      gtk_label_set_max_width_chars (GTK_LABEL (label), characters);
      gtk_widget_set_tooltip_text (label, start);
    }
  gtk_widget_add_css_class (label, "import-cell");
  if (style != NULL)
    gtk_widget_add_css_class (label, style);
  return label;
}

static void
on_role_chosen (InlayImportPreview *self, GParamSpec *property, GtkDropDown *chooser)
{
  guint column = 0;

  if (!self->updating && g_ptr_array_find (self->choosers, chooser, &column))
    g_signal_emit (self, role_chosen_signal, 0, column,
                   g_array_index (self->roles, InlayRole, gtk_drop_down_get_selected (chooser)));
}

static void
build_choosers (InlayImportPreview *self, guint n_columns, InlayListKind list)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);

  while (self->choosers->len > 0)
    gtk_grid_remove (self->head, g_ptr_array_steal_index (self->choosers, 0));
  g_array_set_size (self->roles, 0);
  self->list = list;
  for (InlayRole role = 0; role < INLAY_N_ROLES; role++)
    if (inlay_role_suits (role, list))
      {
        g_array_append_val (self->roles, role);
        gtk_string_list_append (titles, inlay_role_title (role));
      }

  for (guint column = 0; column < n_columns; column++)
    {
      GtkWidget *chooser = gtk_drop_down_new (g_object_ref (G_LIST_MODEL (titles)), NULL);
      g_autofree char *letter = inlay_table_column_name (column);
      g_autofree char *name = g_strdup_printf (_ ("What Column %s Holds"), letter);

      gtk_widget_set_tooltip_text (chooser, name);
      gtk_accessible_update_property (GTK_ACCESSIBLE (chooser), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                      -1);
      g_signal_connect_swapped (chooser, "notify::selected", G_CALLBACK (on_role_chosen), self);
      gtk_grid_attach (self->head, chooser, (int) (LEADING_COLUMNS + column), 0, 1, 1);
      g_ptr_array_add (self->choosers, chooser);
    }
}

static void
show_roles (InlayImportPreview *self, const InlayImportResult *reading)
{
  self->updating = TRUE;
  for (guint column = 0; column < self->choosers->len; column++)
    {
      GtkWidget *chooser = self->choosers->pdata[column];

      for (guint i = 0; i < self->roles->len; i++)
        if (g_array_index (self->roles, InlayRole, i) == reading->roles[column])
          gtk_drop_down_set_selected (GTK_DROP_DOWN (chooser), i);
      gtk_widget_set_sensitive (chooser, !reading->is_opticutter);
      gtk_widget_set_css_classes (
          chooser,
          (const char *[]){
              reading->roles[column] == INLAY_ROLE_NONE ? "import-unused" : "import-used", NULL });
    }
  self->updating = FALSE;

  for (guint i = 0; i < reading->doubts->len; i++)
    {
      const InlayDoubt *doubt = &g_array_index (reading->doubts, InlayDoubt, i);

      if (doubt->settled_by == INLAY_SETTLED_BY_COLUMNS && doubt->column < self->choosers->len)
        gtk_widget_add_css_class (self->choosers->pdata[doubt->column], "import-doubted");
    }
}

GtkWidget *
inlay_import_preview_get_chooser (InlayImportPreview *self, guint column)
{
  if (column == INLAY_NO_INDEX)
    {
      for (guint i = 0; i < self->choosers->len; i++)
        if (gtk_widget_has_css_class (self->choosers->pdata[i], "import-unused"))
          return self->choosers->pdata[i];
      column = 0;
    }
  return column < self->choosers->len ? self->choosers->pdata[column] : NULL;
}

static char *
describe_piece (const InlayJob *job, const InlayPiece *piece)
{
  InlayMaterialKey key = inlay_piece_material_key (job, piece);
  g_autofree char *size = key.is_bar ? inlay_length_format_with_unit (piece->length, job->unit)
                                     : inlay_describe_size (piece->length, piece->width, job->unit);
  g_autofree char *count =
      g_strdup_printf (ngettext ("%u piece", "%u pieces", piece->quantity), piece->quantity);
  g_autofree char *material = inlay_describe_material_key (key, job->unit);
  g_autofree char *banding = inlay_describe_banding (piece, job->unit);

  return INLAY_JOIN_PARTS (
      key.is_bar ? _ ("From bars") : NULL, size, count, piece->enabled ? NULL : _ ("disabled"),
      piece->rotate || key.is_bar ? NULL : _ ("no turning"), material, banding);
}

static GtkWidget *
reading_cell_new (const InlayImportResult *reading, guint row, InlayListKind list)
{
  const InlayRowResult *result = &reading->rows[row];
  const InlayJob *job = reading->job;
  g_autofree char *text = NULL;

  if (result->status == INLAY_ROW_FAULTY)
    return cell_new (_ ("⚠ Cannot be read"), READING_CHARACTERS, "error");
  if (result->status == INLAY_ROW_SKIPPED && result->reason != NULL)
    /* Translators: %s is a reason, such as "it is a total". */
    text = g_strdup_printf (_ ("Skipped: %s"), result->reason);
  else if (result->job_row != INLAY_NO_INDEX)
    text = list == INLAY_LIST_PIECES
               ? describe_piece (job, inlay_job_piece (job, result->job_row))
               : inlay_describe_stock (job, inlay_job_stock (job, result->job_row));
  else
    text = g_strdup (result->status == INLAY_ROW_HEADER ? _ ("Header") : "");
  return cell_new (text, READING_CHARACTERS,
                   result->job_row != INLAY_NO_INDEX ? "import-reading" : "dim-label");
}

static guint
row_of (gpointer button)
{
  return GPOINTER_TO_UINT (g_object_get_data (button, "row"));
}

static void
on_mend_clicked (InlayImportPreview *self, GtkButton *button)
{
  g_signal_emit (self, mend_signal, 0, row_of (button));
}

static void
on_leave_out_toggled (InlayImportPreview *self, GtkCheckButton *button)
{
  g_signal_emit (self, leave_out_signal, 0, row_of (button), gtk_check_button_get_active (button));
}

static void
add_row_button (GtkWidget *box, GtkWidget *button, guint row, const char *tooltip)
{
  g_object_set_data (G_OBJECT (button), "row", GUINT_TO_POINTER (row));
  gtk_widget_set_tooltip_text (button, tooltip);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, tooltip,
                                  -1);
  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  gtk_box_append (GTK_BOX (box), button);
}

/* Returns what a faulty or mended row was read as, with the buttons that repair it. */
static GtkWidget *
repair_cell_new (InlayImportPreview *self, const InlayImportResult *reading, guint row,
                 gboolean left_out)
{
  guint number = inlay_table_row (reading->table, row)->number;
  g_autofree char *mend_tooltip = g_strdup_printf (_ ("Mend Row %u"), number);
  g_autofree char *leave_tooltip = g_strdup_printf (_ ("Leave Out Row %u"), number);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *label = reading_cell_new (reading, row, self->list);
  GtkWidget *mend = gtk_button_new_with_label (_ ("Mend…"));

  gtk_widget_add_css_class (box, "import-repair");
  gtk_widget_set_hexpand (label, TRUE);
  gtk_widget_set_hexpand (box, FALSE);
  gtk_box_append (GTK_BOX (box), label);
  add_row_button (box, mend, row, mend_tooltip);
  g_signal_connect_swapped (mend, "clicked", G_CALLBACK (on_mend_clicked), self);
  if (reading->rows[row].status != INLAY_ROW_FAULTY)
    return box;

  GtkWidget *leave_out = gtk_check_button_new_with_label (_ ("Leave out"));

  gtk_check_button_set_active (GTK_CHECK_BUTTON (leave_out), left_out);
  add_row_button (box, leave_out, row, leave_tooltip);
  g_signal_connect_swapped (leave_out, "toggled", G_CALLBACK (on_leave_out_toggled), self);
  if (self->first_fault == NULL && !left_out)
    self->first_fault = mend;
  return box;
}

gboolean
inlay_import_preview_focus_fault (InlayImportPreview *self)
{
  return self->first_fault != NULL && gtk_widget_grab_focus (self->first_fault);
}

static void
mark_faults (GtkGrid *grid, int line, const InlayImportResult *reading, guint row)
{
  for (guint i = reading->rows[row].first_fault; i < reading->faults->len; i++)
    {
      const InlayFault *fault = &g_array_index (reading->faults, InlayFault, i);

      if (fault->row != row)
        break;

      int column = fault->column < MAX_COLUMNS ? (int) (LEADING_COLUMNS + fault->column) : 1;
      GtkWidget *cell = gtk_grid_get_child_at (grid, column, line);

      gtk_widget_add_css_class (cell, "import-bad");
      gtk_widget_set_tooltip_text (cell, fault->message);
      gtk_accessible_update_property (GTK_ACCESSIBLE (cell), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                      fault->message, -1);
    }
}

static void
add_row (InlayImportPreview *self, GtkGrid *grid, int line, const InlayImportResult *reading,
         guint row, InlayRowRepair repair)
{
  InlayRowStatus status = reading->rows[row].status;
  g_autofree char *number = g_strdup_printf ("%u", inlay_table_row (reading->table, row)->number);

  gtk_grid_attach (grid, cell_new (number, CELL_CHARACTERS, "dim-label"), 0, line, 1, 1);
  gtk_grid_attach (grid,
                   status == INLAY_ROW_FAULTY || repair.mended
                       ? repair_cell_new (self, reading, row, repair.left_out)
                       : reading_cell_new (reading, row, self->list),
                   1, line, 1, 1);
  for (guint column = 0; column < self->choosers->len; column++)
    {
      gboolean used = status != INLAY_ROW_SKIPPED && reading->roles[column] != INLAY_ROLE_NONE;
      const char *style = status == INLAY_ROW_HEADER ? "heading" : used ? NULL : "dim-label";

      gtk_grid_attach (
          grid, cell_new (inlay_table_cell (reading->table, row, column), CELL_CHARACTERS, style),
          (int) (LEADING_COLUMNS + column), line, 1, 1);
    }
  if (status == INLAY_ROW_FAULTY)
    mark_faults (grid, line, reading, row);
}

/* The head stays in view while the body scrolls, so they are two grids with equal columns. */
static void
align_columns (InlayImportPreview *self, GtkGrid *grid, int n_lines)
{
  for (int column = 0; column < (int) (LEADING_COLUMNS + self->choosers->len); column++)
    {
      GtkWidget *top = gtk_grid_get_child_at (self->head, column, 0);
      int widest = 0;

      gtk_widget_set_size_request (top, -1, -1);
      gtk_widget_measure (top, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &widest, NULL, NULL);
      for (int line = 0; line < n_lines; line++)
        {
          int width = 0;

          gtk_widget_measure (gtk_grid_get_child_at (grid, column, line),
                              GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
          widest = MAX (widest, width);
        }
      gtk_widget_set_size_request (top, widest, -1);
      if (n_lines > 0)
        gtk_widget_set_size_request (gtk_grid_get_child_at (grid, column, 0), widest, -1);
    }
}

guint
inlay_import_preview_show (InlayImportPreview *self, const InlayImportResult *reading,
                           const InlayRowRepair *repairs, InlayListKind list)
{
  guint n_columns = MIN (reading->table->n_columns, MAX_COLUMNS);
  GtkGrid *grid = GTK_GRID (gtk_grid_new ());
  int n_lines = 0;

  if (n_columns != self->choosers->len || list != self->list)
    build_choosers (self, n_columns, list);
  show_roles (self, reading);

  self->first_fault = NULL;
  gtk_viewport_set_child (self->body, GTK_WIDGET (grid));
  for (guint row = 0; row < reading->table->n_rows && n_lines < MAX_ROWS; row++)
    if (row < LEADING_ROWS || reading->rows[row].status == INLAY_ROW_FAULTY || repairs[row].mended
        || (reading->rows[row].status == INLAY_ROW_SKIPPED && reading->faults->len == 0))
      add_row (self, grid, n_lines++, reading, row, repairs[row]);
  align_columns (self, grid, n_lines);
  return (guint) n_lines;
}

static void
inlay_import_preview_finalize (GObject *object)
{
  InlayImportPreview *self = INLAY_IMPORT_PREVIEW (object);

  g_ptr_array_unref (self->choosers);
  g_array_unref (self->roles);
  G_OBJECT_CLASS (inlay_import_preview_parent_class)->finalize (object);
}

static void
inlay_import_preview_class_init (InlayImportPreviewClass *class)
{
  G_OBJECT_CLASS (class)->finalize = inlay_import_preview_finalize;
  role_chosen_signal = g_signal_new ("role-chosen", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0,
                                     NULL, NULL, NULL, G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_UINT);
  mend_signal = g_signal_new ("mend", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                              NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  leave_out_signal = g_signal_new ("leave-out", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0,
                                   NULL, NULL, NULL, G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_BOOLEAN);
}

static void
inlay_import_preview_init (InlayImportPreview *self)
{
  GtkScrolledWindow *top = GTK_SCROLLED_WINDOW (gtk_scrolled_window_new ());
  GtkScrolledWindow *bottom = GTK_SCROLLED_WINDOW (gtk_scrolled_window_new ());

  self->choosers = g_ptr_array_new ();
  self->roles = g_array_new (FALSE, FALSE, sizeof (InlayRole));
  self->head = GTK_GRID (gtk_grid_new ());
  self->body = GTK_VIEWPORT (gtk_viewport_new (NULL, NULL));
  gtk_widget_add_css_class (GTK_WIDGET (self->head), "import-head");
  gtk_grid_attach (self->head, cell_new (_ ("Row"), CELL_CHARACTERS, "heading"), 0, 0, 1, 1);
  gtk_grid_attach (self->head, cell_new (_ ("Read As"), CELL_CHARACTERS, "heading"), 1, 0, 1, 1);

  gtk_scrolled_window_set_policy (top, GTK_POLICY_EXTERNAL, GTK_POLICY_NEVER);
  gtk_scrolled_window_set_hadjustment (top, gtk_scrolled_window_get_hadjustment (bottom));
  gtk_scrolled_window_set_child (top, GTK_WIDGET (self->head));
  gtk_viewport_set_scroll_to_focus (GTK_VIEWPORT (gtk_scrolled_window_get_child (top)), TRUE);
  gtk_scrolled_window_set_child (bottom, GTK_WIDGET (self->body));
  gtk_viewport_set_scroll_to_focus (self->body, TRUE);
  gtk_widget_set_vexpand (GTK_WIDGET (bottom), TRUE);
  gtk_widget_add_css_class (GTK_WIDGET (bottom), "view");

  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (top));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (bottom));
}
