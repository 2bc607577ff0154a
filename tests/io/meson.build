test_programs += {
  'io/test-atomic-write': [io_dep, declare_dependency(link_args: '-Wl,--wrap=write')],
  'io/test-job-file': [io_dep],
}
