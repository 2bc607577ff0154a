/* Some sheets of a plan as a problem of their own, so that work on them costs the same however
 * large the whole job is. Its types are in rising order of area. */

#pragma once

#include "pack/guillotine/lp/remaining.h"

typedef struct
{
  InlayPackProblem problem; /* without the rows of the job */
  InlayCutRules *rules;
  InlayScheme *scheme; /* the chosen sheets */
  const InlayCutRules *whole;
  guint *outer_types;
  GHashTable *inner_types;
} InlayExcerpt;

/* It has the pieces and stock of `sheets`, and all that `spare` has. */
InlayExcerpt *inlay_excerpt_new (const InlayCutRules *whole, const InlayScheme *sheets,
                                 const InlayRest *spare);
void inlay_excerpt_free (InlayExcerpt *excerpt);

/* Sheets of the whole problem in the excerpt's terms, less the pieces that it lacks. */
InlayScheme *inlay_excerpt_import (const InlayExcerpt *excerpt, const InlayScheme *outer);
InlayScheme *inlay_excerpt_export (const InlayExcerpt *excerpt, const InlayScheme *inner);
