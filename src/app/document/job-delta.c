#include "app/document/job-delta.h"

#include <string.h>

static void
adopt_if_equal (char **text, char *other)
{
  if (g_strcmp0 (*text, other) == 0)
    *text = other;
}

/* Compares the rows byte for byte, after equal texts have been given one address. An unknown field
 * can then only make equal rows seem to differ, which costs memory but loses nothing. */
static gboolean
same_row (const InlayJob *job, guint row, const InlayJob *other_job, guint other_row)
{
  const InlayPiece *other = inlay_job_piece (other_job, other_row);
  InlayPiece piece;

  memcpy (&piece, inlay_job_piece (job, row), sizeof piece);
  adopt_if_equal (&piece.label, other->label);
  adopt_if_equal (&piece.material, other->material);
  adopt_if_equal (&piece.group, other->group);
  adopt_if_equal (&piece.extra, other->extra);
  for (InlayEdge edge = 0; edge < INLAY_N_EDGES; edge++)
    adopt_if_equal (&piece.bands[edge].name, other->bands[edge].name);
  return memcmp ((const void *) &piece, (const void *) other, sizeof piece) == 0;
}

static InlayJob *
copy_without_pieces (const InlayJob *job)
{
  InlayJob *copy = inlay_job_copy_settings (job);

  for (guint row = 0; row < job->stock->len; row++)
    inlay_job_add_stock_copy (copy, inlay_job_stock (job, row));
  return copy;
}

static void
copy_pieces (InlayJob *to, const InlayJob *from, guint first, guint end)
{
  for (guint row = first; row < end; row++)
    inlay_job_add_piece_copy (to, inlay_job_piece (from, row));
}

InlayJobDelta
inlay_job_delta_take (const InlayJob *job, const InlayJob *other)
{
  guint n = job->pieces->len, n_other = other->pieces->len, n_common = MIN (n, n_other);
  InlayJobDelta delta = { 0 };

  if (job == other)
    return delta;
  while (delta.n_head < n_common && same_row (job, delta.n_head, other, delta.n_head))
    delta.n_head++;
  while (delta.n_head + delta.n_tail < n_common
         && same_row (job, n - 1 - delta.n_tail, other, n_other - 1 - delta.n_tail))
    delta.n_tail++;
  delta.rest = copy_without_pieces (job);
  copy_pieces (delta.rest, job, delta.n_head, n - delta.n_tail);
  return delta;
}

InlayJob *
inlay_job_delta_restore (InlayJobDelta *delta, InlayJob *other)
{
  g_autoptr (InlayJob) rest = g_steal_pointer (&delta->rest);
  InlayJob *job;

  if (rest == NULL)
    return inlay_job_ref (other);
  job = copy_without_pieces (rest);
  copy_pieces (job, other, 0, delta->n_head);
  copy_pieces (job, rest, 0, rest->pieces->len);
  copy_pieces (job, other, other->pieces->len - delta->n_tail, other->pieces->len);
  return job;
}

void
inlay_job_delta_clear (InlayJobDelta *delta)
{
  g_clear_pointer (&delta->rest, inlay_job_unref);
}
