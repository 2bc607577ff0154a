/* The block decoder SubFF. The sheet is filled in blocks that end wherever a piece does. Each free
 * section of a block, from the least y up, takes the first listed piece that fits it; a section
 * that none fits is lost up to the block in which it widens. */

#pragma once

#include "published/rectangles.h"

/* Decodes a priority list. Each gene is a type counted from 1, and is negative for a turned piece.
 */
void inlay_first_fit_decode (const InlayPackProblem *problem, const InlayGenes *genes,
                             InlayDecodedLayout *layout);
/* Replaces each identifier that occurs once too often by a random one of those that are missing. */
void inlay_first_fit_repair (const InlayPackProblem *problem, InlayGenes *genes,
                             InlayRandom *random);
