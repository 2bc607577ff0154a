/* The way in which one object keeps up with another. */

#pragma once

#include <glib-object.h>

/* Calls `handler (follower, …)` on each signal, for as long as both objects live. */
#define inlay_connect_swapped(source, signal, handler, follower)                                   \
  g_signal_connect_object (source, signal, G_CALLBACK (handler), follower, G_CONNECT_SWAPPED)
