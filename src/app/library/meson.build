app_sources += files(
  'access.c',
  'actions.c',
  'cut-notice.c',
  'dialog.c',
  'mark.c',
)
