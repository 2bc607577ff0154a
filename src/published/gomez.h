/* A. Gómez and D. de la Fuente, “Resolution of strip-packing problems with genetic algorithms”. */

#pragma once

#include "engine/method.h"

extern const InlayMethod inlay_gomez_method;
