test_programs += {
  'pack/nest/test-nest-moves': [pack_dep],
  'pack/nest/test-nest-overlap': [pack_dep],
  'pack/nest/test-nest-search': [run_checks_dep],
}

benchmark('nesting',
          executable('bench-nesting', 'bench-nesting.c', dependencies: [support_dep, solve_dep]),
          verbose: true, timeout: 600)
