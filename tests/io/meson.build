import_support_dep = declare_dependency(
  link_with: static_library('import-support', 'support/imported.c', 'support/list-case.c',
                            'support/doubts.c', 'support/zip.c',
                            dependencies: [support_dep, io_dep]),
  dependencies: io_dep,
)

test_programs += {
  'io/test-atomic-write': [io_dep, declare_dependency(link_args: '-Wl,--wrap=write,--wrap=fsync')],
  'io/import/test-import-bars': [import_support_dep],
  'io/import/test-import-columns': [import_support_dep],
  'io/import/test-import-layouts': [import_support_dep],
  'io/import/test-import-lines': [import_support_dep],
  'io/import/test-import-meaning': [import_support_dep],
  'io/import/test-import-quantities': [import_support_dep],
  'io/import/test-import-rows': [import_support_dep],
  'io/import/test-import-spelling': [import_support_dep],
  'io/import/test-import-units': [import_support_dep],
  'io/import/test-import-workbook': [import_support_dep],
  'io/test-library-bars': [io_dep],
  'io/test-stock-library': [io_dep],
  'io/test-job-file': [io_dep],
  'io/test-version-2': [io_dep],
}

subdir('drawing')
