/* The line under a sheet's drawing that says how to read it. */

#pragma once

#include "model/plan.h"
#include "render/pages/pages.h"

typedef struct InlayKey InlayKey;

/* Of what this sheet has. It belongs to the pages. */
InlayKey *inlay_key_new (InlayPages *pages, const InlayJob *job, const InlaySheet *sheet,
                         double width);
/* With the gap above it. */
double inlay_key_height (const InlayKey *key);
void inlay_key_flow (const InlayKey *key, InlayPages *pages);
