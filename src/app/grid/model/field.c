#include "app/grid/model/field.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/length-format.h"

/* A longer menu is no help, and the cap keeps the search for duplicates linear. */
#define MAX_SUGGESTIONS 40
/* Enough for any price or mass, and few enough to hide the noise of binary fractions. */
#define AMOUNT_DECIMALS 6

gboolean
inlay_field_applies (const InlayField *field, const InlayJob *job)
{
  return field->applies == NULL || field->applies (job);
}

gboolean
inlay_field_is_required (const InlayField *field, const InlayJob *job, gconstpointer row)
{
  return field->required && (field->is_optional == NULL || !field->is_optional (job, row));
}

const char *
inlay_field_why_locked (const InlayField *field, gconstpointer row)
{
  return field->why_locked != NULL ? field->why_locked (row) : NULL;
}

gboolean
inlay_field_is_length (const InlayField *field)
{
  return field->type == INLAY_FIELD_SIZE || field->type == INLAY_FIELD_LENGTH
         || field->type == INLAY_FIELD_COORDINATE;
}

gboolean
inlay_field_is_name (const InlayField *field)
{
  return field->type == INLAY_FIELD_TEXT || field->type == INLAY_FIELD_LAYER;
}

InlayValue
inlay_field_read (const InlayField *field, const InlayJob *job, gconstpointer row)
{
  InlayValue value = { .text = "" };

  if (field->read != NULL)
    field->read (field, job, row, &value);
  else if (field->type == INLAY_FIELD_TEXT)
    value.text = G_STRUCT_MEMBER (char *, row, field->offset);
  else if (inlay_field_is_length (field))
    value.length = G_STRUCT_MEMBER (InlayLength, row, field->offset);
  else if (field->type == INLAY_FIELD_AMOUNT)
    value.amount = G_STRUCT_MEMBER (double, row, field->offset);
  else if (field->type == INLAY_FIELD_FLAG)
    value.flag = G_STRUCT_MEMBER (gboolean, row, field->offset);
  else
    value.count = G_STRUCT_MEMBER (guint, row, field->offset);
  return value;
}

gboolean
inlay_field_write (const InlayField *field, const InlayJob *job, gpointer row,
                   const InlayValue *value, GError **error)
{
  if (field->write != NULL)
    return field->write (field, job, row, value, error);

  if (field->type == INLAY_FIELD_TEXT)
    inlay_set_text (G_STRUCT_MEMBER_P (row, field->offset), value->text);
  else if (inlay_field_is_length (field))
    G_STRUCT_MEMBER (InlayLength, row, field->offset) = value->length;
  else if (field->type == INLAY_FIELD_AMOUNT)
    G_STRUCT_MEMBER (double, row, field->offset) = value->amount;
  else if (field->type == INLAY_FIELD_FLAG)
    G_STRUCT_MEMBER (gboolean, row, field->offset) = value->flag;
  else
    G_STRUCT_MEMBER (guint, row, field->offset) = value->count;
  return TRUE;
}

gboolean
inlay_field_is_blank (const InlayField *field, const InlayValue *value)
{
  switch (field->type)
    {
    case INLAY_FIELD_TEXT:
    case INLAY_FIELD_LAYER:
      return *value->text == '\0' && value->length <= 0;
    case INLAY_FIELD_SIZE:
      return value->length <= 0;
    case INLAY_FIELD_LENGTH:
      return value->length == 0 || value->length == INLAY_FIELD_UNSET;
    case INLAY_FIELD_COORDINATE:
      return value->length == INLAY_FIELD_UNSET;
    case INLAY_FIELD_COUNT:
      return (field->blank != NULL || field->required) && value->count == (guint) field->unset;
    case INLAY_FIELD_AMOUNT:
      return isnan (value->amount) || value->amount == field->unset;
    default:
      return FALSE;
    }
}

