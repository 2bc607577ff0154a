#include "fuzz/drawing-checks.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  /* The other kind of drawing has a fuzzer of its own. */
  if (size > 0 && data[0] == '<')
    check_drawing (data, size);
  return 0;
}
