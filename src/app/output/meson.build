app_sources += files(
  'actions.c',
  'exporting.c',
  'output.c',
  'page-setup.c',
  'print-settings.c',
  'printing.c',
)
