/* A job: what the user wants. Plain data; docs/format.md explains each field.
 *
 * Strings are owned, valid UTF-8 and never NULL unless a comment says so. Each `extra` is NULL, or
 * the text of a JSON object with the fields that this version does not know, to be saved again.
 * Rows that are copied by assignment hold that text as a GQuark, 0 for none. */

#pragma once

#include "base/text.h"
#include "geometry/region.h"
#include "geometry/shape.h"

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
  INLAY_FORM_BAR, /* A bar is only ever cut across. */
} InlayStockForm;

typedef enum
{
  INLAY_SHAPE_RECTANGLE,
  INLAY_SHAPE_OUTLINE,
} InlayPieceShape;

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
  INLAY_FIRST_CUT_RIP,   /* The first cuts run along the length, and divide y. */
  INLAY_FIRST_CUT_CROSS, /* The first cuts run across, and divide x. */
} InlayFirstCut;

/* Among plans with the same stock, this decides between little work and a large offcut. */
typedef enum
{
  INLAY_PRIORITY_BALANCED,
  INLAY_PRIORITY_LEAST_SAWING,
  INLAY_PRIORITY_LARGEST_OFFCUT,
} InlayPriority;

/* These are the edges of a sheet, or of a piece that is not turned. The bottom and the top run
 * along its length. */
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
  /* This is the size that is sawn, or the box around an outline. A piece for a bar may have a width
   * of 0, which stands for none given. */
  InlayLength length, width;
  InlayShape *shape; /* It is NULL for a rectangle. Set it with inlay_piece_set_shape(). */
  /* These doubles are the degrees by which it may turn. If it is NULL, `rotate` decides. Copies of
   * the piece share the array, so never change one. */
  GArray *angles;
  gboolean any_angle; /* This overrules `angles` and `rotate`. */
  gboolean mirror;
  guint quantity;
  gboolean rotate;           /* This is always in force, even if it follows the material. */
  gboolean follows_material; /* If set, the piece may turn unless its material has a grain. */
  gboolean enabled;
  double value; /* NAN for its area */
  double mass;
  char *group; /* This names its grain group, or is "". See model/material/grain-groups.h. */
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
  InlayLength length; /* It is 0 for a roll. */
  InlayLength width;  /* It may be 0 for a bar, whose material then names its section. */
  gboolean is_bar;    /* Ask inlay_stock_form() rather than this. */
  InlayShape *shape;  /* An irregular sheet has one. Set it with inlay_stock_set_shape(). */
  guint quantity;     /* INLAY_UNLIMITED if not given: see inlay_stock_available() */
  double cost;        /* NAN if not given: see inlay_stock_price() */
  InlayLength trim[INLAY_N_EDGES];
  GQuark trim_extra;
  GArray *defects;  /* InlayDefect */
  gboolean offcut;  /* It is left over from another job, and free unless it has a price. */
  char *library_id; /* This names its entry in the stock library, or is NULL. */
  char *extra;
} InlayStock;

typedef struct
{
  InlayLength kerf;
  gboolean guillotine;
  guint max_stages; /* 0 for no limit */
  InlayFirstCut first_cut;
  InlayPriority priority;    /* Ask inlay_cutting_get_priority() rather than this. */
  gboolean fewer_cuts_first; /* This overrules `priority`, and stands for the least sawing. */
  InlayLength min_strip; /* No cut leaves less than this on either side. It is 0 for no limit. */
  InlayLength max_cut;   /* No cut is longer than this. It is 0 for no limit. */
  guint max_stack;       /* This many equal sheets are sawn at once. 0 counts as 1. */
  InlayLength offcut_length,
      offcut_width; /* A smaller leftover is waste. It may lie either way round. */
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
  gboolean finished_sizes; /* The user enters finished sizes, and the sawn size follows. */
  InlayLength allowance;   /* With finished sizes, this is added to the length and the width. */
  InlayLength overlength;  /* This much banding is bought beyond each edge's own length. */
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

  guint side; /* This is the side of a board of squares. */

  GArray *region; /* InlayCorner */
  guint count;    /* This is the number of points to spread. */
  InlayPointsMeasure points_measure;
  double edge_weight; /* It multiplies the edges' part of the potential. */
  double exponent;    /* The potential at a distance d is 1 / d to this power. */

  char *method;   /* The window runs this method, or the default if it is NULL. */
  GStrv settings; /* These set the method's parameters, as NAME=VALUE. It may be NULL. */
  char *cut_id;   /* The stock library knows the job as cut by this name, unless it is NULL. */

  GPtrArray *unfinished; /* InlayUnfinishedRow: see model/edit/unfinished.h */

  char *extra;
} InlayJob;

