/* These tables describe the plain fields of each JSON object, for both reading and writing. */

#pragma once

#include "model/plan.h"

/* Every file has this version, but for the jobs and plans that io/json/version.h raises. */
#define INLAY_FORMAT_VERSION 1
#define INLAY_JOB_FORMAT "inlay-job"
#define INLAY_PLAN_FORMAT "inlay-plan"

typedef enum
{
  INLAY_JSON_FIELD_TEXT,
  INLAY_JSON_FIELD_SWITCH,
  INLAY_JSON_FIELD_CHOICE,
  INLAY_JSON_FIELD_COUNT,
  INLAY_JSON_FIELD_AMOUNT,   /* This is a double that is not negative. */
  INLAY_JSON_FIELD_ANGLE,    /* This is a double in degrees, of either sign. */
  INLAY_JSON_FIELD_LENGTH,   /* This is a length that is not negative. */
  INLAY_JSON_FIELD_OFFSET,   /* This is a length of either sign. */
  INLAY_JSON_FIELD_POSITION, /* This is an offset that may be far along a roll. */
} InlayJsonFieldType;

typedef enum
{
  INLAY_JSON_FIELD_RARE,  /* It is written unless it has its default. */
  INLAY_JSON_FIELD_USUAL, /* It is always written. */
  INLAY_JSON_FIELD_REQUIRED,
} InlayJsonFieldNeed;

/* A table ends with a row that has no name. */
typedef struct
{
  const char *name;
  gsize offset;
  InlayJsonFieldType type;
  InlayJsonFieldNeed need;
  const char *const *choices;
} InlayJsonField;

extern const InlayJsonField inlay_job_fields[], inlay_job_rare_fields[], inlay_fill_fields[],
    inlay_points_fields[], inlay_cutting_fields[], inlay_banding_fields[], inlay_price_fields[],
    inlay_material_fields[], inlay_stock_fields[], inlay_trim_fields[], inlay_defect_fields[],
    inlay_piece_fields[], inlay_band_fields[], inlay_plan_fields[], inlay_sheet_fields[],
    inlay_placement_fields[], inlay_cut_fields[], inlay_offcut_fields[], inlay_unplaced_fields[],
    inlay_square_fields[], inlay_form_fields[], inlay_bar_defect_fields[], inlay_turn_fields[],
    inlay_potential_fields[];

/* These names are in the order of InlayEdge. */
extern const char *const inlay_edge_names[];
/* These names are in the order of InlayGoal. */
extern const char *const inlay_goal_names[];
/* These are indexed by InlayPriority. */
extern const char *const inlay_priority_names[];
