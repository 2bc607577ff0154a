app_needs = [
  solve_dep,
  render_dep,
  dependency('gtk4', version: '>= 4.8'),
  dependency('libadwaita-1', version: '>= 1.2'),
  declare_dependency(compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8', '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2', '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ]),
]

app_sources = files(
  'accelerators.c',
  'application.c',
  'document/document.c',
  'document/history.c',
  'document/job-delta.c',
  'document/outdating.c',
  'document/selection.c',
  'document/state.c',
  'document/unfinished-rows.c',
  'evolution/actions.c',
  'evolution/chart-view.c',
  'evolution/method-choice.c',
  'evolution/method-dialog.c',
  'evolution/optimizer.c',
  'evolution/panel.c',
  'evolution/parameter-row.c',
  'evolution/population-view.c',
  'evolution/record.c',
  'evolution/summary-bar.c',
  'files/autosave.c',
  'files/backup.c',
  'files/chooser.c',
  'files/opening.c',
  'files/recent.c',
  'files/recovery.c',
  'files/saving.c',
  'files/store.c',
  'files/suffix.c',
  'menus.c',
  'message-dialog.c',
  'notice.c',
  'readiness.c',
  'settings.c',
  'theme.c',
  'warning-bar.c',
  'welcome/catalogue.c',
  'welcome/welcome.c',
  'window-actions.c',
  'window-messages.c',
  'window.c',
)

subdir('sidebar')
subdir('canvas')
subdir('import')
subdir('library')
subdir('output')
subdir('saw')

app_dep = declare_dependency(
  link_with: static_library('inlay-app', app_sources, dependencies: app_needs),
  link_whole: app_resources,
  sources: compiled_schema,
  dependencies: app_needs,
)
