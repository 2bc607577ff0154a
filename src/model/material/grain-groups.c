#include "model/material/grain-groups.h"

#include "geometry/aabb.h"
#include "model/material/key.h"
#include "model/outline.h"

typedef struct
{
  const char *name;
  InlayMaterialKey material;
} GroupKey;

typedef struct
{
  GroupKey key;
  GArray *rows;
  /* This is the size of the longest strip, with a kerf after its last piece too. */
  InlayLength length, width;
  gboolean rotate;
} Group;

struct InlayGrainGroups
{
  const InlayJob *job;
  GHashTable *by_key; /* This maps each GroupKey to its Group. It is made when needed. */
};

static GroupKey
group_key (const InlayGrainGroups *groups, const InlayPiece *piece)
{
  return (GroupKey){ piece->group, inlay_piece_material_key (groups->job, piece) };
}

static guint
group_hash (gconstpointer data)
{
  const GroupKey *key = data;

  return g_str_hash (key->name) + inlay_material_key_hash (key->material);
}

static gboolean
same_group (gconstpointer one, gconstpointer other)
{
  const GroupKey *a = one;
  const GroupKey *b = other;

  return g_str_equal (a->name, b->name) && inlay_material_key_equal (a->material, b->material);
}

InlayGrainGroups *
inlay_grain_groups_new (const InlayJob *job)
{
  InlayGrainGroups *groups = g_new0 (InlayGrainGroups, 1);

  groups->job = job;
  return groups;
}

void
inlay_grain_groups_free (InlayGrainGroups *groups)
{
  g_clear_pointer (&groups->by_key, g_hash_table_unref);
  g_free (groups);
}

static void
group_free (gpointer group)
{
  g_array_unref (((Group *) group)->rows);
  g_free (group);
}

static void
index_groups (InlayGrainGroups *groups)
{
  groups->by_key = g_hash_table_new_full (group_hash, same_group, NULL, group_free);
  for (guint row = 0; row < groups->job->pieces->len; row++)
    {
      InlayPiece *piece = inlay_job_piece (groups->job, row);

      if (*piece->group == '\0' || inlay_piece_wanted (piece) == 0)
        continue;

      GroupKey key = group_key (groups, piece);
      Group *group = g_hash_table_lookup (groups->by_key, &key);

      if (group == NULL)
        {
          group = g_new (Group, 1);
          *group = (Group){ .key = key,
                            .rows = g_array_new (FALSE, FALSE, sizeof (guint)),
                            .rotate = TRUE };
          g_hash_table_insert (groups->by_key, &group->key, group);
        }
      g_array_append_val (group->rows, row);
      group->length += piece->length + groups->job->cutting.kerf;
      group->width = MAX (group->width, piece->width);
      group->rotate = group->rotate && !isnan (inlay_piece_blank_angles (piece).across);
    }
}

/* Returns NULL if the job wants no piece of that group. */
static const Group *
find_group (InlayGrainGroups *groups, const InlayPiece *member)
{
  GroupKey key = group_key (groups, member);

  if (groups->by_key == NULL)
    index_groups (groups);
  return g_hash_table_lookup (groups->by_key, &key);
}

static guint
place_hash (gconstpointer data)
{
  const InlayPlacement *placement = data;

  return (guint) (placement->x * 31 + placement->y + placement->piece);
}

static gboolean
same_place (gconstpointer one, gconstpointer other)
{
  const InlayPlacement *a = one;
  const InlayPlacement *b = other;

  return a->piece == b->piece && a->x == b->x && a->y == b->y && inlay_placement_is_square (a)
         && inlay_placement_is_square (b)
         && inlay_placement_is_rotated (a) == inlay_placement_is_rotated (b);
}

static int
compare_quantities (gconstpointer one, gconstpointer other, gpointer job)
{
  const InlayPiece *a = inlay_job_piece (job, (*(const InlayPlacement *const *) one)->piece);
  const InlayPiece *b = inlay_job_piece (job, (*(const InlayPlacement *const *) other)->piece);

  return INLAY_COMPARE (inlay_piece_wanted (a), inlay_piece_wanted (b));
}

