published_sources = files(
  'area-problem.c',
  'common.c',
  'franck.c',
  'gomez.c',
  'illyes.c',
  'lipnitskii.c',
  'problems.c',
  'rectangles.c',
  'sergievskiy.c',
  'decoders/first-fit.c',
  'decoders/skyline.c',
  'decoders/slide.c',
  'decoders/supported.c',
)

published_needs = [pack_dep, puzzles_dep]
published_dep = declare_dependency(
  link_with: static_library('inlay-published', published_sources, dependencies: published_needs),
  dependencies: published_needs,
)
