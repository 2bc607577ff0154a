/* The candidates for a beam's next layer. */

#pragma once

#include <glib.h>

/* A partial layout with one more piece, not yet made. */
typedef struct
{
  float score;
  guint16 parent, shape;
} InlayOffer;

/* Moves the best `n_kept` to the front, and returns the lowest score among them. */
float inlay_offers_select (InlayOffer *offers, guint n_offers, guint n_kept);
