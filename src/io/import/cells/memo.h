/* Remembers answers about short texts, since a list names the same few materials in every row. */

#pragma once

#include <glib.h>
#include <string.h>

/* A list seldom has more materials than this, or longer names for them. */
#define INLAY_MEMO_SLOTS 32
#define INLAY_MEMO_MAX_BYTES 44

/* A memo starts as all zeros, and belongs to one thread. */
typedef struct
{
  struct
  {
    char text[INLAY_MEMO_MAX_BYTES];
    guint answer;
  } slots[INLAY_MEMO_SLOTS];
} InlayMemo;

/* Returns FALSE if the memo has no answer for the text. */
static inline gboolean
inlay_memo_find (const InlayMemo *memo, const char *text, guint *answer)
{
  guint slot = g_str_hash (text) % INLAY_MEMO_SLOTS;

  *answer = memo->slots[slot].answer;
  return *text != '\0' && g_str_equal (memo->slots[slot].text, text);
}

/* Keeps the answer if the text is short enough, and returns it. */
static inline guint
inlay_memo_keep (InlayMemo *memo, const char *text, guint answer)
{
  guint slot = g_str_hash (text) % INLAY_MEMO_SLOTS;

  if (strlen (text) < INLAY_MEMO_MAX_BYTES)
    {
      g_strlcpy (memo->slots[slot].text, text, INLAY_MEMO_MAX_BYTES);
      memo->slots[slot].answer = answer;
    }
  return answer;
}
