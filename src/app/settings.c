#include "app/settings.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

#include "config.h"

/* These are relative to the program's own folder, and cover a build tree and any install prefix. */
static const char *const SCHEMA_FOLDERS[] = { "ui", "../ui", "../share/glib-2.0/schemas" };

static GSettingsSchema *
find_schema_near_program (void)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *home = g_path_get_dirname (program != NULL ? program : "/");

  for (gsize i = 0; i < G_N_ELEMENTS (SCHEMA_FOLDERS); i++)
    {
      g_autofree char *folder = g_build_filename (home, SCHEMA_FOLDERS[i], NULL);
      GSettingsSchemaSource *source =
          g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);
      GSettingsSchema *schema;

      if (source == NULL)
        continue;
      schema = g_settings_schema_source_lookup (source, INLAY_APPLICATION_ID, FALSE);
      g_settings_schema_source_unref (source);
      if (schema != NULL)
        return schema;
    }
  return NULL;
}

/* Settings go in a plain file, since the desktop's store forgets them if there is no session
 * bus. */
static GSettingsBackend *
new_backend (void)
{
  g_autofree char *path =
      g_build_filename (g_get_user_config_dir (), "inlay", "settings.ini", NULL);

  if (g_getenv ("GSETTINGS_BACKEND") != NULL)
    return g_settings_backend_get_default ();
  return g_keyfile_settings_backend_new (path, "/org/inlay/Inlay/", "Inlay");
}

GSettings *
inlay_app_settings (void)
{
  static GSettings *settings;

  if (settings == NULL)
    {
      g_autoptr (GSettingsSchema) schema = find_schema_near_program ();
      g_autoptr (GSettingsBackend) backend = new_backend ();

      settings = schema != NULL ? g_settings_new_full (schema, backend, NULL)
                                : g_settings_new_with_backend (INLAY_APPLICATION_ID, backend);
    }
  return settings;
}
