test_programs += {
  'published/test-decoders': [published_dep],
  'published/test-methods': [run_checks_dep],
}
