test_programs += {
  'points/test-points': [run_checks_dep],
}
