published_sources = files(
  'area-problem.c',
  'common.c',
  'first-fit.c',
  'franck.c',
  'gomez.c',
  'illyes.c',
  'ledges.c',
  'lipnitskii.c',
  'rectangles.c',
  'sergievskiy.c',
  'slide.c',
  'supported.c',
)

published_needs = [pack_dep, squares_dep, points_dep]
published_dep = declare_dependency(
  link_with: static_library('inlay-published', published_sources, dependencies: published_needs),
  dependencies: published_needs,
)
