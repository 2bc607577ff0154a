/* The print dialog's choices, kept for the next time in this run. The plan and the labels each
 * have their own: a scale, copies or duplex that suit one would spoil the other. */

#pragma once

#include <gtk/gtk.h>

/* What is printed. */
typedef enum
{
  INLAY_PRINTOUT_PLAN,
  INLAY_PRINTOUT_LABELS,
  INLAY_N_PRINTOUTS,
} InlayPrintout;

/* Returns new settings for the print dialog to start from. */
GtkPrintSettings *inlay_print_settings_recall (InlayPrintout printout);

/* Keeps the settings that the user has just printed with. */
void inlay_print_settings_remember (InlayPrintout printout, GtkPrintSettings *settings);
