/* What was found in one or more drawings. It keeps no pointer into them. */

#pragma once

#include "io/import/drawing/roles.h"

/* Equal parts of one drawing, or equal sheets. */
typedef struct
{
  char *name;
  guint quantity;
  InlayShape *shape; /* Its bounding box has its lower left corner at the origin. */
  guint drawing;     /* This is the index of the drawing that it is from. */
  GArray *turns;     /* For each copy, a double gives the degrees by which it is drawn turned. */
} InlayFoundPart;

/* A line that could not become an outline or a hole. Its points are as in its drawing. */
typedef struct
{
  GArray *vertices;
  gboolean crosses; /* It is closed but crosses itself, and both `ends` are that place. */
  InlayPoint ends[2];
  guint drawing;
} InlayBrokenOutline;

/* A pair of a layer and a colour, with the role that it was given. */
typedef struct
{
  char *layer, *colour;
  guint n_paths;
  InlayPathRole role;
} InlayFoundStyle;

/* This says what the user can change to settle a doubt. */
typedef enum
{
  INLAY_REMEDY_DRAWING,
  INLAY_REMEDY_UNIT,
  INLAY_REMEDY_ROLES,
  INLAY_REMEDY_GRAIN,
} InlayRemedyKind;

typedef struct
{
  InlayRemedyKind kind;
  guint drawing;
} InlayRemedy;

typedef struct
{
  GArray *parts, *stock; /* Each is an InlayFoundPart. */
  GArray *broken;        /* Each is an InlayBrokenOutline. */
  GArray *styles;        /* Each is an InlayFoundStyle. */
  GPtrArray *names;      /* These are the names of the drawings. */
  GPtrArray *notices;    /* These sentences are about routine matters, and name their file. */
  GPtrArray *doubts;     /* These are about whatever may have made a part wrong or lost one. */
  GArray *remedies;      /* There is an InlayRemedy for each doubt. */
} InlayFoundParts;

/* Returns a result that is still empty. */
InlayFoundParts *inlay_found_parts_new (void);
/* Frees the result. */
void inlay_found_parts_free (InlayFoundParts *found);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayFoundParts, inlay_found_parts_free)

/* Adds a doubt, and takes over the sentence. */
void inlay_found_parts_add_doubt (InlayFoundParts *found, char *sentence, InlayRemedy remedy);

/* Returns a sentence that says where the outline gapes or crosses itself. */
char *inlay_broken_outline_describe (const InlayBrokenOutline *broken);
