/* G. Franck-Oberaspach, D. B. Schweiger and K. Svozil, “A packing problem, solved by genetic
 * algorithms”, 1999. */

#pragma once

#include "engine/method.h"

extern const InlayMethod inlay_franck_method;
