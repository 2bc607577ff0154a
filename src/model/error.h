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
