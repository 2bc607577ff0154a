/* The `inlay` method: the best search that there is for each kind of job. */

#pragma once

#include "engine/method.h"

extern const InlayMethod inlay_default_method;
