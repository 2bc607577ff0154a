#include "app/import/bars.h"

#include <glib/gi18n.h>

#include "app/goal-form.h"
#include "app/remembered.h"
#include "base/length-format.h"
#include "base/length-parse.h"
#include "base/maxima.h"
#include "model/edit/stock-supply.h"
#include "text/names.h"

/* Further sections get their usual length, which the stock list shows afterwards. */
#define MAX_CHOOSERS 60
#define NAME_CHARACTERS 24
/* Metal is sold in longer bars than timber. */
#define METAL_WORDS                                                                                \
  "\\b([rsc]hs|steel|stahl|acier|acero|alu\\w*|tube|tubing|tubo|\\w*rohr|pipe|extrusion)\\b"

static const guint usual_millimetres[] = { 1000, 1800, 2000, 2400, 3000, 3600,
                                           4000, 4200, 4800, 5000, 6000, 0 };
static const guint usual_feet[] = { 4, 6, 8, 10, 12, 14, 16, 20, 24, 0 };

typedef struct
{
  InlayMaterialKey *key;
  InlayLength longest; /* This is the length of its longest piece. */
  InlayLength length;  /* It is 0 if the pieces are cut from sheets. */
  gboolean in_stock;   /* The job has such bars already, so there is nothing to choose. */
} Section;

struct _InlayImportBars
{
  AdwBin parent_instance;

  GArray *sections;
  GHashTable *chosen; /* This maps keys to the user's lengths, which outlast another reading. */
  guint n_own_rows;   /* The list itself brings so many rows of stock. */
};

G_DEFINE_FINAL_TYPE (InlayImportBars, inlay_import_bars, ADW_TYPE_BIN)

static guint changed_signal;

/* Returns the usual InlayLength values, rising. The last is long enough for the longest piece. */
static GArray *
list_lengths (InlayUnit unit, InlayLength longest)
{
  GArray *lengths = g_array_new (FALSE, FALSE, sizeof (InlayLength));
  gboolean feet = unit == INLAY_UNIT_IN;
  InlayLength step = feet ? INLAY_FOOT : INLAY_METRE, length = 0;

  for (const guint *usual = feet ? usual_feet : usual_millimetres; *usual != 0; usual++)
    {
      length = *usual * (feet ? INLAY_FOOT : INLAY_MILLIMETRE);
      g_array_append_val (lengths, length);
    }
  if (length < longest)
    {
      length = MIN ((longest + step - 1) / step * step, INLAY_MAX_LENGTH);
      g_array_append_val (lengths, length);
    }
  return lengths;
}

static InlayLength
choose_length (const Section *section, InlayUnit unit)
{
  g_autoptr (GArray) lengths = list_lengths (unit, section->longest);
  gboolean metal = g_regex_match_simple (METAL_WORDS, section->key->name, G_REGEX_CASELESS, 0);
  InlayLength commonest = !metal                  ? inlay_usual_bar_length (unit)
                          : unit == INLAY_UNIT_IN ? 20 * INLAY_FOOT
                                                  : 6 * INLAY_METRE;
  guint i = 0;

  while (i + 1 < lengths->len
         && g_array_index (lengths, InlayLength, i) < MAX (commonest, section->longest))
    i++;
  return g_array_index (lengths, InlayLength, i);
}

static const InlayStock *
find_bar (const InlayJob *job, InlayMaterialKey key)
{
  for (guint row = 0; job != NULL && row < job->stock->len; row++)
    {
      InlayMaterialKey own = inlay_stock_material_key (inlay_job_stock (job, row));

      if (own.is_bar && own.thickness == key.thickness && own.width == key.width
          && inlay_material_names_match (own.name, key.name))
        return inlay_job_stock (job, row);
    }
  return NULL;
}

static void
clear_section (gpointer data)
{
  g_free (((Section *) data)->key);
}

/* `current` may be NULL. A job for a roll takes no bars. */
static GArray *
list_sections (const InlayImportResult *reading, const InlayJob *current)
{
  const InlayJob *job = reading->job;
  g_autoptr (GArray) keys = inlay_job_list_missing_bars (job, reading->timber);
  g_autoptr (GHashTable) by_key = inlay_material_table_new (NULL);
  GArray *sections = g_array_new (FALSE, TRUE, sizeof (Section));

  g_array_set_clear_func (sections, clear_section);
  if (current != NULL && inlay_form_for_goal (current->goal) == INLAY_FORM_ROLL)
    return sections;
  /* One row over the limit is enough for the import to be refused. */
  g_array_set_size (sections, MIN (keys->len, INLAY_MAX_STOCK_ROWS + 1));
  for (guint i = 0; i < sections->len; i++)
    {
      Section *section = &g_array_index (sections, Section, i);

      section->key = inlay_material_key_dup (g_array_index (keys, InlayMaterialKey, i));
      g_hash_table_insert (by_key, inlay_material_key_dup (*section->key), section);
    }
  for (guint row = 0; row < job->pieces->len; row++)
    {
      InlayMaterialKey key = inlay_piece_bar_key (inlay_job_piece (job, row));
      Section *section = g_hash_table_lookup (by_key, &key);

      if (section != NULL)
        section->longest = MAX (section->longest, inlay_job_piece (job, row)->length);
    }
  for (guint i = 0; i < sections->len; i++)
    {
      Section *section = &g_array_index (sections, Section, i);
      const InlayStock *bar = find_bar (current, *section->key);

      section->in_stock = bar != NULL;
      section->length = bar != NULL ? bar->length : choose_length (section, job->unit);
    }
  return sections;
}

