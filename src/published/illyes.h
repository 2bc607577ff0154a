/* L. Illyés and L. Pál, “Generalized particular covering problem with genetic algorithms”. */

#pragma once

#include "engine/method.h"

extern const InlayMethod inlay_illyes_method;
