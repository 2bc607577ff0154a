#include "app/sidebar/settings/setting-row.h"

#include <glib/gi18n.h>

#include "app/connect.h"
#include "app/grid/model/field.h"

#define NUMBER_CHARS 7
#define TEXT_CHARS 20

struct _InlaySettingRow
{
  AdwActionRow parent_instance;

  InlayDocument *document;
  InlayField field;
  char *name;
  char *json_name; /* The job keeps bad text for this setting under this name. */

  GtkWidget *control, *caption;
  char *shown; /* the job's value or bad text, as it was last put into the entry */
};

G_DEFINE_FINAL_TYPE (InlaySettingRow, inlay_setting_row, ADW_TYPE_ACTION_ROW)

static InlayValue
read_setting (InlayDocument *document, const InlayField *field)
{
  const InlayJob *job = inlay_document_get_job (document);

  return inlay_field_read (field, job, job);
}

static void
commit_setting (InlayDocument *document, InlayJob *job)
{
  inlay_document_commit_job (document, job, _ ("Change Setting"));
}

static void
write_setting (InlayDocument *document, const InlayField *field, const InlayValue *value)
{
  g_autoptr (InlayJob) job = inlay_job_copy (inlay_document_get_job (document));
  g_autoptr (GError) error = NULL;

  if (inlay_field_write (field, inlay_document_get_job (document), job, value, &error))
    commit_setting (document, job);
  else
    inlay_document_tell (document, error->message);
}

static void
show_choice (GtkDropDown *choice, InlayDocument *document)
{
  const InlayField *field = g_object_get_data (G_OBJECT (choice), "field");

  if (inlay_field_applies (field, inlay_document_get_job (document)))
    gtk_drop_down_set_selected (choice, read_setting (document, field).count);
}

static void
choice_made (GtkDropDown *choice, GParamSpec *pspec, InlayDocument *document)
{
  const InlayField *field = g_object_get_data (G_OBJECT (choice), "field");
  InlayValue value = { .count = gtk_drop_down_get_selected (choice) };

  if (value.count != GTK_INVALID_LIST_POSITION
      && value.count != read_setting (document, field).count)
    write_setting (document, field, &value);
}

GtkWidget *
inlay_setting_choice_new (InlayDocument *document, const InlayField *field)
{
  GtkStringList *titles = gtk_string_list_new (NULL);
  GtkWidget *choice;

  for (const char *const *title = field->choices; *title != NULL; title++)
    gtk_string_list_append (titles, _ (*title));
  choice = gtk_drop_down_new (G_LIST_MODEL (titles), NULL);
  g_object_set_data (G_OBJECT (choice), "field", (gpointer) field);
  gtk_accessible_update_property (GTK_ACCESSIBLE (choice), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (field->title), -1);
  /* The focus goes to the button inside. */
  gtk_accessible_update_relation (GTK_ACCESSIBLE (gtk_widget_get_first_child (choice)),
                                  GTK_ACCESSIBLE_RELATION_LABELLED_BY, choice, NULL, -1);
  show_choice (GTK_DROP_DOWN (choice), document);
  inlay_connect_swapped (document, "job-changed", show_choice, choice);
  g_signal_connect_object (choice, "notify::selected", G_CALLBACK (choice_made), document, 0);
  return choice;
}

static void
switched (InlaySettingRow *self)
{
  InlayValue value = { .flag = gtk_switch_get_active (GTK_SWITCH (self->control)) };

  if (!value.flag != !read_setting (self->document, &self->field).flag)
    write_setting (self->document, &self->field, &value);
  gtk_switch_set_active (GTK_SWITCH (self->control),
                         read_setting (self->document, &self->field).flag);
}

/* Shows the reason in place of the help. NULL brings the help back. */
static void
show_error (InlaySettingRow *self, const char *reason)
{
  const char *help = self->field.help != NULL ? _ (self->field.help) : "";
  g_autofree char *markup = g_markup_escape_text (reason != NULL ? reason : help, -1);

  adw_action_row_set_subtitle (ADW_ACTION_ROW (self), markup);
  (reason != NULL ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (GTK_WIDGET (self),
                                                                             "error");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->control),
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  reason != NULL ? reason : help, -1);
  gtk_accessible_update_state (
      GTK_ACCESSIBLE (self->control), GTK_ACCESSIBLE_STATE_INVALID,
      reason != NULL ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
}

