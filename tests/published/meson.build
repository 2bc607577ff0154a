test_programs += {
  'published/test-decoders': [published_dep],
  'published/test-methods': [run_checks_dep],
}

benchmark('sergievskiy',
          executable('bench-sergievskiy', 'bench-sergievskiy.c',
                     dependencies: [support_dep, solve_dep]),
          timeout: 600)
