#pragma once
#include <stdlib.h>
#include <glib.h>
#define TUNE(name, value) ({ static float v_ = -1e30f; if (G_UNLIKELY (v_ == -1e30f)) { const char *s_ = getenv (#name); v_ = s_ ? atof (s_) : (value); } v_; })
