#include "io/import/drawing/import.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/import/drawing/load.h"
#include "io/import/drawing/parts/assemble.h"
#include "io/import/drawing/parts/equal.h"
#include "io/import/drawing/parts/gaps.h"
#include "io/import/drawing/parts/join.h"
#include "io/import/drawing/pen.h"

/* So many broken outlines of a drawing get a doubt each, and the rest share one. */
#define MAX_DESCRIBED 5
/* A drawing whose largest part is outside these sizes probably has another unit. */
#define MIN_LIKELY_SIZE (3.0 * INLAY_MILLIMETRE)
#define MAX_LIKELY_SIZE (15.0 * INLAY_METRE)

/* These are the state of the search in one drawing. */
typedef struct
{
  InlayFoundParts *found;
  const InlayDrawing *drawing;
  guint index;
  const InlayPathRole *roles;
  InlayPartsTally tally;
} Search;

static void
append_figures (GArray *figures, const GArray *more)
{
  for (guint i = 0; i < more->len; i++)
    {
      const InlayFigure *figure = &g_array_index (more, InlayFigure, i);

      inlay_figures_add (figures, figure, g_array_ref (figure->path.mark.vertices),
                         figure->path.mark.closed);
    }
}

/* Returns the figures of the sheets, or else of the parts. Lines are joined within each style
 * first, and what stays open is then joined across styles. */
static GArray *
make_figures (Search *search, gboolean stock)
{
  const InlayDrawing *drawing = search->drawing;
  g_autoptr (GPtrArray) by_style = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GArray) open = inlay_figures_new ();
  g_autoptr (GArray) rest = NULL;
  GArray *figures = inlay_figures_new ();
  guint n_open_styles = 0;

  for (guint i = 0; i < drawing->styles->len; i++)
    g_ptr_array_add (by_style, inlay_figures_new ());
  for (guint i = 0; i < drawing->paths->len; i++)
    {
      const InlayDrawingPath *path = &g_array_index (drawing->paths, InlayDrawingPath, i);
      InlayFigure figure = { *path, search->roles[path->style], i };
      gboolean text = path->mark.text != NULL;
      gboolean loose = !text && !path->mark.closed && figure.role != INLAY_PATH_ROLE_MARK;

      if (figure.role != INLAY_PATH_ROLE_IGNORE && (figure.role == INLAY_PATH_ROLE_STOCK) == stock
          && (text || figure.role != INLAY_PATH_ROLE_NAME))
        inlay_figures_add (loose ? by_style->pdata[path->style] : figures, &figure,
                           g_array_ref (path->mark.vertices), path->mark.closed);
    }
  for (guint i = 0; i < by_style->len; i++)
    {
      g_autoptr (GArray) unjoined =
          inlay_figures_join (by_style->pdata[i], figures, &search->tally);

      append_figures (open, unjoined);
      n_open_styles += unjoined->len > 0;
    }
  rest =
      n_open_styles > 1 ? inlay_figures_join (open, figures, &search->tally) : g_array_ref (open);
  append_figures (figures, rest);
  inlay_figures_suppose_rings (rest, figures, &search->tally);
  return figures;
}

static char *
file_stem (const char *name)
{
  const char *dot = strrchr (name, '.');

  return dot != NULL && dot > name ? g_strndup (name, (gsize) (dot - name)) : g_strdup (name);
}

/* Adds the rows of the sheets, or else of the parts. */
static void
add_rows (Search *search, gboolean stock)
{
  g_autoptr (GArray) figures = make_figures (search, stock);
  g_autoptr (InlayFoundParts) drawn = inlay_found_parts_new ();

  inlay_figures_assemble (figures, drawn->parts, search->found->broken, &search->tally);
  inlay_parts_count_equal (drawn->parts, &search->tally);
  for (guint i = 0; i < drawn->parts->len; i++)
    {
      InlayFoundPart row = g_array_index (drawn->parts, InlayFoundPart, i);
      InlayTransform to_origin;

      if (row.quantity == 0)
        continue;
      to_origin = inlay_shape_place (row.shape, FALSE, 0, (InlayPoint){ 0, 0 }, NULL);
      row.shape = inlay_shape_transform (row.shape, &to_origin);
      row.name = row.name != NULL ? g_strdup (row.name) : file_stem (search->drawing->name);
      row.drawing = search->index;
      row.turns = g_array_ref (row.turns);
      g_array_append_val (stock ? search->found->stock : search->found->parts, row);
    }
}

