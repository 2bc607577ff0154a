/* A table that is being imported: its cells, how they were last read, and what the user has chosen
 * and mended. */

#pragma once

#include "app/import/reader.h"
#include "app/import/table/corrections.h"
#include "app/import/table/preview.h"

typedef struct
{
  InlayImportCells *cells;    /* NULL if the file could not be split */
  InlayImportResult *reading; /* NULL if the cells could not be read */
  GPtrArray *roles;           /* the user's choice for each column, by name; "" for none */
  GPtrArray *repairs;         /* for each of the source's tables, an InlayRowRepair for each row */
  gboolean needs_split;       /* The cells do not follow the options. */
} InlayImportDraft;

InlayImportDraft *inlay_import_draft_new (void);
void inlay_import_draft_free (InlayImportDraft *self);

/* Forgets the choices that a correction puts out of date. */
void inlay_import_draft_outdate (InlayImportDraft *self, InlayImportChange change);
/* Takes the reading from the outcome, and its cells too if new ones were needed. */
void inlay_import_draft_take_outcome (InlayImportDraft *self, InlayImportOutcome *outcome);
/* Returns the chosen roles as the importer's option for columns, or NULL if none was chosen. */
char *inlay_import_draft_join_roles (const InlayImportDraft *self);

/* The functions below need a reading. */

/* Gives a column a role, and takes that role from any other column. */
void inlay_import_draft_choose_role (InlayImportDraft *self, guint column, InlayRole role);
/* Returns a repair for each row of the table that was read. */
InlayRowRepair *inlay_import_draft_get_repairs (const InlayImportDraft *self);
/* Replaces a row's cells. No thread may be reading them. */
gboolean inlay_import_draft_mend_row (InlayImportDraft *self, guint row, const char *const *texts,
                                      GError **error);
/* Leaves out, or takes back, the rows that are faulty now. A row that turns faulty after a later
 * correction is not left out unasked. */
void inlay_import_draft_leave_out_faulty (InlayImportDraft *self, gboolean left_out);
/* Returns how many of the faulty rows are left out. */
guint inlay_import_draft_count_left_out (const InlayImportDraft *self);
/* Says how many rows were read, skipped and faulty, and how many are shown if not all are. */
char *inlay_import_draft_describe_rows (const InlayImportDraft *self, guint n_shown);
