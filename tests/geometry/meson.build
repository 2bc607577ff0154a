test_programs += {
  'geometry/test-contour': [geometry_dep],
  'geometry/test-distance': [geometry_dep],
}
