#include "io/json/fields.h"

/* This describes a field that has the name of its member. */
#define FIELD(Row, member, type, need, choices)                                                    \
  {                                                                                                \
#member, offsetof(Row, member), INLAY_JSON_FIELD_##type, INLAY_JSON_FIELD_##need, choices      \
  }

const char *const inlay_edge_names[] = { "left", "right", "bottom", "top", NULL };
const char *const inlay_goal_names[] = { "sheets", "fill", "roll", "squares", "points", NULL };
static const char *const units[] = { "mm", "cm", "m", "in", NULL };
static const char *const fill_goals[] = { "area", "count", "value", NULL };
static const char *const points_goals[] = { "potential", "spacing", NULL };
static const char *const first_cuts[] = { "any", "rip", "cross", NULL };
const char *const inlay_priority_names[] = { "balanced", "least-sawing", "largest-offcut", NULL };
static const char *const forms[] = { "sheet", "bar", NULL };
static const char *const axes[] = { "x", "y", NULL };

const InlayJsonField inlay_job_fields[] = {
  FIELD (InlayJob, name, TEXT, RARE, NULL),
  { "kind", offsetof (InlayJob, goal), INLAY_JSON_FIELD_CHOICE, INLAY_JSON_FIELD_REQUIRED,
    inlay_goal_names },
  FIELD (InlayJob, unit, CHOICE, USUAL, units),
  { NULL },
};

const InlayJsonField inlay_job_rare_fields[] = {
  FIELD (InlayJob, max_mass, AMOUNT, RARE, NULL), FIELD (InlayJob, side, COUNT, RARE, NULL),
  FIELD (InlayJob, count, COUNT, RARE, NULL),     FIELD (InlayJob, method, TEXT, RARE, NULL),
  FIELD (InlayJob, cut_id, TEXT, RARE, NULL),     { NULL },
};

const InlayJsonField inlay_fill_fields[] = {
  { "goal", offsetof (InlayJob, fill_measure), INLAY_JSON_FIELD_CHOICE, INLAY_JSON_FIELD_USUAL,
    fill_goals },
  { NULL },
};

const InlayJsonField inlay_points_fields[] = {
  { "goal", offsetof (InlayJob, points_measure), INLAY_JSON_FIELD_CHOICE, INLAY_JSON_FIELD_USUAL,
    points_goals },
  { NULL },
};

const InlayJsonField inlay_potential_fields[] = {
  FIELD (InlayJob, edge_weight, AMOUNT, RARE, NULL),
  FIELD (InlayJob, exponent, AMOUNT, RARE, NULL),
  { NULL },
};

const InlayJsonField inlay_cutting_fields[] = {
  FIELD (InlayCutting, kerf, LENGTH, USUAL, NULL),
  FIELD (InlayCutting, guillotine, SWITCH, USUAL, NULL),
  FIELD (InlayCutting, max_stages, COUNT, RARE, NULL),
  FIELD (InlayCutting, first_cut, CHOICE, RARE, first_cuts),
  FIELD (InlayCutting, priority, CHOICE, RARE, inlay_priority_names),
  FIELD (InlayCutting, fewer_cuts_first, SWITCH, RARE, NULL),
  FIELD (InlayCutting, min_strip, LENGTH, RARE, NULL),
  FIELD (InlayCutting, max_cut, LENGTH, RARE, NULL),
  FIELD (InlayCutting, max_stack, COUNT, RARE, NULL),
  FIELD (InlayCutting, offcut_length, LENGTH, RARE, NULL),
  FIELD (InlayCutting, offcut_width, LENGTH, RARE, NULL),
  FIELD (InlayCutting, cost_per_cut, AMOUNT, RARE, NULL),
  FIELD (InlayCutting, cost_per_metre, AMOUNT, RARE, NULL),
  { NULL },
};

const InlayJsonField inlay_banding_fields[] = {
  FIELD (InlayBanding, finished_sizes, SWITCH, RARE, NULL),
  FIELD (InlayBanding, allowance, OFFSET, RARE, NULL),
  FIELD (InlayBanding, overlength, LENGTH, RARE, NULL),
  { NULL },
};

const InlayJsonField inlay_price_fields[] = {
  FIELD (InlayBandPrice, name, TEXT, REQUIRED, NULL),
  FIELD (InlayBandPrice, cost_per_metre, AMOUNT, USUAL, NULL),
  { NULL },
};

const InlayJsonField inlay_material_fields[] = {
  FIELD (InlayMaterial, name, TEXT, REQUIRED, NULL),
  FIELD (InlayMaterial, grained, SWITCH, USUAL, NULL),
  { NULL },
};

const InlayJsonField inlay_stock_fields[] = {
  FIELD (InlayStock, label, TEXT, RARE, NULL),
  FIELD (InlayStock, material, TEXT, RARE, NULL),
  FIELD (InlayStock, thickness, LENGTH, RARE, NULL),
  FIELD (InlayStock, length, LENGTH, RARE, NULL),
  FIELD (InlayStock, width, LENGTH, RARE, NULL),
  FIELD (InlayStock, quantity, COUNT, RARE, NULL),
  FIELD (InlayStock, cost, AMOUNT, RARE, NULL),
  FIELD (InlayStock, offcut, SWITCH, RARE, NULL),
  FIELD (InlayStock, library_id, TEXT, RARE, NULL),
  { NULL },
};

