#include <glib/gi18n.h>

#include "app/sidebar/lists/lists.h"
#include "base/maxima.h"
#include "geometry/region.h"

#define COORDINATE(member)                                                                         \
  .type = INLAY_FIELD_COORDINATE, .offset = G_STRUCT_OFFSET (InlayCorner, member), .required = TRUE

static const InlayField fields[] = {
  { "x", "x", COORDINATE (x) },
  { "y", "y", COORDINATE (y) },
};

static const InlayGridView views[] = {
  { N_ ("Corners"), "x y", N_ ("The corners go round the region, in either direction") },
};

static GArray *
rows (const InlayJob *job, guint owner)
{
  return job->region;
}

static guint
max_rows (const InlayJob *job)
{
  return INLAY_MAX_CORNERS;
}

static void
init (const InlayJob *job, gconstpointer above, gpointer row)
{
  *(InlayCorner *) row = (InlayCorner){ INLAY_FIELD_UNSET, INLAY_FIELD_UNSET };
}

static void
copy (gconstpointer row, gpointer to)
{
  *(InlayCorner *) to = *(const InlayCorner *) row;
}

static gboolean
validate (const InlayJob *job, GError **error)
{
  return job->region->len == 0 || inlay_region_validate (job->region, error);
}

const InlayGridSpec inlay_corners_spec = {
  .title = N_ ("Corners"),
  .placeholder = N_ ("Add a corner"),
  .unfinished = N_ ("A corner needs both x and y before it counts"),
  .fields = fields,
  .n_fields = G_N_ELEMENTS (fields),
  .views = views,
  .n_views = G_N_ELEMENTS (views),
  .keeps_order = TRUE,
  .row_size = sizeof (InlayCorner),
  .rows = rows,
  .max_rows = max_rows,
  .init = init,
  .copy = copy,
  .validate = validate,
};
