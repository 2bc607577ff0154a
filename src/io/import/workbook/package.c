#include "io/import/workbook/package.h"

typedef struct
{
  InlayPackage *package;
  const char *folder; /* Relative targets start here. */
} Reader;

/* The strict and the transitional form of the format name a type alike after its last slash. */
static void
note_part (char **part, const char *type, const char *ending, const char *path)
{
  if (*part == NULL && type != NULL && g_str_has_suffix (type, ending))
    *part = g_strdup (path);
}

static void
relationship_started (GMarkupParseContext *context, const char *element, const char **names,
                      const char **values, gpointer data, GError **error)
{
  const Reader *reader = data;
  InlayPackage *package = reader->package;
  const char *id = inlay_xml_attribute (names, values, "Id");
  const char *type = inlay_xml_attribute (names, values, "Type");
  const char *target = inlay_xml_attribute (names, values, "Target");

  if (id == NULL || target == NULL
      || g_strcmp0 (inlay_xml_attribute (names, values, "TargetMode"), "External") == 0)
    return;

  char *path = inlay_workbook_part_path (target, reader->folder);

  note_part (&package->workbook, type, "/officeDocument", path);
  note_part (&package->styles, type, "/styles", path);
  note_part (&package->shared_strings, type, "/sharedStrings", path);
  g_hash_table_replace (package->targets, g_strdup (id), path);
}

gboolean
inlay_package_read (InlayPackage *package, InlayWorkbook *workbook, GError **error)
{
  static const GMarkupParser parser = { relationship_started };
  Reader reader = { package, "/" };

  package->targets = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  if (!inlay_workbook_parse (workbook, "/_rels/.rels", &parser, &reader, error))
    return FALSE;
  if (package->workbook == NULL)
    package->workbook = g_strdup ("/xl/workbook.xml");

  g_autofree char *folder = g_path_get_dirname (package->workbook);
  g_autofree char *name = g_path_get_basename (package->workbook);
  g_autofree char *listing_name = g_strconcat (name, ".rels", NULL);
  g_autofree char *listing = g_build_filename (folder, "_rels", listing_name, NULL);

  /* Each part numbers its own relationships. */
  g_hash_table_remove_all (package->targets);
  reader.folder = folder;
  if (!inlay_workbook_parse (workbook, listing, &parser, &reader, error))
    return FALSE;
  if (package->styles == NULL)
    package->styles = inlay_workbook_part_path ("styles.xml", folder);
  if (package->shared_strings == NULL)
    package->shared_strings = inlay_workbook_part_path ("sharedStrings.xml", folder);
  return TRUE;
}

void
inlay_package_clear (InlayPackage *package)
{
  g_free (package->workbook);
  g_free (package->styles);
  g_free (package->shared_strings);
  g_clear_pointer (&package->targets, g_hash_table_unref);
}
