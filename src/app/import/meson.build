app_sources += files(
  'actions.c',
  'corrections.c',
  'dialog.c',
  'merge.c',
  'preview.c',
)
