bar_runs_dep = declare_dependency(
  link_with: static_library('inlay-bar-runs', 'bar-runs.c', dependencies: [support_dep, pack_dep]),
  dependencies: pack_dep,
)

test_programs += {
  'pack/bars/test-bar-brute-force': [bar_runs_dep],
  'pack/bars/test-bar-knapsack': [pack_dep],
  'pack/bars/test-bar-search': [bar_runs_dep],
}

benchmark('bars',
          executable('bench-bars', 'bench-bars.c', dependencies: [support_dep, bar_runs_dep]),
          verbose: true, timeout: 600)
