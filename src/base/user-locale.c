#include "config.h"

#include "base/user-locale.h"

#include <langinfo.h>
#include <libintl.h>
#include <locale.h>

#define US_MEASUREMENT 2
#define LETTER_WIDTH_MM 216

/* Meson builds the catalogues in po/, beside the programs. */
static char *
find_catalogues (void)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : "/");
  g_autofree char *built = g_build_filename (folder, "po", NULL);

  return g_strdup (g_file_test (built, G_FILE_TEST_IS_DIR) ? built : INLAY_LOCALE_DIR);
}

void
inlay_locale_init (void)
{
  g_autofree char *catalogues = find_catalogues ();

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, catalogues);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

InlayUnit
inlay_locale_unit (void)
{
  gboolean inches = *nl_langinfo (_NL_MEASUREMENT_MEASUREMENT) == US_MEASUREMENT;

  return inches ? INLAY_UNIT_IN : INLAY_UNIT_MM;
}

gboolean
inlay_locale_uses_letter (void)
{
  /* The C library returns this number in place of a pointer. */
  union
  {
    const char *text;
    guint number;
  } width = { .text = nl_langinfo (_NL_PAPER_WIDTH) };

  return width.number == LETTER_WIDTH_MM;
}
