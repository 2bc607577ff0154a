/* One value of the job itself, as a row of a list: an entry, a switch or a choice. */

#pragma once

#include <adwaita.h>

#include "app/document/document.h"
#include "app/grid/model/field.h"

#define INLAY_TYPE_SETTING_ROW (inlay_setting_row_get_type ())
G_DECLARE_FINAL_TYPE (InlaySettingRow, inlay_setting_row, INLAY, SETTING_ROW, AdwActionRow)

/* Returns a row that shows only while the field applies to the job. */
GtkWidget *inlay_setting_row_new (InlayDocument *document, const InlayField *field);
/* Returns a row for one of many names, such as a material's. The name is the row's title and the id
 * of its field. */
GtkWidget *inlay_setting_row_new_named (InlayDocument *document, const InlayField *like,
                                        const char *name);
/* Tells whether the row has an entry, rather than a switch or a choice. */
gboolean inlay_setting_row_has_entry (InlaySettingRow *self);
/* Commits what is being typed. The job keeps bad text as an unfinished row. */
void inlay_setting_row_commit (InlaySettingRow *self);
/* Returns whether the job holds bad text for this setting. */
gboolean inlay_setting_row_is_bad (InlaySettingRow *self);

/* Returns a drop-down for a field of choices, which can be used outside a row. It borrows the
 * field. */
GtkWidget *inlay_setting_choice_new (InlayDocument *document, const InlayField *field);