/* Rows that share a name get a number each. */
static void
number_names (GArray *rows)
{
  g_autoptr (GHashTable) counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  for (guint i = 0; i < rows->len; i++)
    {
      const char *name = g_array_index (rows, InlayFoundPart, i).name;

      if (!g_hash_table_contains (counts, name))
        g_hash_table_insert (counts, g_strdup (name), g_new0 (guint, 2));
      ((guint *) g_hash_table_lookup (counts, name))[0]++;
    }
  for (guint i = 0; i < rows->len; i++)
    {
      InlayFoundPart *row = &g_array_index (rows, InlayFoundPart, i);
      guint *count = g_hash_table_lookup (counts, row->name);

      while (count[0] > 1)
        {
          g_autofree char *name = g_strdup_printf ("%s %u", row->name, ++count[1]);

          if (g_hash_table_contains (counts, name))
            continue;
          g_free (row->name);
          row->name = g_steal_pointer (&name);
          break;
        }
    }
}

static void
report_tally (const InlayPartsTally *tally, GPtrArray *notices, GPtrArray *doubts)
{
  inlay_drawing_say (notices, _ ("Gaps of up to 0.1 mm are closed (%u)"), tally->n_gaps);
  inlay_drawing_say (notices, _ ("Lines that were drawn twice are taken once (%u)"),
                     tally->n_doubled);
  inlay_drawing_say (notices, _ ("Tiny loops are cut off (%u)"), tally->n_loops);
  inlay_drawing_say (notices,
                     _ ("Contours are joined from lines of several layers or colours (%u)"),
                     tally->n_mixed);
  inlay_drawing_say (
      notices, _ ("Contours in another layer or colour than their part are marks, not holes (%u)"),
      tally->n_other_style);
  inlay_drawing_say (notices, _ ("Texts and marks that lie on no part are left out (%u)"),
                     tally->n_strays);
  inlay_drawing_say (doubts,
                     _ ("Lines that divide an outline are read as marks on a single part (%u)"),
                     tally->n_divided);
  inlay_drawing_say (doubts,
                     _ ("Outlines that overlap another are read as parts of their own (%u)"),
                     tally->n_overlaps);
  inlay_drawing_say (
      doubts,
      _ ("Lines that touch or cross the edge of a part are read as marks, and are not cut (%u)"),
      tally->n_edge_marks);
  inlay_drawing_say (doubts,
                     _ ("Rectangles that may be a frame or a sheet are read as parts (%u); if they "
                        "are none, set their layer or colour to be ignored"),
                     tally->n_frames);
  inlay_drawing_say (doubts,
                     _ ("Closed marks that lie on no part are left out (%u); if they are parts, "
                        "set their layer to be cut"),
                     tally->n_unused);
}

static void
add_doubt (const Search *search, const char *sentence, InlayRemedyKind remedy)
{
  inlay_found_parts_add_doubt (search->found,
                               g_strdup_printf ("%s: %s", search->drawing->name, sentence),
                               (InlayRemedy){ remedy, search->index });
}

/* Moves the sentences to the doubts of the result. */
static void
add_doubts (const Search *search, GPtrArray *sentences, InlayRemedyKind remedy)
{
  for (guint i = 0; i < sentences->len; i++)
    add_doubt (search, sentences->pdata[i], remedy);
  g_ptr_array_set_size (sentences, 0);
}

static void
report_sizes (const Search *search, GPtrArray *doubts)
{
  const GArray *parts = search->found->parts;
  double largest = 0;

  for (guint i = parts->len;
       i-- > 0 && g_array_index (parts, InlayFoundPart, i).drawing == search->index;)
    {
      InlayBounds box = inlay_shape_bounds (g_array_index (parts, InlayFoundPart, i).shape);

      largest = fmax (largest, fmax (box.high.x, box.high.y));
    }
  if (largest > 0 && (largest < MIN_LIKELY_SIZE || largest > MAX_LIKELY_SIZE)
      && search->drawing->unit_source == INLAY_DRAWING_UNIT_STATED)
    g_ptr_array_add (
        doubts, g_strdup_printf (_ ("The largest part is %.6g mm long; check the drawing’s unit"),
                                 largest / INLAY_MILLIMETRE));
}

