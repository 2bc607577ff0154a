/* The kinds of job and the examples that a user can start from. */

#pragma once

#include "model/job.h"

typedef struct
{
  InlayGoal goal;
  const char *name;  /* as in files; its picture is inlay-kind-NAME */
  const char *title; /* marked with N_(), as is `description` */
  const char *description;
} InlayGoalEntry;

/* NULL past the last, and for an unknown name or none. */
const InlayGoalEntry *inlay_catalogue_get_kind (guint index);
const InlayGoalEntry *inlay_catalogue_find_kind (const char *name);

/* Their file names, in the order to show them in. */
GStrv inlay_catalogue_list_examples (void);
InlayJob *inlay_catalogue_load_example (const char *name, GError **error);