/* Takes from `loose` the strip in which `anchor` is the member of the smallest quantity. */
static gboolean
take_strip (InlayGrainGroups *groups, const InlayPlacement *anchor, GHashTable *loose)
{
  const InlayJob *job = groups->job;
  const InlayPiece *rarest = inlay_job_piece (job, anchor->piece);
  InlayPlacement expected = *anchor;
  InlayLength *along = inlay_placement_is_rotated (anchor) ? &expected.y : &expected.x;

  /* A piece that is not wanted at all breaks another rule. */
  if (inlay_piece_wanted (rarest) == 0)
    return g_hash_table_remove (loose, anchor);

  const GArray *rows = find_group (groups, rarest)->rows;

  /* The first pass walks back to the start of the strip. */
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < rows->len; i++)
      {
        expected.piece = g_array_index (rows, guint, i);

        const InlayPiece *member = inlay_job_piece (job, expected.piece);
        InlayLength pitch = member->length + job->cutting.kerf;

        if (inlay_piece_wanted (member) < inlay_piece_wanted (rarest))
          continue;
        if (pass == 0)
          *along -= expected.piece < anchor->piece ? pitch : 0;
        else if (g_hash_table_remove (loose, &expected))
          *along += pitch;
        else
          return FALSE;
      }
  return TRUE;
}

gboolean
inlay_grain_groups_find_broken (InlayGrainGroups *groups, const InlaySheet *sheet, guint *index)
{
  g_autoptr (GPtrArray) grouped = g_ptr_array_new ();

  for (guint i = 0; i < sheet->placements->len; i++)
    if (*inlay_job_piece (groups->job, inlay_sheet_placement (sheet, i)->piece)->group != '\0')
      g_ptr_array_add (grouped, inlay_sheet_placement (sheet, i));
  if (grouped->len == 0)
    return FALSE;

  g_autoptr (GHashTable) loose = g_hash_table_new (place_hash, same_place);

  for (guint i = 0; i < grouped->len; i++)
    g_hash_table_add (loose, grouped->pdata[i]);

  /* A strip that holds a row also holds every row of a larger quantity. So its rarest member says
   * which rows it has. */
  g_ptr_array_sort_with_data (grouped, compare_quantities, (gpointer) groups->job);
  for (guint i = 0; i < grouped->len; i++)
    {
      const InlayPlacement *anchor = grouped->pdata[i];

      if (!inlay_placement_is_square (anchor)
          || (g_hash_table_contains (loose, anchor) && !take_strip (groups, anchor, loose)))
        {
          *index = anchor - inlay_sheet_placement (sheet, 0);
          return TRUE;
        }
    }
  return FALSE;
}

const GArray *
inlay_grain_groups_get_rows (InlayGrainGroups *groups, const InlayPiece *member)
{
  const Group *group = *member->group != '\0' ? find_group (groups, member) : NULL;

  return group != NULL ? group->rows : NULL;
}

guint
inlay_grain_groups_count_rows (InlayGrainGroups *groups, const InlayPiece *member)
{
  const GArray *rows = inlay_grain_groups_get_rows (groups, member);

  return rows != NULL ? rows->len : 0;
}

InlayPiece
inlay_grain_groups_as_piece (InlayGrainGroups *groups, const InlayPiece *member)
{
  const Group *group = *member->group != '\0' ? find_group (groups, member) : NULL;
  InlayPiece strip = *member;

  if (group != NULL)
    {
      strip.shape = NULL;
      strip.angles = NULL;
      strip.any_angle = FALSE;
      strip.length = group->length - groups->job->cutting.kerf;
      strip.width = MAX (strip.width, group->width);
      strip.rotate = strip.rotate && group->rotate;
    }
  return strip;
}