char *
inlay_field_display (const InlayField *field, const InlayJob *job, const InlayValue *value)
{
  if (inlay_field_is_blank (field, value))
    return g_strdup ("");
  if (inlay_field_is_name (field))
    return g_strdup (value->text);
  if (inlay_field_is_length (field))
    return inlay_length_format (value->length, job->unit);

  switch (field->type)
    {
    case INLAY_FIELD_COUNT:
      return g_strdup_printf ("%u", value->count);
    case INLAY_FIELD_AMOUNT:
      return inlay_number_format (value->amount, AMOUNT_DECIMALS);
    case INLAY_FIELD_FLAG:
      /* Translators: a ticked and an unticked cell, as copied to a spreadsheet. */
      return g_strdup (value->flag ? _ ("yes") : _ ("no"));
    default:
      return g_strdup (_ (field->choices[value->count]));
    }
}

static char *
length_to_text (InlayLength length, InlayUnit unit)
{
  g_autofree char *shown = inlay_length_format (length, unit);

  if (strstr (shown, "≈") == NULL)
    return g_steal_pointer (&shown);
  return inlay_number_format (inlay_length_in_unit (length, unit), INLAY_EXACT_DECIMALS);
}

char *
inlay_field_to_text (const InlayField *field, const InlayJob *job, const InlayValue *value)
{
  if (inlay_field_is_length (field) && !inlay_field_is_blank (field, value))
    return length_to_text (value->length, job->unit);

  if (field->type == INLAY_FIELD_LAYER && (value->length > 0 || strchr (value->text, ':') != NULL))
    {
      g_autofree char *thickness = length_to_text (value->length, job->unit);

      return g_strconcat (value->text, ": ", thickness, NULL);
    }
  return inlay_field_display (field, job, value);
}

char *
inlay_field_caption (const InlayField *field, const InlayJob *job)
{
  const char *unit = inlay_unit_name (job->unit);

  if (field->is_finished != NULL && field->is_finished (job))
    /* Translators: under "Length" or "Width" when it includes the edge banding; keep it short. */
    return g_strdup (_ ("finished"));
  if (inlay_field_is_length (field))
    return g_strdup (unit);
  return field->caption != NULL ? g_strdup (_ (field->caption)) : NULL;
}

void
inlay_field_offer (GArray *values, const char *name, InlayLength thickness)
{
  InlayValue value = { .text = name, .length = thickness };

  if (name == NULL || (*name == '\0' && thickness == 0) || values->len == MAX_SUGGESTIONS)
    return;

  for (guint i = 0; i < values->len; i++)
    {
      const InlayValue *known = &g_array_index (values, InlayValue, i);

      if (known->length == thickness && g_str_equal (known->text, name))
        return;
    }
  g_array_append_val (values, value);
}

GArray *
inlay_field_suggestions (const InlayField *field, const InlayJob *job)
{
  GArray *values = g_array_new (FALSE, FALSE, sizeof (InlayValue));

  if (field->suggest != NULL)
    field->suggest (job, values);
  return values;
}

const InlayField *
inlay_field_find (const InlayField *fields, gsize n_fields, const char *id)
{
  for (gsize i = 0; i < n_fields; i++)
    if (g_str_equal (fields[i].id, id))
      return &fields[i];
  return NULL;
}

/* Any other field has its id as its name, with underscores for hyphens. That includes "board",
 * which holds a material and a thickness and must not come back in the column of either. */
static const struct
{
  const char *id, *json_name;
} renamed[] = {
  { "grain", "rotate" },           { "bar", "form" },
  { "fill-quantity", "quantity" }, { "roll-cost", "cost" },
  { "stages", "max_stages" },      { "cut-cost", "cost_per_cut" },
  { "band-price", "prices" },      { "metre-cost", "cost_per_metre" },
};

char *
inlay_field_dup_json_name (const InlayField *field, InlayUnfinishedKind kind)
{
  static const char *const edges[] = { "left", "right", "bottom", "top", NULL };

  if (g_strv_contains (edges, field->id))
    return g_strconcat (kind == INLAY_UNFINISHED_PIECE ? "bands." : "trim.", field->id, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (renamed); i++)
    if (g_str_equal (field->id, renamed[i].id))
      return g_strdup (renamed[i].json_name);
  return g_strdelimit (g_strdup (field->id), "-", '_');
}
