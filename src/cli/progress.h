/* Following a run: a line on the terminal, and the table of --history. */

#pragma once

#include "solve/run.h"

typedef struct
{
  const InlayJob *job;
  gboolean on_terminal;
  gint64 shown_at;  /* 0 while the line is blank */
  GString *history; /* NULL if it is not wanted */
} InlayFollower;

InlayFollower inlay_follower (const InlayJob *job, gboolean with_history);
/* Call it once for each generation. */
void inlay_follower_note (InlayFollower *follower, const InlayRun *run);
/* Wipes the line. Returns the history as CSV, or NULL. */
GBytes *inlay_follower_finish (InlayFollower *follower);
