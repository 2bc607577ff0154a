#include "app/sidebar/bar-offer.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/goal-form.h"
#include "app/remembered.h"
#include "app/sidebar/lists/bars.h"
#include "app/sidebar/lists/lists.h"
#include "base/length-format.h"
#include "base/maxima.h"
#include "model/edit/stock-supply.h"

/* In a job with bars, a piece without stock that is at most this wide is probably for a bar. The
 * widest common boards are 300 mm or 12 inches. */
#define MAX_LIKELY_BAR_WIDTH (12 * INLAY_INCH)

static gboolean
wants_bar (InlayGridModel *model, guint line)
{
  const InlayJob *job = inlay_grid_model_get_job (model);
  const InlayPiece *piece = inlay_grid_model_get_values (model, line);

  if (piece == NULL || piece->length == 0 || !piece->enabled || piece->shape != NULL
      || inlay_grid_model_get_line_state (model, line, NULL) == INLAY_LINE_BAD
      || inlay_job_has_stock_of (job, inlay_piece_material_key (job, piece)))
    return FALSE;
  return piece->width == 0 || (inlay_job_has_bars (job) && piece->width <= MAX_LIKELY_BAR_WIDTH);
}

/* Looks at the lines that the status speaks of. Returns INLAY_GRID_NO_LINE if none wants a bar. */
static guint
find_line (InlayGrid *grid)
{
  InlayGridModel *model = inlay_grid_get_model (grid);
  const InlayJob *job = inlay_grid_model_get_job (model);
  const guint cursor = inlay_grid_get_cursor_line (grid);
  const guint lines[] = { cursor, cursor - 1, inlay_grid_model_find_noted (model, cursor) };
  /* A piece whose width is about to be typed is no piece for a bar yet. */
  const gboolean at_width = g_str_equal (inlay_grid_get_cursor_field (grid)->id, "width");

  if (inlay_form_for_goal (job->goal) == INLAY_FORM_ROLL || job->stock->len >= INLAY_MAX_STOCK_ROWS)
    return INLAY_GRID_NO_LINE;
  for (gsize i = at_width ? 1 : 0; i < G_N_ELEMENTS (lines); i++)
    if (wants_bar (model, lines[i]))
      return lines[i];
  return INLAY_GRID_NO_LINE;
}

static void
update (GtkWidget *button)
{
  InlayListPane *pane = INLAY_LIST_PANE (gtk_widget_get_ancestor (button, INLAY_TYPE_LIST_PANE));

  gtk_widget_set_visible (button,
                          find_line (inlay_list_pane_get_grid (pane)) != INLAY_GRID_NO_LINE);
}

/* Appends a bar of the usual length, or of a multiple of it that holds the piece. */
static InlayLength
add_bar (InlayJob *job, const InlayPiece *piece)
{
  const InlayLength usual = inlay_usual_bar_length (job->unit);
  const InlayLength length = MIN ((piece->length + usual - 1) / usual * usual, INLAY_MAX_LENGTH);

  inlay_stock_make_bar (inlay_job_add_stock (job, length, 0), inlay_piece_bar_key (piece));
  return length;
}

static void
accept_offer (InlayGrid *grid)
{
  InlayGridModel *model = inlay_grid_get_model (grid);
  g_autoptr (InlayGridEdit) edit = inlay_grid_begin_edit (grid);
  const guint line = find_line (grid);

  if (line == INLAY_GRID_NO_LINE)
    return;

  g_autoptr (InlayJob) job = inlay_job_copy (inlay_grid_model_get_job (model));
  g_autofree char *length = inlay_length_format_with_unit (
      add_bar (job, inlay_grid_model_get_values (model, line)), job->unit);
  g_autofree char *text =
      g_strdup_printf (_ ("Added bars of %s. You can change them on the Stock page"), length);

  inlay_grid_edit_start_from (edit, job);
  if (inlay_grid_commit_edit (grid, edit, _ ("Add a Bar")))
    inlay_document_tell_undoable (inlay_grid_model_get_document (model), text);
  gtk_widget_grab_focus (GTK_WIDGET (grid));
}

void
inlay_bar_offer_add (InlayListPane *pieces)
{
  InlayGrid *grid = inlay_list_pane_get_grid (pieces);
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "label", _ ("_Add a Bar"), "use-underline", TRUE, "visible",
                    FALSE, "valign", GTK_ALIGN_CENTER, "focus-on-click", FALSE, "tooltip-text",
                    _ ("Cut This Piece from a Bar, Such as Lumber or Tube"), NULL);

  inlay_list_pane_add_status_button (pieces, button);
  inlay_connect_swapped (button, "clicked", accept_offer, grid);
  inlay_connect_swapped (grid, "selection-changed", update, button);
  inlay_connect_swapped (inlay_grid_get_model (grid), "changed", update, button);
  inlay_connect_swapped (inlay_grid_model_get_document (inlay_grid_get_model (grid)),
                         "selection-changed", update, button);
}
