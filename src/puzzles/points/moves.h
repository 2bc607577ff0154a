/* The ways to make a new layout of points. Each leaves every point inside the polygon. */

#pragma once

#include "puzzles/points/polygon.h"

/* Each point in turn takes the roomiest of a few random places. */
void inlay_points_scatter (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points);
/* The widest lattice of near-equilateral triangles, along a random edge, that has enough places.
 * FALSE if the region is too thin for one. */
gboolean inlay_points_lay_lattice (const InlayPolygon *polygon, InlayRandom *random,
                                   InlayPoint *points);

/* Moves a crowded point into one of the largest holes. */
void inlay_points_relocate (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points);
/* Moves every point by a part of the gap between neighbours. */
void inlay_points_shake (const InlayPolygon *polygon, InlayRandom *random, InlayPoint *points);
/* Cut and splice (Deaven and Ho 1995): the points on one side of a random line give way to as many
 * of the father's from that side. */
void inlay_points_splice (const InlayPolygon *polygon, InlayRandom *random,
                          const InlayPoint *father, InlayPoint *points);
