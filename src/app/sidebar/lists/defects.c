#include <glib/gi18n.h>

#include "app/sidebar/lists/lists.h"
#include "base/maxima.h"

#define AT(member) .offset = G_STRUCT_OFFSET (InlayDefect, rect.member)

static const InlayField fields[] = {
  { "x", N_ ("From Left"), .type = INLAY_FIELD_LENGTH, AT (x), .blank = "0",
    .help = N_ ("From the sheet's left edge to the defect") },
  { "y", N_ ("From Bottom"), .type = INLAY_FIELD_LENGTH, AT (y), .blank = "0",
    .help = N_ ("From the sheet's bottom edge to the defect") },
  { "length", N_ ("Length"), .type = INLAY_FIELD_SIZE, AT (length), .required = TRUE },
  { "width", N_ ("Width"), .type = INLAY_FIELD_SIZE, AT (width), .required = TRUE },
};

static const InlayGridView views[] = {
  { N_ ("Defects"), "x y length width", N_ ("No piece covers a defect, but cuts may cross it") },
};

/* A knot spoils the whole width of its bar. */
static const InlayField knot_fields[] = {
  { "x", N_ ("From Left"), .type = INLAY_FIELD_LENGTH, AT (x), .blank = "0",
    .help = N_ ("From the bar's left end to the knot") },
  { "length", N_ ("Length"), .type = INLAY_FIELD_SIZE, AT (length), .required = TRUE },
};

static const InlayGridView knot_views[] = {
  { N_ ("Knots"), "x length",
    N_ ("No piece includes a knot or any other flaw that you list here") },
};

static GArray *
rows (const InlayJob *job, guint owner)
{
  return owner < job->stock->len ? inlay_job_stock (job, owner)->defects : NULL;
}

static guint
max_rows (const InlayJob *job)
{
  return INLAY_MAX_DEFECTS;
}

static void
copy (gconstpointer row, gpointer to)
{
  const InlayDefect *defect = row;

  *(InlayDefect *) to = (InlayDefect){ defect->rect, g_strdup (defect->extra) };
}

static void
clear (gpointer row)
{
  g_free (((InlayDefect *) row)->extra);
}

static char *
warning (const InlayJob *job, guint owner, gconstpointer row)
{
  const InlayStock *stock = inlay_job_stock (job, owner);
  InlayRect sheet = { 0, 0, stock->length > 0 ? stock->length : INLAY_ENDLESS, stock->width };
  InlayRect defect = ((const InlayDefect *) row)->rect;

  if (inlay_stock_form (stock) == INLAY_FORM_BAR ? defect.x >= stock->length
                                                 : !inlay_rect_overlaps (&sheet, &defect))
    return g_strdup (_ ("This defect lies outside the stock"));
  return NULL;
}

const InlayGridSpec inlay_defects_spec = {
  .title = N_ ("Defects"),
  .placeholder = N_ ("Add a defect"),
  .unfinished = N_ ("A defect needs a length and a width before it counts"),
  .fields = fields,
  .n_fields = G_N_ELEMENTS (fields),
  .views = views,
  .n_views = G_N_ELEMENTS (views),
  .row_size = sizeof (InlayDefect),
  .rows = rows,
  .max_rows = max_rows,
  .copy = copy,
  .clear = clear,
  .warning = warning,
};

const InlayGridSpec inlay_knots_spec = {
  .title = N_ ("Knots"),
  .placeholder = N_ ("Add a knot"),
  .unfinished = N_ ("A knot needs a length before it counts"),
  .fields = knot_fields,
  .n_fields = G_N_ELEMENTS (knot_fields),
  .views = knot_views,
  .n_views = G_N_ELEMENTS (knot_views),
  .row_size = sizeof (InlayDefect),
  .rows = rows,
  .max_rows = max_rows,
  .copy = copy,
  .clear = clear,
  .warning = warning,
};