/* Returns the text that the entry shows for the job: any bad text, or else the value. */
static char *
to_text (InlaySettingRow *self, const InlayJob *job)
{
  const char *typed = inlay_job_get_typed_setting (job, self->json_name);
  InlayValue value = inlay_field_read (&self->field, job, job);

  return typed != NULL ? g_strdup (typed) : inlay_field_to_text (&self->field, job, &value);
}

gboolean
inlay_setting_row_is_bad (InlaySettingRow *self)
{
  return inlay_job_get_typed_setting (inlay_document_get_job (self->document), self->json_name)
         != NULL;
}

/* The job does not keep the reason why the text is bad, and reading the text again gives it. */
static void
explain_bad_text (InlaySettingRow *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);
  g_autoptr (InlayJob) scratch = inlay_job_copy (job);
  g_autoptr (GError) error = NULL;

  inlay_field_parse (&self->field, job, NULL, scratch, self->shown, &error);
  show_error (self, error != NULL ? error->message : _ ("Enter this again to use it"));
}

/* Stores bad text for the setting in the job, or removes it if `text` is NULL. */
static void
commit_bad_text (InlaySettingRow *self, const char *text)
{
  const InlayJob *old = inlay_document_get_job (self->document);

  if (g_strcmp0 (text, inlay_job_get_typed_setting (old, self->json_name)) == 0)
    return;

  g_autoptr (InlayJob) job = inlay_job_copy (old);

  inlay_job_set_typed_setting (job, self->json_name, text);
  commit_setting (self->document, job);
}

static void
show_value (InlaySettingRow *self)
{
  if (!GTK_IS_ENTRY (self->control))
    return;

  g_free (self->shown);
  self->shown = to_text (self, inlay_document_get_job (self->document));
  if (!g_str_equal (gtk_editable_get_text (GTK_EDITABLE (self->control)), self->shown))
    {
      gtk_editable_set_text (GTK_EDITABLE (self->control), self->shown);
      gtk_editable_set_position (GTK_EDITABLE (self->control), -1);
    }
  if (inlay_setting_row_is_bad (self))
    explain_bad_text (self);
  else
    show_error (self, NULL);
}

/* What is being typed is kept when some other part of the job changes. */
static void
job_changed (InlaySettingRow *self)
{
  const InlayJob *job = inlay_document_get_job (self->document);

  gtk_widget_set_visible (GTK_WIDGET (self), inlay_field_applies (&self->field, job));
  if (GTK_IS_SWITCH (self->control))
    gtk_switch_set_active (GTK_SWITCH (self->control),
                           read_setting (self->document, &self->field).flag);
  else if (GTK_IS_ENTRY (self->control))
    {
      g_autofree char *text = to_text (self, job);
      g_autofree char *caption = inlay_field_caption (&self->field, job);

      gtk_label_set_text (GTK_LABEL (self->caption), caption);
      if (g_strcmp0 (text, self->shown) != 0)
        show_value (self);
    }
}

void
inlay_setting_row_commit (InlaySettingRow *self)
{
  const InlayJob *old = inlay_document_get_job (self->document);
  g_autoptr (InlayJob) job = NULL;
  g_autofree char *text = NULL;
  const char *typed;

  if (!GTK_IS_ENTRY (self->control))
    return;
  typed = gtk_editable_get_text (GTK_EDITABLE (self->control));
  if (g_str_equal (typed, self->shown) && !inlay_setting_row_is_bad (self))
    return;

  job = inlay_job_copy (old);
  if (!inlay_field_parse (&self->field, old, NULL, job, typed, NULL))
    {
      commit_bad_text (self, typed);
      return;
    }
  inlay_job_set_typed_setting (job, self->json_name, NULL);
  text = to_text (self, job);
  if (!g_str_equal (text, self->shown) || inlay_setting_row_is_bad (self))
    commit_setting (self->document, job);
  show_value (self);
}

static void
focus_left (InlaySettingRow *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));

  if (GTK_IS_WINDOW (root) && gtk_window_is_active (GTK_WINDOW (root)))
    inlay_setting_row_commit (self);
}

static gboolean
revert (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  commit_bad_text (INLAY_SETTING_ROW (widget), NULL);
  show_value (INLAY_SETTING_ROW (widget));
  return TRUE;
}

