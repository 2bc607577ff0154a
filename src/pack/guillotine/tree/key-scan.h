/* Finds the spaces that a size may fit, by comparing their keys (see inlay_size_key()). */

#pragma once

#include <glib.h>

#define INLAY_KEYS_AT_ONCE 8

/* `keys` is filled up with zeros to a multiple of INLAY_KEYS_AT_ONCE. */
typedef struct
{
  guint32 *keys;
  guint n_keys;
} InlayKeyList;

typedef struct
{
  guint16 list;
  /* Bit k is set if the size fits key `first` + k, and bit k + INLAY_KEYS_AT_ONCE if it fits
   * turned. */
  guint16 mask;
  guint32 first;
} InlayKeyHit;

#define INLAY_MAX_HITS 256
/* This key fits nowhere. Pass it as `turned` for a block that may not turn. */
#define INLAY_KEY_NEVER 0x80008000U

/* Writes the hits in the order of the lists, and returns their number. */
typedef guint (*InlayKeyScan) (const InlayKeyList *const *lists, guint n_lists, guint32 plain,
                               guint32 turned, InlayKeyHit hits[INLAY_MAX_HITS]);

/* Returns the AVX2 scan if it may be used, or else the portable one. Both find the same hits. */
InlayKeyScan inlay_key_scan_choose (gboolean vectorised);
