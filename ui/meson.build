gnome = import('gnome')

# Nothing refers to the resources by name, so they must be linked whole.
app_resources = static_library(
  'inlay-resources',
  gnome.compile_resources('inlay-resources', 'inlay.gresource.xml', source_dir: ['.', '../data'],
                          c_name: 'inlay'),
  dependencies: base_dep,
  c_args: '-w',
)

# An uninstalled build finds its schema here.
schema = files(application_id + '.gschema.xml')
compiled_schema = gnome.compile_schemas(build_by_default: true, depend_files: schema)
install_data(schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
