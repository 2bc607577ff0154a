#include "app/output/printing.h"

#include <glib/gi18n.h>

#include "app/output/print-settings.h"
#include "base/text.h"
#include "render/labels/labels.h"
#include "render/pages/plan-pages.h"
#include "render/painter/missing-fonts.h"
#include "text/names.h"

/* This is the shorter side of A5, in points. A plan is shrunk to fit smaller paper. */
#define MIN_PAGE_SIDE 419

typedef struct
{
  InlayOutput *output;
  InlayLabels *labels; /* NULL for the plan */
  InlayPages *pages;
  double scale;
} Printing;

static InlayPrintout
printout_of (const Printing *printing)
{
  return printing->labels != NULL ? INLAY_PRINTOUT_LABELS : INLAY_PRINTOUT_PLAN;
}

static void
free_printing (gpointer data)
{
  Printing *printing = data;

  g_clear_pointer (&printing->labels, inlay_labels_free);
  g_clear_pointer (&printing->pages, inlay_pages_free);
  inlay_output_free (printing->output);
  g_free (printing);
}

/* The pages are laid out when printing begins, since the paper is not known before. */
static void
lay_out_plan (GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
  double width = gtk_print_context_get_width (context);
  double height = gtk_print_context_get_height (context);

  printing->scale = MIN (MIN (width, height) / MIN_PAGE_SIDE, 1);
  g_clear_pointer (&printing->pages, inlay_pages_free);
  printing->pages = inlay_plan_pages_new (printing->output->job, printing->output->plan,
                                          width / printing->scale, height / printing->scale);
  gtk_print_operation_set_n_pages (operation, (int) inlay_pages_count (printing->pages));
}

static void
draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, Printing *printing)
{
  cairo_t *cr = gtk_print_context_get_cairo_context (context);

  cairo_scale (cr, printing->scale, printing->scale);
  if (printing->labels != NULL)
    inlay_labels_draw_page (printing->labels, page, cr);
  else
    inlay_pages_draw (printing->pages, page, cr);
}

static void
on_done (GtkPrintOperation *operation, GtkPrintOperationResult result, Printing *printing)
{
  InlayWindow *window = printing->output->window;
  g_autoptr (GError) error = NULL;

  if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
    inlay_print_settings_remember (printout_of (printing),
                                   gtk_print_operation_get_print_settings (operation));
  if (result != GTK_PRINT_OPERATION_RESULT_ERROR || !gtk_widget_get_realized (GTK_WIDGET (window)))
    return;

  gtk_print_operation_get_error (operation, &error);
  if (error != NULL)
    inlay_document_fail (inlay_window_get_document (window), _ ("Could Not Print"), error);
}

static GtkPrintOperation *
new_operation (Printing *printing, InlayPaper paper, InlayOrientation orientation)
{
  GtkPrintOperation *operation = gtk_print_operation_new ();
  g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
  g_autoptr (GtkPaperSize) size =
      gtk_paper_size_new (paper == INLAY_PAPER_A4 ? GTK_PAPER_NAME_A4 : GTK_PAPER_NAME_LETTER);
  g_autoptr (GtkPrintSettings) settings = inlay_print_settings_recall (printout_of (printing));
  GtkPageOrientation way_up = orientation == INLAY_PORTRAIT ? GTK_PAGE_ORIENTATION_PORTRAIT
                                                            : GTK_PAGE_ORIENTATION_LANDSCAPE;
  g_autofree char *name = inlay_text_on_one_line (inlay_job_title (printing->output->job));
  g_autofree char *file_name = g_strconcat (name, printing->labels != NULL ? "-labels" : "", NULL);

  g_strdelimit (file_name, "/", '-');
  gtk_page_setup_set_paper_size_and_default_margins (setup, size);
  gtk_page_setup_set_orientation (setup, way_up);
  gtk_print_settings_set_paper_size (settings, size);
  gtk_print_settings_set_orientation (settings, way_up);
  gtk_print_settings_set (settings, GTK_PRINT_SETTINGS_OUTPUT_BASENAME, file_name);
  g_object_set (operation, "default-page-setup", setup, "print-settings", settings, "job-name",
                name, "unit", GTK_UNIT_POINTS, "use-full-page", TRUE, "allow-async", TRUE,
                "show-progress", TRUE, NULL);

  g_object_set_data_full (G_OBJECT (operation), "inlay-printing", printing, free_printing);
  g_signal_connect (operation, "draw-page", G_CALLBACK (draw_page), printing);
  g_signal_connect (operation, "done", G_CALLBACK (on_done), printing);
  return operation;
}

static void
show_print_dialog (GtkPrintOperation *operation)
{
  const Printing *printing = g_object_get_data (G_OBJECT (operation), "inlay-printing");

  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG,
                           GTK_WINDOW (printing->output->window), NULL);
}

/* A missing font is told first, while no paper or label sheet has been spent on it. */
static void
run (GtkPrintOperation *operation, const Printing *printing)
{
  const InlayOutput *output = printing->output;
  g_autofree char *notice = printing->labels != NULL
                                ? inlay_labels_font_notice (output->job, output->plan)
                                : inlay_plan_font_notice (output->job, output->plan);

  if (notice == NULL)
    {
      show_print_dialog (operation);
      return;
    }

  GtkWidget *dialog =
      adw_message_dialog_new (GTK_WINDOW (output->window), _ ("A Font Is Missing"), notice);

  adw_message_dialog_add_responses (ADW_MESSAGE_DIALOG (dialog), "cancel", _ ("_Cancel"), "print",
                                    _ ("_Print Anyway"), NULL);
  adw_message_dialog_set_close_response (ADW_MESSAGE_DIALOG (dialog), "cancel");
  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  g_object_set_data_full (G_OBJECT (dialog), "inlay-operation", g_object_ref (operation),
                          g_object_unref);
  g_signal_connect_swapped (dialog, "response::print", G_CALLBACK (show_print_dialog), operation);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
inlay_output_print_plan (InlayOutput *output)
{
  Printing *printing = g_memdup2 (&(Printing){ output }, sizeof (Printing));
  g_autoptr (GtkPrintOperation) operation =
      new_operation (printing, output->options.paper, output->options.orientation);

  gtk_print_operation_set_embed_page_setup (operation, TRUE);
  g_signal_connect (operation, "begin-print", G_CALLBACK (lay_out_plan), printing);
  run (operation, printing);
}

void
inlay_output_print_labels (InlayOutput *output)
{
  InlayLabels *labels = inlay_labels_new (output->job, output->plan, &output->options);
  Printing *printing = g_memdup2 (&(Printing){ output, labels, .scale = 1 }, sizeof (Printing));
  g_autoptr (GtkPrintOperation) operation = new_operation (
      printing, inlay_page_options_label_sheet (&output->options)->paper, INLAY_PORTRAIT);

  gtk_print_operation_set_n_pages (operation, (int) inlay_labels_count_pages (labels));
  run (operation, printing);
}
