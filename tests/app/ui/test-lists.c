/* The lists of pieces and stock, under real keys and a real pointer. */

#include "app/grid/grid.h"
#include "app/support/ui.h"

#define MM INLAY_MILLIMETRE

static InlayWindow *
open_with_sheet (void)
{
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);

  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  return ui_open (job, NULL);
}

static InlayWindow *
open_with_three_pieces (void)
{
  InlayWindow *window = open_with_sheet ();

  ui_type ("Side\t720\t560\t2\nBack\t764\t700\nShelf\t562\t540\t3\n");
  ui_keys ("ctrl+Home");
  return window;
}

static const InlayJob *
job_of (InlayWindow *window)
{
  return inlay_document_get_job (inlay_window_get_document (window));
}

static const InlayPiece *
piece_of (InlayWindow *window, guint row)
{
  g_assert_cmpuint (row, <, job_of (window)->pieces->len);
  return inlay_job_piece (job_of (window), row);
}

static void
assert_labels (InlayWindow *window, const char *expected)
{
  g_autoptr (GString) labels = g_string_new (NULL);

  for (guint row = 0; row < job_of (window)->pieces->len; row++)
    g_string_append_printf (labels, "%s%s", row > 0 ? " " : "", piece_of (window, row)->label);
  g_assert_cmpstr (labels->str, ==, expected);
}

static InlayGrid *
grid_of (InlayWindow *window)
{
  return INLAY_GRID (ui_find_type (window, INLAY_TYPE_GRID));
}

/* The grid's first child is its headings, and a row's children are its cells. */
static GtkWidget *
find_cell (InlayWindow *window, int line, int column)
{
  GtkWidget *widget = gtk_widget_get_first_child (GTK_WIDGET (grid_of (window)));

  while (line-- >= 0)
    widget = gtk_widget_get_next_sibling (widget);
  widget = gtk_widget_get_first_child (widget);
  while (column-- > 0)
    widget = gtk_widget_get_next_sibling (widget);
  return widget;
}

static void
test_twenty_pieces_by_keyboard (void)
{
  static const struct
  {
    const char *typed;
    InlayLength length;
  } spellings[] = {
    { "600", 600 * MM },           { "60 cm", 600 * MM },     { "23-5/8\"", 189 * INLAY_INCH / 8 },
    { "2' 4\"", 28 * INLAY_INCH }, { "59,5", 595 * MM / 10 }, { "800-2*18", 764 * MM },
    { "23 5/8", 189 * MM / 8 },
  };
  const guint n_pieces = 20, n_spellings = G_N_ELEMENTS (spellings);
  InlayWindow *window = open_with_sheet ();
  g_autoptr (GString) keys = g_string_new (NULL);
  g_autoptr (InlayJob) saved = NULL;

  ui_screenshot ("list-empty");
  for (guint i = 0; i < n_pieces; i++)
    g_string_append_printf (keys, "P%u\t%s\t%u\t%u\n", i, spellings[i % n_spellings].typed, 100 + i,
                            1 + i % 3);
  /* The last cell is still open when the job is saved. */
  ui_type (g_string_truncate (keys, keys->len - 1)->str);
  ui_screenshot ("list-typed");
  saved = ui_save (window, NULL);

  g_assert_cmpuint (saved->pieces->len, ==, n_pieces);
  for (guint i = 0; i < n_pieces; i++)
    {
      g_autofree char *label = g_strdup_printf ("P%u", i);

      g_assert_cmpstr (inlay_job_piece (saved, i)->label, ==, label);
      g_assert_cmpint (inlay_job_piece (saved, i)->length, ==, spellings[i % n_spellings].length);
      g_assert_cmpint (inlay_job_piece (saved, i)->width, ==, (100 + i) * MM);
      g_assert_cmpuint (inlay_job_piece (saved, i)->quantity, ==, 1 + i % 3);
    }
  ui_close (window);
}

