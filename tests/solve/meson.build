test_programs += {
  'solve/test-alternatives': [run_checks_dep],
  'solve/test-brute-force': [solve_dep],
  'solve/test-prices': [solve_dep],
  'solve/test-random-jobs': [run_checks_dep],
  'solve/test-sawing': [run_checks_dep],
  'solve/test-shortage': [solve_dep, io_dep],
  'solve/test-worker': [solve_dep],
}

benchmark('search',
          executable('bench-search', 'bench-search.c', dependencies: [support_dep, solve_dep]),
          verbose: true, timeout: 600)
benchmark('tidying',
          executable('bench-tidying', 'bench-tidying.c', dependencies: [solve_dep, io_dep]),
          args: ['3', files('../../data/examples/kitchen.inlay')], verbose: true, timeout: 600)
