#include "app/import/notes.h"

#include <glib/gi18n.h>

#include "io/import/report.h"

/* Nobody reads more doubts or faults than this. */
#define MAX_NOTES 30
/* A scrolled window asks for the height that its labels have at their natural width, so that width
 * must be no more than the preview gives them. */
#define LINE_CHARACTERS 100

struct _InlayImportNotes
{
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE (InlayImportNotes, inlay_import_notes, GTK_TYPE_BOX)

static guint settle_signal;

static GtkWidget *
add_label (GtkBox *box, const char *text)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE, "wrap", TRUE,
                    "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", LINE_CHARACTERS, NULL);

  gtk_box_append (box, label);
  return label;
}

/* Says how many of `n_notes` notes were not listed, if any. */
static void
add_remainder (InlayImportNotes *self, guint n_notes, const char *style)
{
  guint more = n_notes - MIN (n_notes, MAX_NOTES);
  g_autofree char *text = g_strdup_printf (ngettext ("And %u more", "And %u more", more), more);

  if (more > 0)
    gtk_widget_add_css_class (add_label (GTK_BOX (self), text), style);
}

/* Returns the label of the button that leads to the doubt's drop-down, or NULL if it has none. */
static char *
name_remedy (const InlayDoubt *doubt)
{
  switch (doubt->settled_by)
    {
    case INLAY_SETTLED_BY_COLUMNS:
      if (doubt->column != INLAY_NO_INDEX)
        {
          g_autofree char *letter = inlay_table_column_name (doubt->column);

          return g_strdup_printf (_ ("Set Column %s…"), letter);
        }
      return g_strdup (_ ("Set Columns…"));
    case INLAY_SETTLED_BY_UNIT:
      return g_strdup (_ ("Set Unit…"));
    case INLAY_SETTLED_BY_DECIMAL:
      return g_strdup (_ ("Set Decimal Mark…"));
    case INLAY_SETTLED_BY_HEADER:
      return g_strdup (_ ("Set Header…"));
    case INLAY_SETTLED_BY_WORKSHEET:
      return g_strdup (_ ("Set Worksheet…"));
    case INLAY_SETTLED_BY_TIMBER:
    case INLAY_SETTLED_BY_FILE:
      break;
    }
  return NULL;
}

static void
on_remedy_clicked (InlayImportNotes *self, GObject *button)
{
  g_signal_emit (self, settle_signal, 0,
                 GPOINTER_TO_UINT (g_object_get_data (button, "settled-by")),
                 GPOINTER_TO_UINT (g_object_get_data (button, "column")));
}

/* `remedy` labels a button that emits `settled_by` and `column`, and may be NULL. */
static void
add_doubt (InlayImportNotes *self, const char *text, const char *remedy, guint settled_by,
           guint column)
{
  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 9);
  GtkWidget *icon = gtk_image_new_from_icon_name ("dialog-warning-symbolic");

  gtk_accessible_update_property (GTK_ACCESSIBLE (icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Warning"), -1);
  gtk_widget_add_css_class (icon, "warning");
  gtk_widget_add_css_class (line, "import-doubt");
  gtk_box_append (GTK_BOX (line), icon);
  add_label (GTK_BOX (line), text);
  gtk_box_append (GTK_BOX (self), line);
  if (remedy == NULL)
    return;

  GtkWidget *button = gtk_button_new_with_label (remedy);

  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  text, -1);
  g_object_set_data (G_OBJECT (button), "settled-by", GUINT_TO_POINTER (settled_by));
  g_object_set_data (G_OBJECT (button), "column", GUINT_TO_POINTER (column));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_remedy_clicked), self);
  gtk_box_append (GTK_BOX (line), button);
}

static void
clear (InlayImportNotes *self)
{
  while (gtk_widget_get_first_child (GTK_WIDGET (self)) != NULL)
    gtk_box_remove (GTK_BOX (self), gtk_widget_get_first_child (GTK_WIDGET (self)));
}

static const char *
name_drawing_remedy (InlayRemedyKind kind)
{
  switch (kind)
    {
    case INLAY_REMEDY_UNIT:
      return _ ("Set Unit…");
    case INLAY_REMEDY_ROLES:
      return _ ("Set Layers…");
    case INLAY_REMEDY_GRAIN:
      return _ ("Set Grain…");
    case INLAY_REMEDY_DRAWING:
      break;
    }
  return NULL;
}

void
inlay_import_notes_show_found (InlayImportNotes *self, const InlayFoundParts *found)
{
  clear (self);
  for (guint i = 0; i < MIN (found->doubts->len, MAX_NOTES); i++)
    {
      InlayRemedyKind kind = g_array_index (found->remedies, InlayRemedy, i).kind;

      add_doubt (self, found->doubts->pdata[i], name_drawing_remedy (kind), kind, INLAY_NO_INDEX);
    }
  add_remainder (self, found->doubts->len, "warning");
  for (guint i = 0; i < MIN (found->notices->len, MAX_NOTES); i++)
    gtk_widget_add_css_class (add_label (GTK_BOX (self), found->notices->pdata[i]), "dim-label");
  add_remainder (self, found->notices->len, "dim-label");
}

void
inlay_import_notes_show (InlayImportNotes *self, const InlayImportResult *reading)
{
  g_auto (GStrv) notices = inlay_import_result_describe (reading);
  GtkBox *box = GTK_BOX (self);

  clear (self);

  /* Doubts come first, because only faults stop the import when they are scrolled out of view. */
  for (guint i = 0; i < MIN (reading->doubts->len, MAX_NOTES); i++)
    {
      const InlayDoubt *doubt = &g_array_index (reading->doubts, InlayDoubt, i);
      g_autofree char *remedy = name_remedy (doubt);

      add_doubt (self, doubt->text, remedy, doubt->settled_by, doubt->column);
    }
  add_remainder (self, reading->doubts->len, "warning");
  for (guint i = 0; i < MIN (reading->faults->len, MAX_NOTES); i++)
    gtk_widget_add_css_class (
        add_label (box, g_array_index (reading->faults, InlayFault, i).message), "error");
  add_remainder (self, reading->faults->len, "error");
  for (char **notice = notices; *notice != NULL; notice++)
    gtk_widget_add_css_class (add_label (box, *notice), "dim-label");
}

static void
inlay_import_notes_class_init (InlayImportNotesClass *class)
{
  settle_signal = g_signal_new ("settle", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_UINT);
}

static void
inlay_import_notes_init (InlayImportNotes *self)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_box_set_spacing (GTK_BOX (self), 3);
}
