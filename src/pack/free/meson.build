pack_sources += files(
  'first-layout.c',
  'layout.c',
  'search.c',
  'shape-index.c',
)
