#include "pack/free/local-search/slide.h"

/* A slide of this many takes about as long as a small mutation of their sheet. */
#define MAX_PLACEMENTS 256
/* A slide along one axis can free pieces along the other; little moves after this many. */
#define COMPACTING_SLIDES 3

/* `start` and `end` lie along the slide, measured from the side that the pieces move to. `from` and
 * `to` lie across it. */
typedef struct
{
  gint64 start, end, from, to;
  InlayPackPlacement *placement;
} Slider;

/* Returns how near to the side the sheet's defects let the piece get. */
static gint64
defect_stop (const InlayDraftSheet *sheet, const InlayPackStock *stock, const Slider *slider,
             guint axis, gboolean upward)
{
  gint64 stop = 0;

  for (guint i = 0; i < stock->n_defects; i++)
    {
      const InlayPackDefect *defect = &stock->defects[i];
      gint64 end = upward ? sheet->size[axis] - defect->low[axis] : defect->high[axis];

      if (defect->low[!axis] < slider->to && defect->high[!axis] > slider->from
          && end <= slider->start)
        stop = MAX (stop, end);
    }
  return stop;
}

guint64
inlay_draft_slide (InlayDraft *draft, guint sheet, guint axis, gboolean upward)
{
  const InlayPackProblem *problem = draft->problem;
  const InlayDraftSheet *on = &draft->sheets[sheet];
  const InlayPackStock *stock = &problem->stocks[on->stock];
  Slider sliders[MAX_PLACEMENTS];
  guint n = 0;

  if (on->n_placements > MAX_PLACEMENTS)
    return 0;
  for (guint i = on->first; i != INLAY_DRAFT_NONE; i = draft->next[i])
    {
      InlayPackPlacement *placement = &draft->placements[i];
      Slider slider = {
        .start = upward ? on->size[axis] - inlay_pack_placement_end (problem, placement, axis)
                        : placement->at[axis],
        .from = placement->at[!axis],
        .to = inlay_pack_placement_end (problem, placement, !axis),
        .placement = placement,
      };
      guint at = n++;

      for (; at > 0 && sliders[at - 1].start > slider.start; at--)
        sliders[at] = sliders[at - 1];
      sliders[at] = slider;
    }

  for (guint i = 0; i < n; i++)
    {
      Slider *slider = &sliders[i];
      gint64 stop = defect_stop (on, stock, slider, axis, upward);

      for (guint k = 0; k < i; k++)
        stop = MAX (stop,
                    sliders[k].end
                        & ((sliders[k].from - slider->to) & (slider->from - sliders[k].to)) >> 63);
      slider->end = stop + inlay_pack_placement_size (problem, slider->placement, axis);
      slider->placement->at[axis] = upward ? on->size[axis] - slider->end : stop;
    }
  return (guint64) n * (n + 20 + stock->n_defects);
}

guint64
inlay_draft_compact (InlayDraft *draft)
{
  guint64 work = 0;

  for (guint sheet = 0; sheet < draft->n_sheets; sheet++)
    for (guint pass = 0; pass < COMPACTING_SLIDES; pass++)
      work += inlay_draft_slide (draft, sheet, pass % 2, FALSE);
  return work;
}
