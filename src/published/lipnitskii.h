/* A. A. Lipnitskii, “Use of genetic algorithms for solution of the rectangle packing problem”,
 * 2002. */

#pragma once

#include "engine/method.h"

extern const InlayMethod inlay_lipnitskii_method;
