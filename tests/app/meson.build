test_programs += {
  'app/test-document': [app_dep],
  'app/test-grid-edit': [app_dep],
  'app/test-optimizer': [app_dep],
  'app/test-random-edits': [app_dep],
}

# Each scenario drives the real window, and is built from ui/test-NAME.c.
ui_scenarios = [
  'bar-lists',
  'canvas',
  'evolution',
  'files',
  'import',
  'import-drawings',
  'launch',
  'library',
  'lifetime',
  'narrow',
  'outline-lists',
  'output',
  'process',
  'session',
  'lists',
  'matching',
  'settings',
  'unfinished',
  'window',
]

ui_needs = [support_dep, app_dep, dependency('gtk4-x11')]
ui_dep = declare_dependency(
  link_with: static_library('ui-support', 'support/canvas.c', 'support/display.c', 'support/ui.c',
                            dependencies: ui_needs),
  # Only GTK calls the function in this one, so the linker would otherwise leave it out.
  link_whole: static_library('ui-icons', 'support/icon-preloading.c',
                             dependencies: [dependency('gtk4'), dependency('dl')]),
  dependencies: ui_needs,
)

foreach name : ui_scenarios
  test_programs += {'app/ui/test-' + name: [ui_dep]}
endforeach

# These take their helpers from the same library, but open no display.
test_programs += {
  'app/test-canvas-shapes': [ui_dep],
  'app/test-canvas-state': [ui_dep],
  'app/test-random-gestures': [ui_dep],
}
