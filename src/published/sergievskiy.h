/* M. Sergievskiy and S. Syroezhkin, “Use of genetic algorithms for solving problems of optimal
 * cutting”. */

#pragma once

#include "engine/method.h"

extern const InlayMethod inlay_sergievskiy_method;
