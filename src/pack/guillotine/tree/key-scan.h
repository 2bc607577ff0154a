/* Finds the slots that a size may fit, by their keys (see inlay_size_key()). */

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
  /* Bit k: key `first` + k takes the size. Bit k + INLAY_KEYS_AT_ONCE: it takes it turned. */
  guint16 mask;
  guint32 first;
} InlayKeyHit;

#define INLAY_MAX_HITS 256
/* As `turned`, for what may not turn. */
#define INLAY_KEY_NEVER 0x80008000U

/* Returns the number of hits, in the order of the lists. */
typedef guint (*InlayKeyScan) (const InlayKeyList *const *lists, guint n_lists, guint32 plain,
                               guint32 turned, InlayKeyHit hits[INLAY_MAX_HITS]);

/* Every scan finds the same hits. */
InlayKeyScan inlay_key_scan_choose (gboolean vectorised);
