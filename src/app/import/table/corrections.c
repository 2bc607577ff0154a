#include "app/import/table/corrections.h"

#include <glib/gi18n.h>

/* The drop-down offers this many rows. Only the importer can find a header further down. */
#define MAX_HEADER_ROWS 30

typedef enum
{
  FIELD_LIST,
  FIELD_WORKSHEET,
  FIELD_UNIT,
  FIELD_DECIMAL,
  FIELD_HEADER,
  FIELD_SEPARATOR,
  FIELD_ENCODING,
  N_FIELDS,
} Field;

typedef struct
{
  const char *value, *title;
} Choice;

#define CHOICES(...) ((const Choice[]){ __VA_ARGS__, { NULL, NULL } })
#define AUTOMATIC                                                                                  \
  {                                                                                                \
    NULL, N_ ("Automatic")                                                                         \
  }

static const struct
{
  const char *title;
  const Choice *choices;
} fields[N_FIELDS] = {
  { N_ ("_List"), CHOICES ({ "pieces", N_ ("Pieces") }, { "stock", N_ ("Stock") }) },
  { N_ ("_Worksheet"), NULL },
  { N_ ("_Unit"), CHOICES (AUTOMATIC, { "mm", N_ ("Millimetres") }, { "cm", N_ ("Centimetres") },
                           { "m", N_ ("Metres") }, { "in", N_ ("Inches") }) },
  { N_ ("_Decimal Mark"),
    CHOICES (AUTOMATIC, { "point", N_ ("Point: 1.5") }, { "comma", N_ ("Comma: 1,5") }) },
  { N_ ("_Header"), CHOICES (AUTOMATIC, { "none", N_ ("No Header") }) },
  { N_ ("_Separator"),
    CHOICES (AUTOMATIC, { "comma", N_ ("Comma") }, { "semicolon", N_ ("Semicolon") },
             { "tab", N_ ("Tab") }, { "bar", N_ ("Bar") }, { "spaces", N_ ("Spaces") }) },
  { N_ ("_Encoding"),
    CHOICES (AUTOMATIC, { "UTF-8", "UTF-8" }, { "UTF-16LE", "UTF-16" },
             { "WINDOWS-1252", N_ ("Western (Windows)") }, { "MACINTOSH", N_ ("Western (Mac)") },
             { "IBM850", N_ ("Western (DOS)") },
             { "WINDOWS-1250", N_ ("Central European (Windows)") },
             { "ISO-8859-2", N_ ("Central European (ISO)") },
             { "WINDOWS-1251", N_ ("Cyrillic (Windows)") }, { "KOI8-R", N_ ("Cyrillic (KOI8-R)") },
             { "IBM866", N_ ("Cyrillic (DOS)") }, { "WINDOWS-1257", N_ ("Baltic") },
             { "WINDOWS-1253", N_ ("Greek") }, { "WINDOWS-1254", N_ ("Turkish") },
             { "WINDOWS-1255", N_ ("Hebrew") }, { "WINDOWS-1256", N_ ("Arabic") },
             { "GB18030", N_ ("Simplified Chinese") }, { "BIG5", N_ ("Traditional Chinese") },
             { "CP932", N_ ("Japanese") }, { "CP949", N_ ("Korean") }) },
};

struct _InlayImportCorrections
{
  GtkBox parent_instance;

  GtkDropDown *choosers[N_FIELDS];
  GPtrArray *values[N_FIELDS]; /* of each choice; NULL leaves it to the importer */
  gboolean worksheet_chosen;   /* until then, its drop-down shows the importer's choice */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (InlayImportCorrections, inlay_import_corrections, GTK_TYPE_BOX)

static guint changed_signal;

static void
add_choice (InlayImportCorrections *self, Field field, const char *value, const char *title)
{
  g_ptr_array_add (self->values[field], g_strdup (value));
  gtk_string_list_append (GTK_STRING_LIST (gtk_drop_down_get_model (self->choosers[field])), title);
}

static const char *
chosen (InlayImportCorrections *self, Field field)
{
  guint index = gtk_drop_down_get_selected (self->choosers[field]);

  return index < self->values[field]->len ? self->values[field]->pdata[index] : NULL;
}

static void
select_quietly (InlayImportCorrections *self, Field field, guint index)
{
  self->updating = TRUE;
  gtk_drop_down_set_selected (self->choosers[field], index);
  self->updating = FALSE;
}

static void
on_chosen (InlayImportCorrections *self, GParamSpec *property, GtkDropDown *chooser)
{
  InlayImportChange change = INLAY_CHANGE_COLUMNS;

  if (self->updating)
    return;
  if (chooser == self->choosers[FIELD_UNIT] || chooser == self->choosers[FIELD_DECIMAL])
    change = INLAY_CHANGE_NUMBERS;
  else if (chooser == self->choosers[FIELD_SEPARATOR] || chooser == self->choosers[FIELD_ENCODING])
    change = INLAY_CHANGE_CELLS;
  else if (chooser == self->choosers[FIELD_WORKSHEET])
    {
      self->worksheet_chosen = TRUE;
      select_quietly (self, FIELD_HEADER, 0);
    }
  g_signal_emit (self, changed_signal, 0, change);
}

void
inlay_import_corrections_set_list (InlayImportCorrections *self, InlayListKind list)
{
  select_quietly (self, FIELD_LIST, list);
}

InlayImportOptions
inlay_import_corrections_get (InlayImportCorrections *self)
{
  return (InlayImportOptions){
    .list = (InlayListKind) gtk_drop_down_get_selected (self->choosers[FIELD_LIST]),
    .worksheet = self->worksheet_chosen ? chosen (self, FIELD_WORKSHEET) : NULL,
    .unit = chosen (self, FIELD_UNIT),
    .decimal = chosen (self, FIELD_DECIMAL),
    .header = chosen (self, FIELD_HEADER),
    .separator = chosen (self, FIELD_SEPARATOR),
    .encoding = chosen (self, FIELD_ENCODING),
  };
}

static void
set_shown (InlayImportCorrections *self, Field field, gboolean shown)
{
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->choosers[field])), shown);
}

