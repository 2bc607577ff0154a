/* The members of a population and their origin, in the words of genetic algorithms. */

#pragma once

#include "solve/population.h"

/* Returns a member's score, such as "3 sheets", and any pieces that it leaves out. */
char *inlay_describe_member (const InlayPartSample *part, const InlayMember *member);
/* Returns a text such as "Made on island 2 in generation 14", or NULL if that is not recorded. */
char *inlay_describe_birth (const InlayLineage *lineage);
/* Returns a line for each parent, with its score and origin. It is "" if there are none. */
char *inlay_describe_parents (const InlayPartSample *part, const InlayLineage *lineage);
/* Returns a line for each operator in the order of use, which says what it does. */
char *inlay_describe_operators (const InlayLineage *lineage);
