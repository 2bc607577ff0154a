#include "app/sidebar/settings/job-fields.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/sidebar/lists/lists.h"
#include "app/sidebar/settings/job-values.h"
#include "base/maxima.h"
#include "model/saw/presets.h"

/* No saw is set up for more stages. An empty limit allows any number. */
#define MAX_STAGES 100
/* No saw takes a higher stack, even of thin sheets. */
#define MAX_STACK 1000

static gboolean
is_guillotine (const InlayJob *job)
{
  return job->cutting.guillotine;
}

static gboolean
has_potential (const InlayJob *job)
{
  return job->points_measure == INLAY_POINTS_POTENTIAL;
}

/* Translators: the units of length: millimetres, centimetres, metres and inches. */
static const char *const units[] = { N_ ("mm"), N_ ("cm"), N_ ("m"), N_ ("inch"), NULL };
static const char *const kinds[] = { N_ ("Cut Sheets"), N_ ("Fill a Sheet"), N_ ("Cut a Roll"),
                                     NULL };
/* Translators: the direction of the first cuts through a sheet. */
static const char *const first_cuts[] = { N_ ("Either Way"), N_ ("Rip"), N_ ("Cross"), NULL };
/* The first of these stands for settings that match no preset, and the others for the presets. */
static const char *const saws[] = { N_ ("Custom"),    N_ ("Table Saw"),       N_ ("Track Saw"),
                                    N_ ("Panel Saw"), N_ ("Router or Laser"), NULL };
G_STATIC_ASSERT (G_N_ELEMENTS (saws) == INLAY_N_SAW_PRESETS + 2);
static const char *const priorities[] = { N_ ("Balanced"), N_ ("Least Sawing"),
                                          N_ ("Largest Offcut"), NULL };
static const char *const fill_goals[] = { N_ ("Area"), N_ ("Pieces"), N_ ("Value"), NULL };
static const char *const points_goals[] = { N_ ("Least Potential"), N_ ("Widest Spacing"), NULL };

#define AT(member) .offset = G_STRUCT_OFFSET (InlayJob, member)
#define CHOICE(member, titles) .type = INLAY_FIELD_CHOICE, AT (member), .choices = (titles)
#define LENGTH(member) .type = INLAY_FIELD_LENGTH, AT (member), .blank = "0"
#define PRICE .type = INLAY_FIELD_AMOUNT, .blank = "0"

