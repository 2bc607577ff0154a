/* The instructions for the cut at a saw position. */

#pragma once

#include "app/saw/saw-position.h"

/* Returns what the measure is for, such as "Fence for 3 cuts", "Stop" or "Take off". */
char *inlay_saw_describe_guide (const InlaySawPosition *position);
/* Returns a text such as "from the left edge". */
const char *inlay_saw_describe_edge (const InlaySawPosition *position);
/* Returns a text such as "Panel A · 2440 × 300 mm". */
char *inlay_saw_describe_panel (const InlaySawPosition *position);
/* Returns what to change at the saw after the previous cut. */
char *inlay_saw_describe_handling (const InlaySawPosition *position);
/* Returns what the cut finishes, and what is to be set aside or kept. */
char *inlay_saw_describe_result (const InlaySawPosition *position);
