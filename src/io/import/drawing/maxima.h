/* The most that a drawing may hold. Each is far above real use, and bounds memory and time. */

#pragma once

/* This is the size of one file. */
#define INLAY_MAX_DRAWING_MEGABYTES 64
/* These are the corners of all paths, once blocks and clones are expanded. */
#define INLAY_MAX_DRAWING_CORNERS 1000000
/* These are the elements or entities, once blocks and clones are expanded. */
#define INLAY_MAX_DRAWING_ELEMENTS 1000000
/* Groups, clones and blocks may lie this deep within each other. */
#define INLAY_MAX_DRAWING_DEPTH 100
/* These are the different pairs of a layer and a colour. */
#define INLAY_MAX_DRAWING_STYLES 10000
/* A name or a text is cut off after this many characters. */
#define INLAY_MAX_DRAWING_TEXT 1000
/* No point lies more nanometres from the origin, since doubles get too coarse there. */
#define INLAY_MAX_DRAWING_COORDINATE 1e15
/* Reading may take this many small steps, and so may finding the parts. It stops a short file that
 * repeats something costly, such as a pile of lines that all cross. */
#define INLAY_MAX_DRAWING_WORK 200000000
