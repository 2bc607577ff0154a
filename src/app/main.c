#include "app/application.h"
#include "base/user-locale.h"

int
main (int argc, char **argv)
{
  g_autoptr (InlayApplication) application = NULL;

  inlay_locale_init ();
  application = inlay_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