static void
add_bars (InlayJob *job, const GArray *sections)
{
  for (guint i = 0; i < sections->len; i++)
    {
      const Section *section = &g_array_index (sections, Section, i);

      if (section->length == 0)
        continue;

      InlayStock *bar = inlay_job_add_stock (job, section->length, section->key->width);

      bar->is_bar = TRUE;
      inlay_stock_set_material_key (bar, *section->key);
    }
}

void
inlay_import_add_usual_bars (InlayImportResult *reading)
{
  g_autoptr (GArray) sections = list_sections (reading, NULL);

  add_bars (reading->job, sections);
  if (sections->len > 0)
    g_ptr_array_add (reading->notices,
                     g_strdup (_ ("Each cross-section gets bars of a usual length")));
}

void
inlay_import_bars_apply (InlayImportBars *self, InlayJob *job)
{
  g_array_set_size (job->stock, self->n_own_rows);
  add_bars (job, self->sections);
}

static void
on_length_chosen (InlayImportBars *self, GParamSpec *property, GObject *chooser)
{
  Section *section = g_object_get_data (chooser, "section");
  const GArray *lengths = g_object_get_data (chooser, "lengths");

  section->length =
      g_array_index (lengths, InlayLength, gtk_drop_down_get_selected (GTK_DROP_DOWN (chooser)));
  g_hash_table_insert (self->chosen, inlay_material_key_dup (*section->key),
                       g_memdup2 (&section->length, sizeof section->length));
  g_signal_emit (self, changed_signal, 0);
}

static char *
describe_choice (InlayLength length, const Section *section, InlayUnit unit)
{
  if (length == 0)
    return g_strdup (_ ("Cut from sheets"));

  g_autofree char *text = unit == INLAY_UNIT_IN
                              /* Translators: This is a length in feet. */
                              ? g_strdup_printf (_ ("%u ft"), (guint) (length / INLAY_FOOT))
                              : inlay_length_format_with_unit (length, unit);

  return length < section->longest ? g_strdup_printf (_ ("%s (too short)"), text)
                                   : g_steal_pointer (&text);
}

static GtkWidget *
chooser_new (InlayImportBars *self, Section *section, const char *name, InlayUnit unit)
{
  GArray *lengths = list_lengths (unit, section->longest);
  const InlayLength *chosen = g_hash_table_lookup (self->chosen, section->key);
  GtkStringList *titles = gtk_string_list_new (NULL);
  GtkWidget *chooser = gtk_drop_down_new (G_LIST_MODEL (titles), NULL);
  g_autofree char *title = g_strdup_printf (_ ("Length of the Bars of %s"), name);

  if (section->key->width > 0)
    g_array_append_vals (lengths, &(InlayLength){ 0 }, 1);
  for (guint i = 0; chosen != NULL && i < lengths->len; i++)
    if (g_array_index (lengths, InlayLength, i) == *chosen)
      section->length = *chosen;
  for (guint i = 0; i < lengths->len; i++)
    {
      gtk_string_list_take (
          titles, describe_choice (g_array_index (lengths, InlayLength, i), section, unit));
      if (g_array_index (lengths, InlayLength, i) == section->length)
        gtk_drop_down_set_selected (GTK_DROP_DOWN (chooser), i);
    }
  gtk_widget_set_tooltip_text (chooser, title);
  gtk_accessible_update_property (GTK_ACCESSIBLE (chooser), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                  -1);
  g_object_set_data (G_OBJECT (chooser), "section", section);
  g_object_set_data_full (G_OBJECT (chooser), "lengths", lengths, (GDestroyNotify) g_array_unref);
  g_signal_connect_swapped (chooser, "notify::selected", G_CALLBACK (on_length_chosen), self);
  return chooser;
}

static void
add_section (InlayImportBars *self, GtkFlowBox *offers, Section *section, InlayUnit unit)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  g_autofree char *described = inlay_describe_material_key (*section->key, unit);
  const char *name = *described != '\0' ? described : _ ("No material");

  gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_LABEL, "label", name, "ellipsize",
                                               PANGO_ELLIPSIZE_MIDDLE, "max-width-chars",
                                               NAME_CHARACTERS, "single-line-mode", TRUE, NULL));
  gtk_box_append (GTK_BOX (box), section->in_stock ? g_object_new (GTK_TYPE_LABEL, "label",
                                                                   _ ("(in the stock list)"),
                                                                   "sensitive", FALSE, NULL)
                                                   : chooser_new (self, section, name, unit));
  gtk_flow_box_append (offers, box);
  gtk_widget_set_focusable (gtk_widget_get_parent (box), FALSE);
}

void
inlay_import_bars_show (InlayImportBars *self, const InlayImportResult *reading,
                        const InlayJob *current)
{
  GtkFlowBox *offers =
      g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "column-spacing", 12,
                    "min-children-per-line", 3, "valign", GTK_ALIGN_START, NULL);

  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (offers));
  g_clear_pointer (&self->sections, g_array_unref);
  self->sections = list_sections (reading, current);
  self->n_own_rows = reading->job->stock->len;
  for (guint i = 0; i < MIN (self->sections->len, MAX_CHOOSERS); i++)
    add_section (self, offers, &g_array_index (self->sections, Section, i), reading->job->unit);
  gtk_widget_set_visible (GTK_WIDGET (self), self->sections->len > 0);
}

static void
inlay_import_bars_finalize (GObject *object)
{
  InlayImportBars *self = INLAY_IMPORT_BARS (object);

  g_clear_pointer (&self->sections, g_array_unref);
  g_hash_table_unref (self->chosen);
  G_OBJECT_CLASS (inlay_import_bars_parent_class)->finalize (object);
}

static void
inlay_import_bars_class_init (InlayImportBarsClass *class)
{
  G_OBJECT_CLASS (class)->finalize = inlay_import_bars_finalize;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
inlay_import_bars_init (InlayImportBars *self)
{
  self->chosen = inlay_material_table_new (g_free);
}
