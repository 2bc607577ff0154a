/* The error domain of everything that a user can get wrong. */

#pragma once

#include <glib.h>

#define INLAY_ERROR (inlay_error_quark ())

typedef enum
{
  INLAY_ERROR_INPUT,   /* a file, cell or value makes no sense */
  INLAY_ERROR_LIMIT,   /* it makes sense, but is past a stated limit */
  INLAY_ERROR_PLAN,    /* a plan breaks a rule of its job */
  INLAY_ERROR_METHOD,  /* a method cannot honour the job */
  INLAY_ERROR_SETTING, /* an unknown method or parameter, or a value out of range */
} InlayError;

GQuark inlay_error_quark (void);

/* Sets the error, and returns FALSE. */
gboolean inlay_fail (GError **error, InlayError code, const char *format, ...) G_GNUC_PRINTF (3, 4);
/* Puts the place of a fault before its cause, as "place: cause", and returns FALSE. */
gboolean inlay_fail_in (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
