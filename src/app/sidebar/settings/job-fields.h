/* The values of a job that are in none of its lists. */

#pragma once

#include "app/grid/model/field.h"

/* Settings under one heading. The strings are untranslated. */
typedef struct
{
  const char *title; /* NULL ends a page's groups */
  const char *description;
  const char *fields; /* ids, with spaces between */
  /* The group has one copy of this field for each name, which becomes the copy's id. It may be
   * NULL. */
  const char *named_field;
  /* Lists those names. It is NULL if `named_field` is. */
  void (*names) (const InlayJob *job, GArray *values);
} InlaySettingGroup;

extern const InlaySettingGroup inlay_cutting_groups[];
extern const InlaySettingGroup inlay_job_groups[];
extern const InlaySettingGroup inlay_squares_groups[];
extern const InlaySettingGroup inlay_points_groups[];

/* Returns the setting with this id. */
const InlayField *inlay_job_field (const char *id);
