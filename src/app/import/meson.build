app_sources += files(
  'actions.c',
  'corrections.c',
  'dialog.c',
  'merge.c',
  'notes.c',
  'preview.c',
  'review.c',
  'row-editor.c',
)
