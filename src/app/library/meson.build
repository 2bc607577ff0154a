app_sources += files(
  'access.c',
  'actions.c',
  'dialog.c',
  'mark.c',
)
