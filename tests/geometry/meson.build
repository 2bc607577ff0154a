test_programs += {
  'geometry/test-contour': [geometry_dep],
}
