/* A shorthand for g_signal_connect_object() with G_CONNECT_SWAPPED. */

#pragma once

#include <glib-object.h>

/* Calls `handler (follower, …)` on each signal, for as long as both objects live. */
#define inlay_connect_swapped(source, signal, handler, follower)                                   \
  g_signal_connect_object (source, signal, G_CALLBACK (handler), follower, G_CONNECT_SWAPPED)
