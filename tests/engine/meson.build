test_programs += {
  'engine/test-operators': [engine_dep],
}
