/* The verbs of inlay-cli. Each is a file of its own, and a row of the table in main.c. */

#pragma once

#include <glib.h>

typedef enum
{
  INLAY_EXIT_DONE = 0,
  INLAY_EXIT_FAILED = 1, /* bad input, an invalid plan or a failed write */
  INLAY_EXIT_USAGE = 2,
  INLAY_EXIT_LEFT_OUT = 3, /* a plan was written, but without some pieces */
} InlayExit;

typedef struct
{
  const char *name;
  const char *operands;         /* marked with N_(), as is `summary` */
  guint n_operands, n_optional; /* in all, and how many at the end may be left out */
  gboolean joins_drawings;      /* Several drawings at the start count as one operand. */
  const char *summary;
  /* Adds its options to `context`, and calls inlay_cli_parse(). It sets `error` just when it fails;
   * a G_OPTION_ERROR or an INLAY_ERROR_SETTING then makes the exit status INLAY_EXIT_USAGE. */
  InlayExit (*run) (GOptionContext *context, GStrv *arguments, GError **error);
} InlayVerb;

extern const InlayVerb inlay_verb_solve;
extern const InlayVerb inlay_verb_import;
extern const InlayVerb inlay_verb_export;
extern const InlayVerb inlay_verb_check;
extern const InlayVerb inlay_verb_methods;
extern const InlayVerb inlay_verb_compare;
extern const InlayVerb inlay_verb_reproduce;