static void
test_tab_alone_types_a_list (void)
{
  InlayWindow *window = open_with_sheet ();

  ui_type ("Side\t720\t560\t2\tDoor\t24 x 12 in\t3\tBack\t800x600\n");
  assert_labels (window, "Side Door Back");
  g_assert_cmpint (piece_of (window, 1)->length, ==, 24 * INLAY_INCH);
  g_assert_cmpint (piece_of (window, 1)->width, ==, 12 * INLAY_INCH);
  g_assert_cmpuint (piece_of (window, 1)->quantity, ==, 3);
  g_assert_cmpint (piece_of (window, 2)->width, ==, 600 * MM);
  ui_close (window);
}

static void
test_group_needs_a_name (void)
{
  InlayWindow *window = open_with_three_pieces ();

  ui_keys ("ctrl+g Return");
  ui_wait_for_text (window, "A group needs a name");
  ui_type ("Fronts\n");
  g_assert_cmpstr (piece_of (window, 0)->group, ==, "Fronts");
  ui_keys ("ctrl+g Return");
  g_assert_cmpstr (piece_of (window, 0)->group, ==, "");
  ui_close (window);
}

static void
count_entry (guint *n_entries)
{
  (*n_entries)++;
}

static void
test_each_move_is_a_focus_event (void)
{
  InlayWindow *window = open_with_three_pieces ();
  GtkWidget *entry = ui_find_type (grid_of (window), GTK_TYPE_ENTRY);
  GtkEventController *focus = gtk_event_controller_focus_new ();
  guint n_entries = 0;

  gtk_widget_add_controller (entry, focus);
  g_signal_connect_swapped (focus, "enter", G_CALLBACK (count_entry), &n_entries);
  ui_keys ("Down Right");
  g_assert_cmpuint (n_entries, ==, 2);
  gtk_test_accessible_assert_property (entry, GTK_ACCESSIBLE_PROPERTY_LABEL, "Length, row 2: 764");
  ui_close (window);
}

static void
test_bad_cell_and_misfit (void)
{
  InlayWindow *window = open_with_three_pieces ();
  g_autofree char *kept = NULL;

  ui_type ("\t7o0\n");
  ui_keys ("Up Right");
  kept = inlay_grid_model_dup_text (inlay_grid_get_model (grid_of (window)), 0,
                                    inlay_grid_get_cursor_field (grid_of (window)));
  g_assert_cmpstr (kept, ==, "7o0");
  g_assert_cmpint (piece_of (window, 0)->length, ==, 720 * MM);
  UI_WAIT (ui_find_text (window, "Row 1 – Length: ") != NULL);

  ui_keys ("ctrl+End");
  ui_type ("Top\t2450\t1000\n");
  UI_WAIT (ui_find_text (window, "Row 4 – 10 mm too long") != NULL);
  ui_type ("Door\t300\t");
  ui_screenshot ("list-trouble");

  ui_keys ("ctrl+Home Right F2 BackSpace BackSpace 1 0 Return");
  g_assert_cmpint (piece_of (window, 0)->length, ==, 710 * MM);
  UI_WAIT (ui_find_text (window, "Row 1 – ") == NULL);
  ui_close (window);
}

static void
test_unit_changes_no_size (void)
{
  InlayWindow *window = open_with_three_pieces ();
  g_autoptr (InlayJob) saved = NULL;

  ui_click (ui_wait_for_text (window, "The unit of lengths"));
  ui_screenshot ("list-units");
  ui_choose_last_item (window);
  UI_WAIT (job_of (window)->unit == INLAY_UNIT_IN);

  /* Opening a rounded cell and leaving it must not round the size. */
  ui_keys ("alt+1 Right F2 Return");
  ui_type ("23 5/8\n");
  ui_screenshot ("list-inches");
  saved = ui_save (window, NULL);
  g_assert_cmpint (saved->unit, ==, INLAY_UNIT_IN);
  g_assert_cmpint (inlay_job_piece (saved, 0)->length, ==, 720 * MM);
  g_assert_cmpint (inlay_job_piece (saved, 1)->length, ==, 189 * INLAY_INCH / 8);
  g_assert_cmpint (inlay_job_piece (saved, 2)->width, ==, 540 * MM);
  ui_close (window);
}

