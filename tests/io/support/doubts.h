/* The doubts of a reading, as text to compare. */

#pragma once

#include "io/import/import.h"

/* Fails the test unless the doubts of this list hold `expected`, or there are none if it is NULL.
 */
void assert_doubts (GBytes *bytes, const InlayImportOptions *options, const char *expected);