/* Jobs are reference-counted. Change one only while you hold the sole reference. */
InlayJob *inlay_job_new (InlayGoal goal);
InlayJob *inlay_job_copy (const InlayJob *job);
/* Returns a copy that has neither stock nor pieces. */
InlayJob *inlay_job_copy_settings (const InlayJob *job);
InlayJob *inlay_job_ref (InlayJob *job);
void inlay_job_unref (InlayJob *job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayJob, inlay_job_unref)

/* Appends a piece with the defaults. Like every pointer to a row, the result holds until its list
 * changes. */
InlayPiece *inlay_job_add_piece (InlayJob *job, InlayLength length, InlayLength width,
                                 guint quantity);
/* Appends a copy of a piece. */
InlayPiece *inlay_job_add_piece_copy (InlayJob *job, const InlayPiece *piece);
/* Appends a row of stock with the defaults. */
InlayStock *inlay_job_add_stock (InlayJob *job, InlayLength length, InlayLength width);
/* Appends a copy of a row of stock. */
InlayStock *inlay_job_add_stock_copy (InlayJob *job, const InlayStock *stock);
/* Appends a defect. */
void inlay_stock_add_defect (InlayStock *stock, InlayRect rect);

/* Makes a deep copy of a piece in uninitialised memory. */
void inlay_piece_copy (const InlayPiece *piece, InlayPiece *copy);
/* Releases what a piece owns. */
void inlay_piece_clear (InlayPiece *piece);
/* Makes a deep copy of a row of stock in uninitialised memory. */
void inlay_stock_copy (const InlayStock *stock, InlayStock *copy);
/* Releases what a row of stock owns. */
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

/* Tells whether the job's goal is one with stock and pieces. */
gboolean inlay_job_has_pieces (const InlayJob *job);

/* Tells whether some row of stock is a bar. */
gboolean inlay_job_has_bars (const InlayJob *job);
/* Tells whether the job has bars and no other stock. */
gboolean inlay_job_has_only_bars (const InlayJob *job);
/* Tells whether the stock is taken apart by cuts from edge to edge, as a bar always is. */
gboolean inlay_stock_is_sawn (const InlayJob *job, const InlayStock *stock);
/* Tells whether the first stage of cuts may divide the axis. */
gboolean inlay_cutting_may_start (const InlayCutting *cutting, InlayAxis axis);

/* Tells a rectangle from an outline. */
InlayPieceShape inlay_piece_shape (const InlayPiece *piece);
/* Returns the true area of one copy, in square nanometres. */
double inlay_piece_area (const InlayPiece *piece);
/* Returns the box around the piece, at the origin and turned a quarter if asked. */
InlayRect inlay_piece_bounds (const InlayPiece *piece, gboolean rotated);
/* Returns the number of copies to cut, which is 0 for a disabled piece. */
guint inlay_piece_wanted (const InlayPiece *piece);
/* Returns what one copy adds to the result of a fill job. */
double inlay_piece_value (const InlayJob *job, const InlayPiece *piece);

/* Tells sheets, rolls and bars apart. */
InlayStockForm inlay_stock_form (const InlayStock *stock);
/* Returns the number of sheets to hand, or INLAY_UNLIMITED. The job's goal gives the default. */
guint inlay_stock_available (const InlayJob *job, const InlayStock *stock);
/* Returns the true area of the untrimmed sheet, in square nanometres. */
double inlay_stock_area (const InlayStock *stock);
/* Returns that area in the job's square units. A bar without a width counts as 1 wide. */
double inlay_stock_area_in_unit (const InlayJob *job, const InlayStock *stock);
/* Returns the part of the stock that a defect spoils, which is the whole width of a bar. */
InlayRect inlay_stock_defect (const InlayStock *stock, guint index);
/* Returns the box around the untrimmed stock. Only an irregular sheet can start off the origin. */
InlayRect inlay_stock_bounds (const InlayStock *stock);
/* Returns the box around the trimmed stock. That of a roll is INLAY_ENDLESS long. */
InlayRect inlay_stock_usable (const InlayStock *stock);

/* This is longer than the most pieces of the longest length end to end, and is still safe to add
 * to. */
#define INLAY_ENDLESS (G_GINT64_CONSTANT (1) << 60)