static void
test_copy_and_paste (void)
{
  InlayWindow *window = open_with_sheet ();

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)),
                          "Side\t720\t560\t2\r\n=1+1\t76,4 cm\t700\t1\r\n");
  ui_keys ("ctrl+v");
  UI_WAIT (job_of (window)->pieces->len == 2);
  g_assert_cmpint (piece_of (window, 1)->length, ==, 764 * MM);

  ui_keys ("ctrl+a ctrl+c ctrl+End ctrl+v");
  UI_WAIT (job_of (window)->pieces->len == 4);
  assert_labels (window, "Side =1+1 Side =1+1");
  ui_keys ("ctrl+z");
  assert_labels (window, "Side =1+1");

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)),
                          "Anzahl;Breite;Länge;Bezeichnung\n3;396;716;Tür\n");
  ui_keys ("ctrl+v");
  UI_WAIT (ui_find_id (ui_top_window (), "add") != NULL
           && gtk_widget_get_sensitive (ui_find_id (ui_top_window (), "add")));
  ui_click (ui_wait_for_id (ui_top_window (), "add"));
  UI_WAIT (job_of (window)->pieces->len == 3);
  g_assert_cmpstr (piece_of (window, 2)->label, ==, "Tür");
  g_assert_cmpint (piece_of (window, 2)->length, ==, 716 * MM);
  ui_close (window);
}

static void
test_commands_on_rows (void)
{
  InlayWindow *window = open_with_three_pieces ();

  ui_keys ("alt+shift+Down alt+shift+Down alt+shift+Down");
  assert_labels (window, "Back Shelf Side");
  ui_keys ("alt+shift+Up alt+shift+Up shift+Down ctrl+d");
  assert_labels (window, "Side Back Side Back Shelf");
  ui_keys ("ctrl+m");
  ui_type ("Oak: 18");
  ui_screenshot ("list-ask");
  ui_keys ("Return ctrl+l");
  g_assert_cmpstr (piece_of (window, 1)->material, ==, "");
  g_assert_cmpstr (piece_of (window, 3)->material, ==, "Oak");
  g_assert_cmpint (piece_of (window, 2)->thickness, ==, 18 * MM);
  g_assert_true (piece_of (window, 1)->enabled && !piece_of (window, 2)->enabled);
  ui_keys ("Menu");
  UI_WAIT (ui_find_text (window, "Duplicate Rows") != NULL);
  ui_screenshot ("list-menu");

  ui_keys ("Escape Delete ctrl+k 3 Return");
  assert_labels (window, "Side Back Shelf");
  g_assert_cmpuint (piece_of (window, 2)->quantity, ==, 9);

  ui_keys ("ctrl+f");
  ui_type ("she\n");
  UI_WAIT (ui_find_text (window, "1 row found") != NULL);
  ui_screenshot ("list-search");
  ui_keys ("ctrl+b");
  ui_type ("ABS: 2\n");
  g_assert_cmpstr (piece_of (window, 2)->bands[INLAY_EDGE_LEFT].name, ==, "ABS");
  g_assert_null (piece_of (window, 0)->bands[INLAY_EDGE_LEFT].name);
  ui_keys ("Escape ctrl+t ctrl+t");
  UI_WAIT (ui_find_text (window, "1 row found") == NULL);
  ui_screenshot ("list-banding");
  ui_close (window);
}

static void
test_pointer_and_shared_selection (void)
{
  InlayWindow *window = open_with_three_pieces ();
  InlayDocument *document = inlay_window_get_document (window);

  ui_click (find_cell (window, -1, 1));
  assert_labels (window, "Shelf Side Back");
  ui_click (find_cell (window, 1, 4));
  g_assert_false (piece_of (window, 1)->rotate);
  g_assert_true (inlay_document_is_piece_selected (document, 1));

  inlay_document_select_pieces (document, (const guint[]){ 2 }, 1);
  g_assert_cmpuint (inlay_grid_get_cursor_line (grid_of (window)), ==, 2);
  ui_keys ("ctrl+Delete");
  assert_labels (window, "Shelf Side");
  ui_close (window);
}

