#include "pack/free/beam/sort-keys.h"

void
inlay_sort_keys (guint64 *keys, guint n_keys)
{
  static const guint gaps[] = { 301, 132, 57, 23, 10, 4, 1 }; /* Shell's sort with Ciura's gaps */

  for (guint pass = n_keys < 24 ? G_N_ELEMENTS (gaps) - 1 : 0; pass < G_N_ELEMENTS (gaps); pass++)
    for (guint gap = gaps[pass], i = gap; i < n_keys; i++)
      {
        guint64 key = keys[i];
        guint at = i;

        for (; at >= gap && keys[at - gap] > key; at -= gap)
          keys[at] = keys[at - gap];
        keys[at] = key;
      }
}
