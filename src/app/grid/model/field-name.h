/* A saved job names the field of a bad cell as the file format does, not as the window does. */

#pragma once

#include "app/grid/model/field.h"
#include "model/edit/unfinished.h"

/* Returns the name that the job file has for a column of that kind of list, or for a setting. */
char *inlay_field_dup_json_name (const InlayField *field, InlayUnfinishedKind kind);
