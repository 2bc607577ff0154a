/* A job: what the user wants. Plain data; docs/format.md explains each field.
 *
 * Strings are owned, valid UTF-8 and never NULL unless a comment says so. Each `extra` is NULL, or
 * the text of a JSON object with the fields that this version does not know, to be saved again.
 * Rows that are copied by assignment hold that text as a GQuark, 0 for none. */

#pragma once

#include "base/text.h"
#include "geometry/region.h"

#define INLAY_UNLIMITED G_MAXUINT

/* Three things are independent: the goal of a job, the form of a row of stock, and the shape of a
 * piece. Ask about the one that you mean, and give a switch on any of them no default, so that the
 * compiler finds what a new value needs. Files call the goal "kind". */
typedef enum
{
  INLAY_GOAL_CHEAPEST_STOCK,  /* Place every piece on the stock that costs least. */
  INLAY_GOAL_FILL,            /* Get the most out of the stock to hand. */
  INLAY_GOAL_SHORTEST_LENGTH, /* Place every piece on the shortest length of a roll. */
  INLAY_GOAL_SQUARES,         /* Cover a board with squares that all differ. */
  INLAY_GOAL_POINTS,          /* Spread points in a polygon. */
} InlayGoal;

#define INLAY_N_GOALS (INLAY_GOAL_POINTS + 1)

typedef enum
{
  INLAY_FORM_SHEET,
  INLAY_FORM_ROLL,
} InlayStockForm;

typedef enum
{
  INLAY_FILL_AREA,
  INLAY_FILL_COUNT,
  INLAY_FILL_VALUE,
} InlayFillMeasure;

typedef enum
{
  INLAY_POINTS_POTENTIAL,
  INLAY_POINTS_SPACING,
} InlayPointsMeasure;

typedef enum
{
  INLAY_FIRST_CUT_ANY,
  INLAY_FIRST_CUT_RIP,   /* along the length: the first stage divides y */
  INLAY_FIRST_CUT_CROSS, /* the first stage divides x */
} InlayFirstCut;

/* Of a sheet, or of a piece that is not turned: bottom and top run along its length. */
typedef enum
{
  INLAY_EDGE_LEFT,
  INLAY_EDGE_RIGHT,
  INLAY_EDGE_BOTTOM,
  INLAY_EDGE_TOP,
  INLAY_N_EDGES,
} InlayEdge;

typedef struct
{
  char *name; /* NULL for a bare edge */
  InlayLength thickness;
  GQuark extra;
} InlayBand;

typedef struct
{
  char *label;
  char *material;
  InlayLength thickness;
  InlayLength length, width; /* as sawn */
  guint quantity;
  gboolean rotate;           /* always the value in force */
  gboolean follows_material; /* `rotate` is kept at "its material is not grained" */
  gboolean enabled;
  double value; /* NAN for its area */
  double mass;
  char *group; /* rows of one group lie end to end along their lengths, in row order; "" for none */
  InlayBand bands[INLAY_N_EDGES];
  GQuark bands_extra;
  char *extra;
} InlayPiece;

typedef struct
{
  InlayRect rect;
  char *extra;
} InlayDefect;

typedef struct
{
  char *label;
  char *material;
  InlayLength thickness;
  InlayLength length; /* 0 for a roll */
  InlayLength width;
  guint quantity; /* INLAY_UNLIMITED if not given: see inlay_stock_available() */
  double cost;    /* NAN if not given: see inlay_stock_price() */
  InlayLength trim[INLAY_N_EDGES];
  GQuark trim_extra;
  GArray *defects;  /* InlayDefect */
  gboolean offcut;  /* left over from another job, and so free unless it has a price */
  char *library_id; /* its entry in the user's stock library; NULL for none */
  char *extra;
} InlayStock;

typedef struct
{
  InlayLength kerf;
  gboolean guillotine;
  guint max_stages; /* 0 for no limit */
  InlayFirstCut first_cut;
  gboolean fewer_cuts_first;               /* at equal cost, ahead of the large offcut */
  InlayLength offcut_length, offcut_width; /* the least worth keeping, either way round */
  double cost_per_cut, cost_per_metre;
  char *extra;
} InlayCutting;

typedef struct
{
  char *name;
  gboolean grained;
  char *extra;
} InlayMaterial;

typedef struct
{
  char *name;
  double cost_per_metre;
  char *extra;
} InlayBandPrice;

