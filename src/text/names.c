/* The words for pieces, stock and quantities. */

#include <glib/gi18n.h>
#include <math.h>

#include "base/isolate.h"
#include "base/length-format.h"
#include "model/extent.h"
#include "text/wording.h"

char *
inlay_join_parts (const char *const *parts, guint n)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < n; i++)
    if (parts[i] != NULL && *parts[i] != '\0')
      g_string_append_printf (text, "%s%s", text->len > 0 ? " · " : "", parts[i]);
  return g_string_free (text, FALSE);
}

char *
inlay_piece_name (const InlayJob *job, guint row)
{
  const char *label = inlay_job_piece (job, row)->label;

  return *label != '\0' ? inlay_isolate (label) : g_strdup_printf (_ ("Piece %u"), row + 1);
}

char *
inlay_describe_size (InlayLength length, InlayLength width, InlayUnit unit)
{
  /* An inch mark belongs to each number; a word, to the pair. */
  g_autofree char *first = unit == INLAY_UNIT_IN ? inlay_length_format_with_unit (length, unit)
                                                 : inlay_length_format (length, unit);
  g_autofree char *second = inlay_length_format_with_unit (width, unit);

  return g_strdup_printf ("%s × %s", first, second);
}

char *
inlay_describe_distance (double distance, InlayUnit unit)
{
  gboolean feet = unit == INLAY_UNIT_IN;
  double hundredths = 100 * distance / (feet ? 12 * INLAY_INCH : INLAY_METRE);
  /* Rounded up: whoever buys this much must have enough. */
  g_autofree char *number = inlay_number_format (MAX (ceil (hundredths - 1e-6), 0) / 100, 2);

  /* Translators: a length in feet, and one in metres. */
  return g_strdup_printf (feet ? _ ("%s ft") : _ ("%s m"), number);
}

char *
inlay_describe_material (const char *material, InlayLength thickness, InlayUnit unit)
{
  if (thickness == 0)
    return inlay_isolate (material);

  g_autofree char *name = inlay_isolate (material);
  g_autofree char *size = inlay_length_format_with_unit (thickness, unit);
  return g_strconcat (name, *material != '\0' ? " " : "", size, NULL);
}

static gboolean
same_band (const InlayBand *a, const InlayBand *b)
{
  return g_strcmp0 (a->name, b->name) == 0 && a->thickness == b->thickness;
}

char *
inlay_describe_banding (const InlayPiece *piece, InlayUnit unit)
{
  static const struct
  {
    InlayEdge edge;
    const char *code;
  } edges[] = {
    /* Translators: the first edge along a piece's length. L2, W1 and W2 are the other edges. */
    { INLAY_EDGE_BOTTOM, NC_ ("edge", "L1") },
    { INLAY_EDGE_TOP, NC_ ("edge", "L2") },
    { INLAY_EDGE_LEFT, NC_ ("edge", "W1") },
    { INLAY_EDGE_RIGHT, NC_ ("edge", "W2") },
  };
  gboolean told[INLAY_N_EDGES] = { FALSE };
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < INLAY_N_EDGES; i++)
    {
      const InlayBand *band = &piece->bands[edges[i].edge];

      if (band->name == NULL || told[i])
        continue;

      g_string_append (text, text->len > 0 ? "; " : "");
      for (guint j = i; j < INLAY_N_EDGES; j++)
        if (same_band (band, &piece->bands[edges[j].edge]))
          {
            told[j] = TRUE;
            g_string_append_printf (text, "%s%s", j > i ? " " : "",
                                    g_dpgettext2 (NULL, "edge", edges[j].code));
          }

      g_autofree char *kind = inlay_describe_material (band->name, band->thickness, unit);
      g_string_append_printf (text, "%s%s", *kind != '\0' ? ": " : "", kind);
    }
  return g_string_free (text, FALSE);
}

