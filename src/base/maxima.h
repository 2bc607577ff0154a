/* The most that Inlay accepts. Each is far above real use, and low enough that nothing overflows
 * and a job fits in 1 GB of memory. */

#pragma once

#include "base/length.h"

#define INLAY_MAX_PIECES 100000 /* This counts all copies, and so limits the rows too. */
#define INLAY_MAX_SHEETS 100000 /* This holds for one row of stock, and for a plan. */
#define INLAY_MAX_STOCK_ROWS 1000
#define INLAY_MAX_DEFECTS 1000 /* This holds for each row of stock. */
#define INLAY_MAX_POINTS 2000
/* With a lower weight, points would come to lie on the edges. */
#define INLAY_MIN_EDGE_WEIGHT 0.001
#define INLAY_MAX_EDGE_WEIGHT 1000.0
/* Outside this range the potential is too flat or too steep for a search to converge. */
#define INLAY_MIN_EXPONENT 0.25
#define INLAY_MAX_EXPONENT 6.0
#define INLAY_MAX_CORNERS 1000
#define INLAY_MAX_VERTICES 100000 /* This holds for each outline, hole and mark. */
#define INLAY_MAX_HOLES 10000     /* This holds for each piece or sheet. */
#define INLAY_MAX_MARKS 100000    /* This holds for each piece. */
#define INLAY_MAX_ANGLES 360      /* This holds for each piece. */
#define INLAY_MAX_BOARD_SIDE 1000
#define INLAY_MAX_POPULATION 10000
#define INLAY_MAX_THREADS 256
#define INLAY_MAX_LENGTH (1000 * INLAY_METRE)
#define INLAY_MIN_SIZE (INLAY_MILLIMETRE / 1000) /* No piece, sheet or defect is smaller. */
#define INLAY_MAX_AMOUNT 1e15                    /* No cost, value or mass is larger. */
