/* Tables of lists, each with the job and the doubts that reading it must give. */

#pragma once

#include "io/import/result.h"
#include "io/support/imported.h"

typedef struct
{
  const char *text;
  const char *expected; /* as for assert_outcome() */
  const char *doubt;    /* a part of one doubt's text, or NULL if there must be no doubt */
  InlayImportOptions options;
} ListCase;

/* The doubts about columns, rows and worksheets that reading the file raises, one on each line. */
char *doubts_from_source (const InlaySource *source, const InlayImportOptions *options);
/* Checks an array of ListCases that ends with one without text. */
void check_list_cases (gconstpointer cases);
