/* Initialisation, mutation and crossover for layouts of points. Each leaves every point inside the
 * polygon. */

#pragma once

#include "puzzles/points/polygon.h"

/* Puts each point in turn at the least crowded of a few random places. */
void inlay_points_scatter (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points);
/* Puts the points on the widest triangular lattice, along a random edge, that has enough places.
 * Returns FALSE if the region is too thin for one. */
gboolean inlay_points_lay_lattice (const InlayPolygon *polygon, InlayRandom *random,
                                   InlayPoint *points);

/* Moves a crowded point into one of the largest holes. */
void inlay_points_relocate (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points);
/* Moves every point by a part of the gap between neighbours. */
void inlay_points_shake (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points);
/* Crosses by cut and splice (Deaven and Ho 1995): the points on one side of a random line are
 * replaced by as many of the father's from that side. */
void inlay_points_splice (const InlayPolygon *polygon, InlayRandom *random,
                          const InlayPoint *father, InlayPoint *points);
