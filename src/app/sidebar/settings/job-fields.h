/* The values of a job that are in none of its lists. */

#pragma once

#include "app/grid/model/field.h"

/* Settings under one heading. The strings are untranslated. */
typedef struct
{
  const char *title; /* NULL ends a page's groups */
  const char *description;
  const char *fields; /* ids, with spaces between */
  /* A setting for each name that `names` offers, which it gets as its `id`; both may be NULL. */
  const char *named_field;
  void (*names) (const InlayJob *job, GArray *values);
} InlaySettingGroup;

extern const InlaySettingGroup inlay_cutting_groups[];
extern const InlaySettingGroup inlay_job_groups[];
extern const InlaySettingGroup inlay_squares_groups[];
extern const InlaySettingGroup inlay_points_groups[];

const InlayField *inlay_job_field (const char *id);
