/* The kinds of job and the examples that a user can start from. */

#pragma once

#include "model/job.h"

typedef struct
{
  InlayGoal goal;
  const char *name;  /* the target of win.new; its picture is inlay-kind-NAME */
  const char *title; /* marked with N_(), as is `description` */
  const char *description;
} InlayGoalEntry;

/* Returns NULL past the last goal. */
const InlayGoalEntry *inlay_catalogue_get_goal (guint index);
/* Returns NULL if the name is NULL or unknown. */
const InlayGoalEntry *inlay_catalogue_find_goal (const char *name);
/* Returns a job without pieces for the entry of that name, or else for sheets. */
InlayJob *inlay_catalogue_new_job (const char *name);
/* Returns the entry under which the job is listed. */
const InlayGoalEntry *inlay_catalogue_classify (const InlayJob *job);

/* Returns the file names of the examples, in the order in which they are shown. */
GStrv inlay_catalogue_list_examples (void);
/* Loads an example by its file name, or a paper's problem by the name of its method. */
InlayJob *inlay_catalogue_load_example (const char *name, GError **error);