const InlayJsonField inlay_form_fields[] = {
  { "form", offsetof (InlayStock, is_bar), INLAY_JSON_FIELD_CHOICE, INLAY_JSON_FIELD_RARE, forms },
  { NULL },
};

/* A defect spoils the whole width of a bar, and so needs neither y nor a width. */
const InlayJsonField inlay_bar_defect_fields[] = {
  FIELD (InlayRect, x, OFFSET, REQUIRED, NULL),
  FIELD (InlayRect, y, OFFSET, USUAL, NULL),
  FIELD (InlayRect, length, LENGTH, REQUIRED, NULL),
  FIELD (InlayRect, width, LENGTH, USUAL, NULL),
  { NULL },
};

const InlayJsonField inlay_defect_fields[] = {
  FIELD (InlayRect, x, OFFSET, REQUIRED, NULL),
  FIELD (InlayRect, y, OFFSET, REQUIRED, NULL),
  FIELD (InlayRect, length, LENGTH, REQUIRED, NULL),
  FIELD (InlayRect, width, LENGTH, REQUIRED, NULL),
  { NULL },
};

const InlayJsonField inlay_piece_fields[] = {
  FIELD (InlayPiece, label, TEXT, RARE, NULL),
  FIELD (InlayPiece, material, TEXT, RARE, NULL),
  FIELD (InlayPiece, thickness, LENGTH, RARE, NULL),
  FIELD (InlayPiece, length, LENGTH, USUAL, NULL),
  FIELD (InlayPiece, width, LENGTH, RARE, NULL),
  FIELD (InlayPiece, quantity, COUNT, USUAL, NULL),
  FIELD (InlayPiece, rotate, SWITCH, RARE, NULL),
  FIELD (InlayPiece, follows_material, SWITCH, RARE, NULL),
  FIELD (InlayPiece, enabled, SWITCH, RARE, NULL),
  FIELD (InlayPiece, value, AMOUNT, RARE, NULL),
  FIELD (InlayPiece, mass, AMOUNT, RARE, NULL),
  FIELD (InlayPiece, group, TEXT, RARE, NULL),
  { NULL },
};

const InlayJsonField inlay_band_fields[] = {
  FIELD (InlayBand, name, TEXT, USUAL, NULL),
  FIELD (InlayBand, thickness, LENGTH, RARE, NULL),
  { NULL },
};

const InlayJsonField inlay_plan_fields[] = {
  FIELD (InlayPlan, outdated, SWITCH, RARE, NULL),
  { NULL },
};

const InlayJsonField inlay_sheet_fields[] = {
  FIELD (InlaySheet, stock, COUNT, REQUIRED, NULL),
  FIELD (InlaySheet, count, COUNT, USUAL, NULL),
  FIELD (InlaySheet, pinned, SWITCH, RARE, NULL),
  { NULL },
};

const InlayJsonField inlay_placement_fields[] = {
  FIELD (InlayPlacement, piece, COUNT, REQUIRED, NULL),
  FIELD (InlayPlacement, x, POSITION, REQUIRED, NULL),
  FIELD (InlayPlacement, y, POSITION, USUAL, NULL),
  { NULL },
};

const InlayJsonField inlay_turn_fields[] = {
  FIELD (InlayPlacement, angle, ANGLE, RARE, NULL),
  FIELD (InlayPlacement, mirrored, SWITCH, RARE, NULL),
  { NULL },
};

const InlayJsonField inlay_cut_fields[] = {
  FIELD (InlayCut, axis, CHOICE, REQUIRED, axes),
  FIELD (InlayCut, at, POSITION, REQUIRED, NULL),
  FIELD (InlayCut, from, POSITION, REQUIRED, NULL),
  FIELD (InlayCut, to, POSITION, REQUIRED, NULL),
  { NULL },
};

const InlayJsonField inlay_offcut_fields[] = {
  FIELD (InlayRect, x, POSITION, REQUIRED, NULL),
  FIELD (InlayRect, y, POSITION, REQUIRED, NULL),
  FIELD (InlayRect, length, POSITION, REQUIRED, NULL),
  FIELD (InlayRect, width, POSITION, REQUIRED, NULL),
  { NULL },
};

const InlayJsonField inlay_unplaced_fields[] = {
  FIELD (InlayUnplaced, piece, COUNT, REQUIRED, NULL),
  FIELD (InlayUnplaced, quantity, COUNT, REQUIRED, NULL),
  { NULL },
};

const InlayJsonField inlay_square_fields[] = {
  FIELD (InlaySquare, x, COUNT, REQUIRED, NULL),
  FIELD (InlaySquare, y, COUNT, REQUIRED, NULL),
  FIELD (InlaySquare, side, COUNT, REQUIRED, NULL),
  { NULL },
};

const InlayJsonField inlay_trim_fields[] = {
  { "left", INLAY_EDGE_LEFT * sizeof (InlayLength), INLAY_JSON_FIELD_LENGTH,
    INLAY_JSON_FIELD_USUAL },
  { "right", INLAY_EDGE_RIGHT * sizeof (InlayLength), INLAY_JSON_FIELD_LENGTH,
    INLAY_JSON_FIELD_USUAL },
  { "bottom", INLAY_EDGE_BOTTOM * sizeof (InlayLength), INLAY_JSON_FIELD_LENGTH,
    INLAY_JSON_FIELD_USUAL },
  { "top", INLAY_EDGE_TOP * sizeof (InlayLength), INLAY_JSON_FIELD_LENGTH, INLAY_JSON_FIELD_USUAL },
  { NULL },
};
