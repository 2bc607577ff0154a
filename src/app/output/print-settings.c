#include "app/output/print-settings.h"

static GtkPrintSettings *last_settings[INLAY_N_PRINTOUTS];
static char *last_printer;

/* The first printout of a kind takes nothing from the other kind but the printer. */
static GtkPrintSettings *
new_settings (InlayPrintout printout)
{
  GtkPrintSettings *settings = gtk_print_settings_new ();

  gtk_print_settings_set_printer (settings, last_printer);
  /* A printer may use both sides by default, and the back of a label sheet has no labels. */
  if (printout == INLAY_PRINTOUT_LABELS)
    gtk_print_settings_set_duplex (settings, GTK_PRINT_DUPLEX_SIMPLEX);
  return settings;
}

GtkPrintSettings *
inlay_print_settings_recall (InlayPrintout printout)
{
  if (last_settings[printout] == NULL)
    return new_settings (printout);

  GtkPrintSettings *settings = gtk_print_settings_copy (last_settings[printout]);

  /* The file and the choice of pages belonged to the last job. */
  gtk_print_settings_unset (settings, GTK_PRINT_SETTINGS_OUTPUT_URI);
  gtk_print_settings_unset (settings, GTK_PRINT_SETTINGS_PAGE_RANGES);
  gtk_print_settings_set_print_pages (settings, GTK_PRINT_PAGES_ALL);
  return settings;
}

void
inlay_print_settings_remember (InlayPrintout printout, GtkPrintSettings *settings)
{
  g_set_object (&last_settings[printout], settings);
  g_free (last_printer);
  last_printer = g_strdup (gtk_print_settings_get_printer (settings));
}
