test_programs += {
  'evolve/test-operators': [evolve_dep],
}