GtkWidget *
inlay_import_corrections_get_chooser (InlayImportCorrections *self, InlaySettledBy settled_by)
{
  switch (settled_by)
    {
    case INLAY_SETTLED_BY_UNIT:
      return GTK_WIDGET (self->choosers[FIELD_UNIT]);
    case INLAY_SETTLED_BY_DECIMAL:
      return GTK_WIDGET (self->choosers[FIELD_DECIMAL]);
    case INLAY_SETTLED_BY_HEADER:
      return GTK_WIDGET (self->choosers[FIELD_HEADER]);
    case INLAY_SETTLED_BY_WORKSHEET:
      return GTK_WIDGET (self->choosers[FIELD_WORKSHEET]);
    case INLAY_SETTLED_BY_COLUMNS:
    case INLAY_SETTLED_BY_TIMBER:
    case INLAY_SETTLED_BY_FILE:
      break;
    }
  return NULL;
}

static void
mark_doubts (InlayImportCorrections *self, const InlayImportResult *reading)
{
  for (Field field = 0; field < N_FIELDS; field++)
    gtk_widget_remove_css_class (GTK_WIDGET (self->choosers[field]), "import-doubted");
  for (guint i = 0; reading != NULL && i < reading->doubts->len; i++)
    {
      GtkWidget *chooser = inlay_import_corrections_get_chooser (
          self, g_array_index (reading->doubts, InlayDoubt, i).settled_by);

      if (chooser != NULL)
        gtk_widget_add_css_class (chooser, "import-doubted");
    }
}

void
inlay_import_corrections_show (InlayImportCorrections *self, const InlaySource *source,
                               const InlayImportResult *reading)
{
  gboolean is_workbook = source != NULL && source->encoding == NULL;

  if (is_workbook && reading != NULL && self->values[FIELD_WORKSHEET]->len == 0)
    {
      self->updating = TRUE;
      for (guint i = 0; i < source->tables->len; i++)
        {
          const InlayTable *table = source->tables->pdata[i];

          add_choice (self, FIELD_WORKSHEET, table->name, table->name);
        }
    }
  if (is_workbook && reading != NULL)
    select_quietly (self, FIELD_WORKSHEET, reading->worksheet);
  mark_doubts (self, reading);
  set_shown (self, FIELD_WORKSHEET, is_workbook);
  set_shown (self, FIELD_SEPARATOR, !is_workbook);
  set_shown (self, FIELD_ENCODING, !is_workbook);
}

static void
inlay_import_corrections_finalize (GObject *object)
{
  for (Field field = 0; field < N_FIELDS; field++)
    g_ptr_array_unref (INLAY_IMPORT_CORRECTIONS (object)->values[field]);
  G_OBJECT_CLASS (inlay_import_corrections_parent_class)->finalize (object);
}

static void
inlay_import_corrections_class_init (InlayImportCorrectionsClass *class)
{
  G_OBJECT_CLASS (class)->finalize = inlay_import_corrections_finalize;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
add_field (InlayImportCorrections *self, Field field)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 3);
  GtkWidget *label = gtk_label_new_with_mnemonic (_ (fields[field].title));
  GtkWidget *chooser = gtk_drop_down_new (G_LIST_MODEL (gtk_string_list_new (NULL)), NULL);

  self->choosers[field] = GTK_DROP_DOWN (chooser);
  self->values[field] = g_ptr_array_new_with_free_func (g_free);
  for (const Choice *choice = fields[field].choices; choice != NULL && choice->title != NULL;
       choice++)
    add_choice (self, field, choice->value, _ (choice->title));
  g_signal_connect_swapped (chooser, "notify::selected", G_CALLBACK (on_chosen), self);

  gtk_label_set_xalign (GTK_LABEL (label), 0);
  gtk_label_set_mnemonic_widget (GTK_LABEL (label), chooser);
  gtk_widget_add_css_class (label, "caption");
  gtk_accessible_update_relation (GTK_ACCESSIBLE (chooser), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                  label, NULL, -1);
  gtk_box_append (GTK_BOX (box), label);
  gtk_box_append (GTK_BOX (box), chooser);
  gtk_box_append (GTK_BOX (self), box);
}

static void
inlay_import_corrections_init (InlayImportCorrections *self)
{
  for (Field field = 0; field < N_FIELDS; field++)
    add_field (self, field);
  for (guint row = 1; row <= MAX_HEADER_ROWS; row++)
    {
      g_autofree char *value = g_strdup_printf ("%u", row);
      g_autofree char *title = g_strdup_printf (_ ("Row %u"), row);

      add_choice (self, FIELD_HEADER, value, title);
    }
}
