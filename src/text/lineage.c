#include "text/lineage.h"

#include <glib/gi18n.h>

#include "text/names.h"
#include "text/objective.h"

static const char *
describe_operator (InlayOperator which)
{
  switch (which)
    {
    case INLAY_OPERATOR_RESTART:
      return _ ("Restart: begins anew, at random");
    case INLAY_OPERATOR_GROUP_CROSSOVER:
      return _ ("Group crossover: takes whole sheets or bars from both parents");
    case INLAY_OPERATOR_WEIGHT_CROSSOVER:
      return _ ("Weight crossover: mixes the parents’ rules for placing pieces");
    case INLAY_OPERATOR_ORDER_CROSSOVER:
      return _ ("Permutation crossover: mixes the parents’ orders of pieces");
    case INLAY_OPERATOR_POINT_CROSSOVER:
      return _ ("Point crossover: exchanges the genes between cut points");
    case INLAY_OPERATOR_SPLICE:
      return _ ("Cut and splice: takes each side of a line from one parent");
    case INLAY_OPERATOR_DIVE:
      return _ ("Dive: builds patterns anew by column generation");
    case INLAY_OPERATOR_SQUEEZE:
      return _ ("Squeeze: gives up some stock and finds places for its pieces");
    case INLAY_OPERATOR_CHOOSE:
      return _ ("Choose: places more value on the stock that there is");
    case INLAY_OPERATOR_GATHER:
      return _ ("Gather: shortens the used part of a sheet or roll");
    case INLAY_OPERATOR_TIDY:
      return _ ("Tidy: rearranges pieces for less sawing");
    case INLAY_OPERATOR_RUIN_AND_RECREATE:
      return _ ("Ruin and recreate: removes a part of the plan and fills it again");
    case INLAY_OPERATOR_BEAM_SEARCH:
      return _ ("Beam search: builds the sheets that are not inherited");
    case INLAY_OPERATOR_SHAKE:
      return _ ("Shake: moves every point a little");
    case INLAY_OPERATOR_RELOCATE:
      return _ ("Relocate: moves a crowded point into a gap");
    case INLAY_OPERATOR_SWAP:
      return _ ("Swap mutation: exchanges two pieces");
    case INLAY_OPERATOR_GENE_MUTATION:
      return _ ("Gene mutation: changes single genes at random");
    case INLAY_OPERATOR_LOCAL_SEARCH:
      return _ ("Local search: improves the child in small moves");
    }
  g_assert_not_reached ();
}

static void
add_line (GString *text, const char *line)
{
  g_string_append_printf (text, "%s%s", text->len > 0 ? "\n" : "", line);
}

char *
inlay_describe_member (const InlayPartSample *part, const InlayMember *member)
{
  guint n = part->job->goal != INLAY_GOAL_FILL ? member->n_left_out : 0;
  g_autofree char *score = inlay_describe_objective (part->job, member->score);
  g_autofree char *left_out =
      n > 0 ? g_strdup_printf (ngettext ("%u piece left out", "%u pieces left out", n), n) : NULL;

  return INLAY_JOIN_PARTS (score, left_out);
}

char *
inlay_describe_birth (const InlayLineage *lineage)
{
  if (lineage->operators == 0)
    return NULL;
  return g_strdup_printf (_ ("Made on island %u in generation %u"), lineage->island + 1,
                          lineage->generation);
}

char *
inlay_describe_parents (const InlayPartSample *part, const InlayLineage *lineage)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < lineage->n_parents; i++)
    {
      const InlayParent *parent = &lineage->parents[i];
      g_autofree char *score = inlay_describe_objective (part->job, parent->score);
      g_autofree char *line =
          parent->generation == 0
              /* Translators: %s is a score, such as "3 sheets". */
              ? g_strdup_printf (_ ("Parent: %s, from generation 0"), score)
              : g_strdup_printf (_ ("Parent: %s, from island %u in generation %u"), score,
                                 parent->island + 1, parent->generation);

      add_line (text, line);
    }
  return g_string_free (text, FALSE);
}

char *
inlay_describe_operators (const InlayLineage *lineage)
{
  GString *text = g_string_new (NULL);

  for (guint bit = 1; bit <= lineage->operators; bit <<= 1)
    if (lineage->operators & bit)
      add_line (text, describe_operator (bit));
  return g_string_free (text, FALSE);
}
