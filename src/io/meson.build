io_sources = files(
  'atomic-write.c',
  'code-page.c',
  'export/dxf-writer.c',
  'export/dxf.c',
  'export/one-line.c',
  'export/plan-csv.c',
  'json/fields.c',
  'json/job-file.c',
  'json/outline.c',
  'json/read-job.c',
  'json/read-plan.c',
  'json/reader.c',
  'json/write-job.c',
  'json/write-plan.c',
  'json/writer.c',
  'read-file.c',
  'table/csv-write.c',
  'text-decode.c',
)

io_needs = [
  model_dep,
  dependency('json-glib-1.0'),
  dependency('libarchive'),
  dependency('uchardet'),
  cc.find_library('csv', has_headers: 'csv.h'),
]
io_dep = declare_dependency(
  link_with: static_library('inlay-io', io_sources, dependencies: io_needs),
  dependencies: io_needs,
)
