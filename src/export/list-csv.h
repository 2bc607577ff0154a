/* A job's lists as CSV that the importer reads back unchanged. */

#pragma once

#include "io/import/import.h"

GBytes *inlay_list_export (const InlayJob *job, InlayListKind list);
