datadir = get_option('datadir')

install_subdir('examples', install_dir: datadir / 'inlay')
install_data('inlay.schema.json', install_dir: datadir / 'inlay')

man_page = custom_target(
  input: 'inlay-cli.1.in',
  output: 'inlay-cli.1',
  command: [find_program('../build-aux/make-man-page.py'), inlay_cli, '@INPUT@'],
  capture: true,
  install: true,
  install_dir: get_option('mandir') / 'man1',
)

completions = datadir / 'bash-completion' / 'completions'
install_data('inlay-cli.bash', rename: 'inlay-cli', install_dir: completions)

if not get_option('app')
  subdir_done()
endif

# Help opens this folder of HTML, which an uninstalled build finds here too.
manual = custom_target(
  input: 'manual.css',
  output: 'manual',
  depfile: 'manual.d',
  command: [find_program('../build-aux/make-manual.py'), find_program('cmark-gfm'),
            meson.project_source_root() / 'docs', '@INPUT@', '@OUTPUT@', '@DEPFILE@'],
  install: true,
  install_dir: datadir / 'inlay',
)

install_man('inlay.1')
install_symlink('inlay', pointing_to: 'inlay-cli', install_dir: completions)

icons = datadir / 'icons' / 'hicolor'
install_data('icons' / application_id + '.svg', install_dir: icons / 'scalable' / 'apps')
install_data('icons' / application_id + '-symbolic.svg', install_dir: icons / 'symbolic' / 'apps')

desktop_files = []
foreach suffix, folder : {'desktop': 'applications', 'metainfo.xml': 'metainfo', 'xml': 'mime/packages'}
  name = application_id + '.' + suffix
  desktop_files += i18n.merge_file(input: name + '.in', output: name, po_dir: '../po',
                                   type: suffix == 'desktop' ? 'desktop' : 'xml',
                                   install: true, install_dir: datadir / folder)
endforeach

import('gnome').post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