static const InlayField fields[] = {
  { "name", N_ ("Name"), .type = INLAY_FIELD_TEXT, AT (name),
    .help = N_ ("Heads the printed plan") },
  { "kind", N_ ("Kind of Job"), CHOICE (goal, kinds), .applies = inlay_job_has_pieces,
    .write = inlay_job_write_goal, .help = N_ ("A roll keeps only the first row of stock") },
  { "unit", N_ ("Unit"), CHOICE (unit, units),
    .help = N_ ("The unit of lengths. Changing it changes no size") },

  { "saw", N_ ("Machine"), .type = INLAY_FIELD_CHOICE, .choices = saws, .read = inlay_job_read_saw,
    .write = inlay_job_write_saw, .help = N_ ("Fills in the settings below") },
  { "kerf", N_ ("Kerf"), LENGTH (cutting.kerf), .help = N_ ("The width that the blade takes out") },
  { "guillotine", N_ ("Cuts Run Edge to Edge"), .type = INLAY_FIELD_FLAG, AT (cutting.guillotine),
    .help = N_ ("On for a saw; off for a router, laser or knife") },
  { "stages", N_ ("Limit on Stages"), .type = INLAY_FIELD_COUNT, AT (cutting.max_stages),
    .max = MAX_STAGES, .blank = "∞", .applies = is_guillotine,
    .help = N_ ("Rounds of cuts, with a turn between them") },
  { "first-cut", N_ ("First Cut"), CHOICE (cutting.first_cut, first_cuts), .applies = is_guillotine,
    .help = N_ ("A rip runs along the stock's length") },
  { "min-strip", N_ ("Narrowest Strip"), LENGTH (cutting.min_strip), .applies = is_guillotine,
    .help = N_ ("No cut leaves less on either side, as glass needs") },
  { "max-cut", N_ ("Longest Cut"), .type = INLAY_FIELD_LENGTH, AT (cutting.max_cut), .blank = "∞",
    .applies = is_guillotine, .help = N_ ("As far as the rail or the table reaches") },
  { "max-stack", N_ ("Sheets in a Stack"), .type = INLAY_FIELD_COUNT, AT (cutting.max_stack),
    .max = MAX_STACK, .blank = "1", .applies = is_guillotine,
    .help = N_ ("Equal sheets that are sawn at once") },

  { "offcut-length", N_ ("Minimum Length"), LENGTH (cutting.offcut_length) },
  { "offcut-width", N_ ("Minimum Width"), LENGTH (cutting.offcut_width) },
  { "priority", N_ ("Prefer"), .type = INLAY_FIELD_CHOICE, .choices = priorities,
    .read = inlay_job_read_priority, .write = inlay_job_write_priority, .applies = is_guillotine,
    .help = N_ ("Among plans on the same stock") },

  { "grained", N_ ("Material Without a Name"), .type = INLAY_FIELD_FLAG,
    .read = inlay_job_read_grained, .write = inlay_job_write_grained },

  { "finished", N_ ("The List Has Finished Sizes"), .type = INLAY_FIELD_FLAG,
    AT (banding.finished_sizes), .write = inlay_job_write_finish,
    .help = N_ ("The banding is taken off before sawing") },
  { "allowance", N_ ("Allowance"), LENGTH (banding.allowance), .write = inlay_job_write_finish,
    .applies = inlay_job_has_finished_sizes, .help = N_ ("Added to each length and width") },
  { "overlength", N_ ("Overlength"), LENGTH (banding.overlength),
    .help = N_ ("Extra banding to buy for each edge") },

  { "cut-cost", N_ ("Each Cut"), PRICE, AT (cutting.cost_per_cut) },
  { "metre-cost", N_ ("Each Metre Cut"), PRICE, AT (cutting.cost_per_metre) },
  /* Translators: after the price of a metre of banding. */
  { "band-price", N_ ("Banding"), N_ ("/ m"), PRICE, .read = inlay_job_read_band_price,
    .write = inlay_job_write_band_price, .help = N_ ("The price of a metre of this banding") },

  { "fill-goal", N_ ("Get the Most"), CHOICE (fill_measure, fill_goals),
    .applies = inlay_job_is_fill, .help = N_ ("Values and masses are in the list of pieces") },
  { "max-mass", N_ ("Mass Limit"), .type = INLAY_FIELD_AMOUNT, AT (max_mass), .unset = INFINITY,
    .blank = "∞", .applies = inlay_job_is_fill, .help = N_ ("For all of the chosen pieces") },

  { "side", N_ ("Side"), .type = INLAY_FIELD_COUNT, AT (side), .required = TRUE, .min = 2,
    .max = INLAY_MAX_BOARD_SIDE },
  { "count", N_ ("Number of Points"), .type = INLAY_FIELD_COUNT, AT (count), .required = TRUE,
    .min = 1, .max = INLAY_MAX_POINTS },
  { "points-goal", N_ ("Goal"), CHOICE (points_measure, points_goals),
    .help = N_ ("The points repel like charges, or hold the largest equal circles") },
  { "edge-weight", N_ ("Edge Weight"), .type = INLAY_FIELD_AMOUNT, AT (edge_weight), .unset = 1,
    .blank = "1", .applies = has_potential, .write = inlay_job_write_edge_weight,
    .help = N_ ("How strongly the edges repel the points") },
  { "exponent", N_ ("Exponent"), .type = INLAY_FIELD_AMOUNT, AT (exponent), .unset = 1,
    .blank = "1", .applies = has_potential, .write = inlay_job_write_exponent,
    .help = N_ ("How fast repulsion fades with distance") },
};

const InlaySettingGroup inlay_cutting_groups[] = {
  { N_ ("Saw"), NULL, "saw kerf guillotine stages first-cut priority min-strip max-cut max-stack" },
  { N_ ("Offcuts"), N_ ("Leftovers of at least this size are worth keeping."),
    "offcut-length offcut-width" },
  { N_ ("Grained Materials"),
    N_ ("Their pieces are not turned. The Grain column overrides this for one piece."), "",
    "grained", inlay_job_list_materials },
  { N_ ("Edge Banding"), NULL, "finished allowance overlength" },
  { N_ ("Costs"), N_ ("The price of stock is in its own list."), "cut-cost metre-cost",
    "band-price", inlay_job_list_bands },
  { NULL },
};

const InlaySettingGroup inlay_job_groups[] = {
  { N_ ("Job"), NULL, "name kind" },
  { N_ ("Goal"), NULL, "fill-goal max-mass" },
  { NULL },
};

const InlaySettingGroup inlay_squares_groups[] = {
  { N_ ("Board"),
    N_ ("The board is covered as fully as it can be with smaller squares, all of different whole "
        "sides."),
    "side" },
  { N_ ("Job"), NULL, "name" },
  { NULL },
};

const InlaySettingGroup inlay_points_groups[] = {
  { "", NULL, "count points-goal edge-weight exponent" },
  { NULL },
};

const InlayField *
inlay_job_field (const char *id)
{
  const InlayField *field = inlay_field_find (fields, G_N_ELEMENTS (fields), id);

  g_assert (field != NULL);
  return field;
}