static void
test_pointer_selects_and_suggests (void)
{
  InlayWindow *window = open_with_three_pieces ();
  GtkWidget *cell;

  ui_click (ui_wait_for_text (window, "Material"));
  ui_click (find_cell (window, 2, 1));
  ui_type ("Oak_<b>\t18\n");

  cell = find_cell (window, 0, 1);
  ui_drag (cell, 20, 10, 20, gtk_widget_get_height (cell) + 10);
  ui_click_at (cell, gtk_widget_get_width (cell) - 10, 10);
  UI_WAIT (ui_find_text (grid_of (window), "Oak_<b>") != NULL);
  ui_screenshot ("list-suggestions");
  ui_click (ui_wait_for_text (grid_of (window), "Oak_<b>"));
  g_assert_cmpstr (piece_of (window, 0)->material, ==, "Oak_<b>");
  g_assert_cmpstr (piece_of (window, 1)->material, ==, "Oak_<b>");

  ui_move (find_cell (window, 2, 0), 20, 10);
  ui_press (3);
  ui_release (3);
  ui_screenshot ("list-context");
  ui_click (ui_wait_for_text (grid_of (window), "Duplicate Rows"));
  assert_labels (window, "Side Back Shelf Shelf");

  /* The last column is out of sight until the cursor gets there. */
  ui_click (ui_wait_for_text (window, "All"));
  ui_keys ("End space");
  ui_screenshot ("list-all");
  g_assert_false (piece_of (window, 3)->enabled);

  /* A click elsewhere commits what is being typed. */
  ui_keys ("Home");
  ui_type ("Lid");
  ui_click (ui_wait_for_text (window, "Stock"));
  assert_labels (window, "Side Back Shelf Lid");
  ui_screenshot ("list-stock");
  ui_close (window);
}

static void
test_long_list (void)
{
  const guint n_rows = 20000;
  g_autoptr (InlayJob) job = inlay_job_new (INLAY_GOAL_CHEAPEST_STOCK);
  InlayWindow *window;

  inlay_job_add_stock (job, 2440 * MM, 1220 * MM);
  for (guint row = 0; row < n_rows; row++)
    inlay_job_add_piece (job, (100 + row % 700) * MM, (50 + row % 300) * MM, 1);
  window = ui_open (job, NULL);

  ui_keys ("ctrl+End");
  ui_type ("Last\t500\t400\n");
  ui_screenshot ("list-long");
  g_assert_cmpstr (piece_of (window, n_rows)->label, ==, "Last");

  /* Scrolling while the canvas changes too must leave the grid able to lay itself out. */
  ui_keys ("ctrl+Home");
  ui_keys ("ctrl+a");
  ui_keys ("ctrl+End");
  ui_click (find_cell (window, -1, 0));
  ui_keys ("ctrl+a");
  g_assert_cmpstr (piece_of (window, 0)->label, ==, "Last");
  ui_close (window);
}

int
main (int argc, char **argv)
{
  ui_init (&argc, &argv);
  g_test_add_func ("/lists/twenty-pieces-by-keyboard", test_twenty_pieces_by_keyboard);
  g_test_add_func ("/lists/bad-cell-and-misfit", test_bad_cell_and_misfit);
  g_test_add_func ("/lists/unit-changes-no-size", test_unit_changes_no_size);
  g_test_add_func ("/lists/copy-and-paste", test_copy_and_paste);
  g_test_add_func ("/lists/commands-on-rows", test_commands_on_rows);
  g_test_add_func ("/lists/pointer-and-shared-selection", test_pointer_and_shared_selection);
  g_test_add_func ("/lists/pointer-selects-and-suggests", test_pointer_selects_and_suggests);
  g_test_add_func ("/lists/long-list", test_long_list);
  g_test_add_func ("/lists/tab-alone-types-a-list", test_tab_alone_types_a_list);
  g_test_add_func ("/lists/group-needs-a-name", test_group_needs_a_name);
  g_test_add_func ("/lists/each-move-is-a-focus-event", test_each_move_is_a_focus_event);
  return ui_run ();
}
