/* The message dialog that any of the program's windows can show. */

#pragma once

#include <adwaita.h>

/* Returns a dialog without answers, which goes when its parent does. An answer may close the
 * parent. The texts are plain. */
AdwMessageDialog *inlay_message_dialog_new (GtkWindow *parent, const char *heading,
                                            const char *body);
