test_programs += {
  'solve/test-brute-force': [solve_dep],
  'solve/test-random-jobs': [run_checks_dep],
  'solve/test-worker': [solve_dep],
}