typedef struct
{
  gboolean finished_sizes; /* the user enters finished sizes, and the sawn size follows */
  InlayLength allowance;   /* then added to the length and to the width */
  InlayLength overlength;  /* banding to buy beyond each edge's own length */
  GArray *prices;          /* InlayBandPrice */
  char *extra;
} InlayBanding;

typedef struct
{
  char *name;
  InlayGoal goal;
  InlayUnit unit;

  InlayCutting cutting;
  InlayBanding banding;
  GArray *materials; /* InlayMaterial */
  GArray *stock;     /* InlayStock */
  GArray *pieces;    /* InlayPiece */

  InlayFillMeasure fill_measure;
  double max_mass; /* INFINITY for no limit */

  guint side; /* of a squares board */

  GArray *region; /* InlayCorner */
  guint count;    /* of points */
  InlayPointsMeasure points_measure;

  char *method;   /* the window's choice of method; NULL for the default */
  GStrv settings; /* and of its parameters, as NAME=VALUE; may be NULL */
  char *cut_id;   /* under which the stock library knows the job as cut; NULL for none */

  GPtrArray *unfinished; /* InlayUnfinishedRow: see model/edit/unfinished.h */

  char *extra;
} InlayJob;

/* Jobs are reference-counted. Change one only while you hold the sole reference. */
InlayJob *inlay_job_new (InlayGoal goal);
InlayJob *inlay_job_copy (const InlayJob *job);
/* A copy with neither stock nor pieces. */
InlayJob *inlay_job_copy_settings (const InlayJob *job);
InlayJob *inlay_job_ref (InlayJob *job);
void inlay_job_unref (InlayJob *job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayJob, inlay_job_unref)

/* Each appends a row, with the defaults or as a copy. The pointer holds until its array changes. */
InlayPiece *inlay_job_add_piece (InlayJob *job, InlayLength length, InlayLength width,
                                 guint quantity);
InlayPiece *inlay_job_add_piece_copy (InlayJob *job, const InlayPiece *piece);
InlayStock *inlay_job_add_stock (InlayJob *job, InlayLength length, InlayLength width);
InlayStock *inlay_job_add_stock_copy (InlayJob *job, const InlayStock *stock);
void inlay_stock_add_defect (InlayStock *stock, InlayRect rect);

/* Deep copies into an uninitialised row, and their release. */
void inlay_piece_copy (const InlayPiece *piece, InlayPiece *copy);
void inlay_piece_clear (InlayPiece *piece);
void inlay_stock_copy (const InlayStock *stock, InlayStock *copy);
void inlay_stock_clear (InlayStock *stock);

static inline InlayPiece *
inlay_job_piece (const InlayJob *job, guint row)
{
  return &g_array_index (job->pieces, InlayPiece, row);
}

static inline InlayStock *
inlay_job_stock (const InlayJob *job, guint row)
{
  return &g_array_index (job->stock, InlayStock, row);
}

/* Whether the job has stock and pieces. */
gboolean inlay_job_has_pieces (const InlayJob *job);

/* Whether the job lets the first round of cuts divide the axis. */
gboolean inlay_cutting_may_start (const InlayCutting *cutting, InlayAxis axis);

/* Returns the true area of one copy, in square nanometres. */
double inlay_piece_area (const InlayPiece *piece);
/* Returns the box around the piece, at the origin and turned a quarter if asked. */
InlayRect inlay_piece_bounds (const InlayPiece *piece, gboolean rotated);
/* The copies to cut: none of a disabled piece. */
guint inlay_piece_wanted (const InlayPiece *piece);
/* Whether material and thickness agree. */
gboolean inlay_piece_suits (const InlayPiece *piece, const InlayStock *stock);
/* What one copy adds to the goal of a fill job. */
double inlay_piece_value (const InlayJob *job, const InlayPiece *piece);

/* Tells a sheet from a roll. */
InlayStockForm inlay_stock_form (const InlayStock *stock);
/* The sheets to hand, or INLAY_UNLIMITED, with the default of the job's kind applied. */
guint inlay_stock_available (const InlayJob *job, const InlayStock *stock);
/* The trimmed sheet. A roll's is INLAY_ENDLESS long. */
InlayRect inlay_stock_usable (const InlayStock *stock);

/* Longer than the most pieces of the longest length end to end, and still safe to add to. */
#define INLAY_ENDLESS (G_GINT64_CONSTANT (1) << 60)
