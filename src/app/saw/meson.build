app_sources += files(
  'saw-picture.c',
  'saw-place.c',
  'saw-window.c',
)