static void
pass_on (GPtrArray *to, const char *name, const GPtrArray *sentences)
{
  for (guint i = 0; i < sentences->len; i++)
    g_ptr_array_add (to, g_strdup_printf ("%s: %s", name, (const char *) sentences->pdata[i]));
}

static gboolean
search_drawing (Search *search, GError **error)
{
  InlayFoundParts *found = search->found;
  const InlayDrawing *drawing = search->drawing;
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) doubts = g_ptr_array_new_with_free_func (g_free);
  guint first_broken = found->broken->len, n_rows = found->parts->len + found->stock->len;

  add_rows (search, FALSE);
  add_rows (search, TRUE);
  if (!inlay_tally_spend (&search->tally, 0))
    return inlay_fail (error, INLAY_ERROR_LIMIT,
                       _ ("%s: so many lines lie on or across each other that finding the parts is "
                          "past the limit of work"),
                       drawing->name);
  for (guint i = 0; i < drawing->doubts->len; i++)
    add_doubt (search, drawing->doubts->pdata[i],
               drawing->unit_source == INLAY_DRAWING_UNIT_GUESSED && i == drawing->unit_doubt
                   ? INLAY_REMEDY_UNIT
                   : INLAY_REMEDY_DRAWING);
  for (guint i = first_broken; i < found->broken->len; i++)
    {
      InlayBrokenOutline *broken = &g_array_index (found->broken, InlayBrokenOutline, i);

      broken->drawing = search->index;
      if (i - first_broken < MAX_DESCRIBED)
        g_ptr_array_add (doubts, inlay_broken_outline_describe (broken));
    }
  inlay_drawing_say (doubts, _ ("More outlines are not closed or cross themselves (%u)"),
                     MAX (found->broken->len - first_broken, MAX_DESCRIBED) - MAX_DESCRIBED);
  if (found->parts->len + found->stock->len == n_rows)
    g_ptr_array_add (doubts, g_strdup (_ ("The drawing gives no part")));
  add_doubts (search, doubts, INLAY_REMEDY_DRAWING);
  report_tally (&search->tally, notices, doubts);
  add_doubts (search, doubts, INLAY_REMEDY_ROLES);
  report_sizes (search, doubts);
  add_doubts (search, doubts, INLAY_REMEDY_UNIT);
  pass_on (found->notices, drawing->name, drawing->notices);
  pass_on (found->notices, drawing->name, notices);
  return TRUE;
}

/* Returns the role of each of the drawing's styles. */
static InlayPathRole *
choose_roles (const InlayDrawing *drawing, const GArray *rules, GPtrArray *notices)
{
  InlayPathRole *roles = g_new (InlayPathRole, drawing->styles->len);
  g_autoptr (GHashTable) mentioned = g_hash_table_new (g_str_hash, g_str_equal);

  inlay_drawing_default_roles (drawing, roles);
  for (guint i = 0; i < drawing->styles->len; i++)
    {
      const InlayDrawingStyle *style = &g_array_index (drawing->styles, InlayDrawingStyle, i);
      gboolean ruled = FALSE;

      for (guint k = 0; rules != NULL && k < rules->len; k++)
        if (inlay_role_rule_matches (&g_array_index (rules, InlayRoleRule, k), style))
          {
            roles[i] = g_array_index (rules, InlayRoleRule, k).role;
            ruled = TRUE;
          }
      if (!ruled && roles[i] == INLAY_PATH_ROLE_IGNORE
          && g_hash_table_add (mentioned, style->layer))
        g_ptr_array_add (notices,
                         g_strdup_printf (_ ("%s: The layer “%s” is left out because of its name"),
                                          drawing->name, style->layer));
    }
  return roles;
}