static GtkWidget *
make_entry (InlaySettingRow *self)
{
  gboolean is_name = inlay_field_is_name (&self->field);
  int chars = is_name ? TEXT_CHARS : NUMBER_CHARS;
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkWidget *entry =
      g_object_new (GTK_TYPE_ENTRY, "width-chars", NUMBER_CHARS, "max-width-chars", chars, "xalign",
                    is_name ? 0.0 : 1.0, "truncate-multiline", TRUE, "placeholder-text",
                    self->field.blank != NULL ? _ (self->field.blank) : NULL, NULL);

  self->caption =
      g_object_new (GTK_TYPE_LABEL, "width-chars", 3, "xalign", 0.0, "visible", !is_name, NULL);
  gtk_widget_add_css_class (self->caption, "dim-label");
  inlay_connect_swapped (entry, "activate", inlay_setting_row_commit, self);
  inlay_connect_swapped (focus, "leave", focus_left, self);
  gtk_widget_add_controller (entry, focus);
  return entry;
}

static void
add_control (InlaySettingRow *self, const char *title)
{
  if (self->field.type == INLAY_FIELD_CHOICE)
    self->control = inlay_setting_choice_new (self->document, &self->field);
  else if (self->field.type == INLAY_FIELD_FLAG)
    {
      self->control = gtk_switch_new ();
      inlay_connect_swapped (self->control, "notify::active", switched, self);
    }
  else
    self->control = make_entry (self);

  gtk_widget_set_valign (self->control, GTK_ALIGN_CENTER);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  title, -1);
  adw_action_row_add_suffix (ADW_ACTION_ROW (self), self->control);
  if (self->caption != NULL)
    adw_action_row_add_suffix (ADW_ACTION_ROW (self), self->caption);
  adw_action_row_set_activatable_widget (ADW_ACTION_ROW (self), self->control);
  /* A screen reader would otherwise read the title twice. */
  gtk_accessible_reset_relation (GTK_ACCESSIBLE (self->control),
                                 GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

/* Tab goes from control to control, without a stop at each row. */
static gboolean
inlay_setting_row_focus (GtkWidget *widget, GtkDirectionType direction)
{
  return gtk_widget_child_focus (INLAY_SETTING_ROW (widget)->control, direction);
}

gboolean
inlay_setting_row_has_entry (InlaySettingRow *self)
{
  return GTK_IS_ENTRY (self->control);
}

static gboolean
inlay_setting_row_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (INLAY_SETTING_ROW (widget)->control);
}

static void
inlay_setting_row_finalize (GObject *object)
{
  InlaySettingRow *self = INLAY_SETTING_ROW (object);

  g_object_unref (self->document);
  g_free (self->name);
  g_free (self->json_name);
  g_free (self->shown);
  G_OBJECT_CLASS (inlay_setting_row_parent_class)->finalize (object);
}

static void
inlay_setting_row_class_init (InlaySettingRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = inlay_setting_row_finalize;
  widget_class->focus = inlay_setting_row_focus;
  widget_class->grab_focus = inlay_setting_row_grab_focus;
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Escape, 0, revert, NULL);
}

static void
inlay_setting_row_init (InlaySettingRow *self)
{
}

GtkWidget *
inlay_setting_row_new_named (InlayDocument *document, const InlayField *like, const char *name)
{
  InlaySettingRow *self = g_object_new (INLAY_TYPE_SETTING_ROW, "title-lines", 2, NULL);
  const char *title = name != NULL && *name != '\0' ? name : _ (like->title);
  g_autofree char *markup = g_markup_escape_text (title, -1);
  g_autofree char *json_name = inlay_field_dup_json_name (like, INLAY_UNFINISHED_SETTING);

  self->json_name = g_strjoin (".", json_name, name, NULL);
  self->document = g_object_ref (document);
  self->field = *like;
  if (name != NULL)
    self->field.id = self->name = g_strdup (name);

  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (self), markup);
  add_control (self, title);
  show_error (self, NULL);
  job_changed (self);
  inlay_connect_swapped (document, "job-changed", job_changed, self);
  inlay_connect_swapped (document, "loaded", show_value, self);
  return GTK_WIDGET (self);
}

GtkWidget *
inlay_setting_row_new (InlayDocument *document, const InlayField *field)
{
  return inlay_setting_row_new_named (document, field, NULL);
}
