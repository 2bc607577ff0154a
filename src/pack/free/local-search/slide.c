#include "pack/free/local-search/slide.h"

/* A slide of this many takes about as long as a small mutation of their sheet. */
#define MAX_ITEMS 256
/* A slide along one axis can free pieces along the other; little moves after this many. */
#define SETTLING_SLIDES 3

/* Along the slide, measured from the side that the pieces move to; and across it. */
typedef struct
{
  gint64 start, end, from, to;
  InlayPackItem *item;
} Slider;

/* How near to the side the piece can get past the sheet's defects. */
static gint64
defect_stop (const InlayDraftSheet *sheet, const InlayPackBin *bin, const Slider *slider,
             guint axis, gboolean upward)
{
  gint64 stop = 0;

  for (guint i = 0; i < bin->n_defects; i++)
    {
      const InlayPackDefect *defect = &bin->defects[i];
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
  const InlayPackBin *bin = &problem->bins[on->bin];
  Slider sliders[MAX_ITEMS];
  guint n = 0;

  if (on->n_items > MAX_ITEMS)
    return 0;
  for (guint i = on->first; i != INLAY_DRAFT_NONE; i = draft->next[i])
    {
      InlayPackItem *item = &draft->items[i];
      Slider slider = {
        .start = upward ? on->size[axis] - inlay_item_end (problem, item, axis) : item->at[axis],
        .from = item->at[!axis],
        .to = inlay_item_end (problem, item, !axis),
        .item = item,
      };
      guint at = n++;

      for (; at > 0 && sliders[at - 1].start > slider.start; at--)
        sliders[at] = sliders[at - 1];
      sliders[at] = slider;
    }

  for (guint i = 0; i < n; i++)
    {
      Slider *slider = &sliders[i];
      gint64 stop = defect_stop (on, bin, slider, axis, upward);

      for (guint k = 0; k < i; k++)
        stop = MAX (stop,
                    sliders[k].end
                        & ((sliders[k].from - slider->to) & (slider->from - sliders[k].to)) >> 63);
      slider->end = stop + inlay_item_size (problem, slider->item, axis);
      slider->item->at[axis] = upward ? on->size[axis] - slider->end : stop;
    }
  return (guint64) n * (n + 20 + bin->n_defects);
}

guint64
inlay_draft_settle (InlayDraft *draft)
{
  guint64 work = 0;

  for (guint sheet = 0; sheet < draft->n_sheets; sheet++)
    for (guint pass = 0; pass < SETTLING_SLIDES; pass++)
      work += inlay_draft_slide (draft, sheet, pass % 2, FALSE);
  return work;
}