char *
inlay_describe_stock (const InlayJob *job, const InlayStock *stock)
{
  g_autofree char *material =
      inlay_describe_material (stock->material, stock->thickness, job->unit);
  g_autofree char *width = inlay_length_format_with_unit (stock->width, job->unit);
  g_autofree char *size = job->goal == INLAY_GOAL_SHORTEST_LENGTH
                              ? g_strdup_printf (_ ("%s wide"), width)
                              : inlay_describe_size (stock->length, stock->width, job->unit);
  g_autofree char *label = inlay_isolate (stock->label);
  g_autofree char *plain_material = inlay_strip_isolates (material);
  gboolean says_more =
      strcmp (stock->label, stock->material) != 0 && strcmp (stock->label, plain_material) != 0;

  return INLAY_JOIN_PARTS (says_more ? label : NULL, material, size);
}

const char *
inlay_job_title (const InlayJob *job)
{
  if (*job->name != '\0')
    return job->name;
  return inlay_job_has_pieces (job) ? _ ("Cutting plan") : _ ("Layout");
}

char *
inlay_sheet_name (const InlayJob *job, const InlayPlan *plan, guint index)
{
  if (job->goal == INLAY_GOAL_SHORTEST_LENGTH)
    return g_strdup (_ ("Roll"));
  return g_strdup_printf (_ ("Sheet %u of %u"), index + 1, plan->sheets->len);
}

char *
inlay_sheet_caption (const InlayJob *job, const InlayPlan *plan, guint index)
{
  const InlaySheet *sheet = inlay_plan_sheet (plan, index);
  const InlayStock *stock = inlay_job_stock (job, sheet->stock);
  g_autofree char *material =
      inlay_describe_material (stock->material, stock->thickness, job->unit);
  g_autofree char *name = sheet->count > 1
                              ? g_strdup_printf (_ ("Sheet %u ×%u"), index + 1, sheet->count)
                              : g_strdup_printf (_ ("Sheet %u"), index + 1);

  return INLAY_JOIN_PARTS (job->goal == INLAY_GOAL_SHORTEST_LENGTH ? _ ("Roll") : name, material);
}

char *
inlay_describe_sheet (const InlayJob *job, const InlaySheet *sheet)
{
  InlayRect extent = inlay_sheet_extent (job, sheet);
  guint n_pieces = sheet->placements->len;
  guint n_cuts = inlay_sheet_total_cuts (job, sheet).n_cuts / sheet->count;
  double area = 0;

  for (guint i = 0; i < n_pieces; i++)
    {
      InlayRect rect = inlay_placement_rect (job, inlay_sheet_placement (sheet, i));

      area += inlay_rect_area (&rect);
    }

  g_autofree char *stock = inlay_describe_stock (job, inlay_job_stock (job, sheet->stock));
  g_autofree char *pieces =
      g_strdup_printf (ngettext ("%u piece", "%u pieces", n_pieces), n_pieces);
  g_autofree char *share = inlay_share_format (area / inlay_rect_area (&extent));
  g_autofree char *used = g_strdup_printf (_ ("%s used"), share);
  g_autofree char *cuts = g_strdup_printf (ngettext ("%u cut", "%u cuts", n_cuts), n_cuts);

  return INLAY_JOIN_PARTS (stock, pieces, job->goal != INLAY_GOAL_SHORTEST_LENGTH ? used : NULL,
                           n_cuts > 0 ? cuts : NULL);
}

char *
inlay_describe_copies (const InlaySheet *sheet)
{
  /* Translators: an instruction; %u is how many sheets are cut in this same way. */
  return g_strdup_printf (ngettext ("Cut %u of this sheet", "Cut %u of this sheet", sheet->count),
                          sheet->count);
}

const char *
inlay_describe_cut_kind (const InlaySawStep *step)
{
  if (step->is_trim)
    return C_ ("cut", "Trim");
  /* Translators: a cut along the sheet's length, and one across it. */
  return step->cut.axis == INLAY_AXIS_Y ? C_ ("cut", "Rip") : C_ ("cut", "Crosscut");
}

char *
inlay_share_format (double share)
{
  double percent = share >= 1 - 1e-12 ? 100 : MIN (100 * share, 99.9);
  g_autofree char *number = inlay_number_format (percent, 1);

  /* Translators: a percentage. */
  return g_strdup_printf (_ ("%s %%"), number);
}

char *
inlay_cost_format (double cost)
{
  return g_strdup_printf ("%.2f", cost);
}