/* Lists the drawing's styles. `indices` finds those that an earlier drawing had too. */
static void
list_styles (const Search *search, GHashTable *indices)
{
  GArray *listed = search->found->styles;

  for (guint i = 0; i < search->drawing->styles->len; i++)
    {
      const InlayDrawingStyle *style =
          &g_array_index (search->drawing->styles, InlayDrawingStyle, i);
      g_autofree char *key = g_strconcat (style->colour, " ", style->layer, NULL);
      gpointer index;

      if (g_hash_table_lookup_extended (indices, key, NULL, &index))
        g_array_index (listed, InlayFoundStyle, GPOINTER_TO_UINT (index)).n_paths += style->n_paths;
      else if (style->n_paths > 0)
        {
          InlayFoundStyle own = { g_strdup (style->layer), g_strdup (style->colour), style->n_paths,
                                  search->roles[i] };

          g_hash_table_insert (indices, g_steal_pointer (&key), GUINT_TO_POINTER (listed->len));
          g_array_append_val (listed, own);
        }
    }
}

/* A rule that matches nothing was probably mistyped. */
static void
report_idle_rules (InlayFoundParts *found, const GArray *rules)
{
  for (guint i = 0; rules != NULL && i < rules->len; i++)
    {
      const InlayRoleRule *rule = &g_array_index (rules, InlayRoleRule, i);
      gboolean matched = rule->layer == NULL && rule->colour == NULL;

      for (guint k = 0; k < found->styles->len && !matched; k++)
        {
          const InlayFoundStyle *style = &g_array_index (found->styles, InlayFoundStyle, k);

          matched =
              inlay_role_rule_matches (rule, &(InlayDrawingStyle){ style->layer, style->colour });
        }
      if (!matched)
        inlay_found_parts_add_doubt (
            found,
            g_strdup_printf (_ ("Nothing is drawn in the layer or colour “%s”"),
                             rule->layer != NULL ? rule->layer : rule->colour),
            (InlayRemedy){ INLAY_REMEDY_DRAWING, 0 });
    }
}

InlayFoundParts *
inlay_drawing_find_parts (const GPtrArray *drawings, const GArray *rules, GError **error)
{
  g_autoptr (InlayFoundParts) found = inlay_found_parts_new ();
  g_autoptr (GHashTable) indices = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < drawings->len; i++)
    {
      const InlayDrawing *drawing = drawings->pdata[i];
      g_autofree InlayPathRole *roles = choose_roles (drawing, rules, found->notices);
      Search search = { found, drawing, i, roles };

      g_ptr_array_add (found->names, g_strdup (drawing->name));
      list_styles (&search, indices);
      if (!search_drawing (&search, error))
        return NULL;
    }
  report_idle_rules (found, rules);
  number_names (found->parts);
  number_names (found->stock);
  return g_steal_pointer (&found);
}

gboolean
inlay_found_parts_check (const InlayFoundParts *found, GError **error)
{
  g_autoptr (GString) reasons = g_string_new (NULL);

  if (found->parts->len > 0 || found->stock->len > 0)
    return TRUE;
  if (found->broken->len > 0)
    {
      const InlayBrokenOutline *broken = &g_array_index (found->broken, InlayBrokenOutline, 0);
      g_autofree char *fault = inlay_broken_outline_describe (broken);

      return inlay_fail (error, INLAY_ERROR_INPUT, "%s: %s",
                         (const char *) found->names->pdata[broken->drawing], fault);
    }
  /* What was left out, and why, is the only help that there is. */
  for (guint i = 0; i < found->doubts->len + found->notices->len; i++)
    g_string_append_printf (reasons, "\n%s",
                            (const char *) (i < found->doubts->len
                                                ? found->doubts->pdata[i]
                                                : found->notices->pdata[i - found->doubts->len]));
  return inlay_fail (error, INLAY_ERROR_INPUT, "%s%s", _ ("There is no closed outline to cut"),
                     reasons->str);
}

InlayFoundParts *
inlay_drawing_import (GFile *const *files, guint n_files, const char *unit, const GArray *rules,
                      GError **error)
{
  g_autoptr (GPtrArray) drawings =
      inlay_drawings_load (&(InlayDrawingFiles){ files, n_files, .unit = unit }, error);
  g_autoptr (InlayFoundParts) found =
      drawings != NULL ? inlay_drawing_find_parts (drawings, rules, error) : NULL;

  return found != NULL && inlay_found_parts_check (found, error) ? g_steal_pointer (&found) : NULL;
}
