#include "io/library/library-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#include "base/error.h"
#include "base/maxima.h"
#include "base/user-locale.h"
#include "io/atomic-write.h"
#include "io/json/reader.h"
#include "io/json/spans.h"
#include "io/json/version.h"
#include "io/library/receipt.h"
#include "io/read-file.h"
#include "io/text-decode.h"

#define LIBRARY_FORMAT "inlay-library"
/* This is enough for decades of work. Older jobs are forgotten. */
#define MAX_CUT_IDS 50000
/* A change takes milliseconds, so whoever holds the lock for longer has hung. */
#define MAX_LOCK_WAIT (10 * G_TIME_SPAN_SECOND)
#define LOCK_RETRY (5 * G_TIME_SPAN_MILLISECOND)

static const char *const units[] = { "mm", "cm", "m", "in", NULL };
static const InlayJsonField shelf_fields[] = {
  { "unit", G_STRUCT_OFFSET (InlayJob, unit), INLAY_JSON_FIELD_CHOICE, INLAY_JSON_FIELD_REQUIRED,
    units },
  { NULL },
};

/* An earlier release keeps the receipts as they are when it changes the library's unit, so they
 * cannot be in that unit. */
#define RECEIPT_UNIT INLAY_UNIT_MM
static const InlayJsonField receipt_fields[] = {
  { "cut_id", G_STRUCT_OFFSET (InlayReceipt, cut_id), INLAY_JSON_FIELD_TEXT,
    INLAY_JSON_FIELD_REQUIRED },
  { NULL },
};

char *
inlay_library_default_path (void)
{
  return g_build_filename (g_get_user_data_dir (), "inlay", "stock-library.json", NULL);
}

static gboolean
fail_with_errno (const char *path, GError **error)
{
  int number = errno;
  g_autofree char *name = g_filename_display_name (path);

  g_set_error (error, G_IO_ERROR, g_io_error_from_errno (number),
               _ ("Cannot use the stock library %s: %s"), name, g_strerror (number));
  return FALSE;
}

/* Locks a file beside the library, since each save replaces the library's own. Closing the result
 * unlocks it. */
static int
lock (const char *path, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *lock_path = g_strconcat (path, ".lock", NULL);
  gint64 deadline = g_get_monotonic_time () + MAX_LOCK_WAIT;
  int descriptor = g_mkdir_with_parents (folder, 0700) == 0
                       ? open (lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600)
                       : -1;

  while (descriptor >= 0)
    {
      if (flock (descriptor, LOCK_EX | LOCK_NB) == 0)
        return descriptor;
      if (errno != EWOULDBLOCK || g_get_monotonic_time () > deadline)
        break;
      g_usleep (LOCK_RETRY);
    }
  fail_with_errno (path, error);
  if (descriptor >= 0)
    close (descriptor);
  return -1;
}

static gboolean
read_cut_id (InlayJsonReader *reader, const char *value, guint index, gpointer cut_ids)
{
  char *id = inlay_json_read_text (value);

  if (id == NULL)
    return inlay_fail (reader->error, INLAY_ERROR_INPUT, _ ("“%s” must be a list of texts"), "cut");
  g_ptr_array_add (cut_ids, id);
  return TRUE;
}

static gboolean
read_rows (InlayJsonReader *reader, const char *value, guint index, gpointer job)
{
  g_auto (InlayJsonObject) object = { 0 };

  return inlay_json_open (reader, value, &object)
         && inlay_json_take_list (&object, "stock", INLAY_MAX_STOCK_ROWS, inlay_json_read_stock,
                                  job);
}

static gboolean
read_receipt (InlayJsonReader *reader, const char *value, guint index, gpointer receipts)
{
  InlayJsonReader in_receipt = { reader->parser, RECEIPT_UNIT, reader->error, reader->version };
  InlayReceipt *receipt = inlay_receipt_new_empty ("");
  g_auto (InlayJsonObject) object = { 0 };

  g_ptr_array_add (receipts, receipt);
  return inlay_json_open (&in_receipt, value, &object)
         && inlay_json_take_fields (&object, receipt_fields, receipt)
         && inlay_json_take_object (&object, "taken", read_rows, receipt->taken)
         && inlay_json_take_object (&object, "added", read_rows, receipt->added);
}

static void
put_rows (InlayJsonWriter *writer, const char *name, const InlayJob *job)
{
  inlay_json_begin_object (writer, name, INLAY_JSON_TALL);
  inlay_json_put_stock (writer, job);
  inlay_json_end_object (writer, NULL);
}

static void
put_receipts (InlayJsonWriter *writer, const GPtrArray *receipts)
{
  InlayUnit unit = writer->unit;

  writer->unit = RECEIPT_UNIT;
  inlay_json_begin_array (writer, "receipts", INLAY_JSON_TALL);
  for (guint i = 0; i < receipts->len; i++)
    {
      const InlayReceipt *receipt = receipts->pdata[i];

      inlay_json_begin_object (writer, NULL, INLAY_JSON_TALL);
      inlay_json_put_fields (writer, receipt_fields, receipt, NULL);
      put_rows (writer, "taken", receipt->taken);
      put_rows (writer, "added", receipt->added);
      inlay_json_end_object (writer, NULL);
    }
  inlay_json_end_array (writer);
  writer->unit = unit;
}

static gboolean
is_newer (InlayJsonReader *reader, const char *value)
{
  static const InlayJsonField version_field[] = { { "version", 0, INLAY_JSON_FIELD_COUNT },
                                                  { NULL } };
  InlayJsonReader quiet = { reader->parser, reader->unit, NULL };
  g_auto (InlayJsonObject) top = { 0 };
  guint version = 0;

  return inlay_json_open (&quiet, value, &top)
         && inlay_json_take_fields (&top, version_field, &version)
         && version > INLAY_MAX_JOB_VERSION;
}

static gboolean
parse (GBytes *bytes, InlayLibrary *library, gboolean *newer, GError **error)
{
  g_autofree char *text = inlay_text_decode (bytes, NULL, NULL, error);
  const char *value = text != NULL ? inlay_json_check (text, error) : NULL;
  g_autoptr (JsonParser) parser = json_parser_new ();
  InlayJsonReader reader = { parser, INLAY_UNIT_MM, error };
  g_auto (InlayJsonObject) top = { 0 };

  *newer = value != NULL && is_newer (&reader, value);
  if (value == NULL || !inlay_json_open (&reader, value, &top)
      || !inlay_json_take_format (&top, LIBRARY_FORMAT, INLAY_MAX_JOB_VERSION)
      || !inlay_json_take_fields (&top, shelf_fields, library->inventory))
    return FALSE;
  reader.unit = library->inventory->unit;
  if (!inlay_json_take_list (&top, "stock", INLAY_MAX_STOCK_ROWS, inlay_json_read_stock,
                             library->inventory)
      || !inlay_json_take_list (&top, "cut", MAX_CUT_IDS, read_cut_id, library->cut_ids)
      || !inlay_json_take_list (&top, "receipts", INLAY_MAX_RECEIPTS, read_receipt,
                                library->receipts))
    return FALSE;
  library->extra = inlay_json_take_unknown_fields (&top);
  return TRUE;
}

/* The receipts count too, or an earlier release could put a bar back as a sheet. */
static guint
format_version (const InlayLibrary *library)
{
  guint version = inlay_job_format_version (library->inventory);

  for (guint i = 0; i < library->receipts->len; i++)
    {
      const InlayReceipt *receipt = library->receipts->pdata[i];

      version = MAX (version, inlay_job_format_version (receipt->taken));
      version = MAX (version, inlay_job_format_version (receipt->added));
    }
  return version;
}

static gboolean
save (const char *path, const InlayLibrary *library, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  const GPtrArray *cut_ids = library->cut_ids;

  if (library->inventory->stock->len > INLAY_MAX_STOCK_ROWS)
    return inlay_fail (
        error, INLAY_ERROR_LIMIT,
        _ ("The stock library would be over the limit of %d rows. Remove the offcuts "
           "that you no longer have"),
        INLAY_MAX_STOCK_ROWS);

  InlayJsonWriter writer = inlay_json_writer (library->inventory->unit);

  inlay_json_begin_format_version (&writer, NULL, LIBRARY_FORMAT, format_version (library));
  inlay_json_put_fields (&writer, shelf_fields, library->inventory, NULL);
  inlay_json_put_stock (&writer, library->inventory);
  inlay_json_begin_array (&writer, "cut", INLAY_JSON_TALL);
  for (guint i = cut_ids->len - MIN (cut_ids->len, MAX_CUT_IDS); i < cut_ids->len; i++)
    inlay_json_put_text (&writer, NULL, cut_ids->pdata[i]);
  inlay_json_end_array (&writer);
  if (library->receipts->len > 0)
    put_receipts (&writer, library->receipts);
  inlay_json_end_object (&writer, library->extra);

  g_autoptr (GBytes) bytes = inlay_json_finish (&writer);

  return inlay_write_atomically (file, bytes, error);
}

static gboolean
set_aside (const char *path, const GError *damage, char **notice, GError **error)
{
  g_autofree char *aside = NULL;

  for (guint number = 1; aside == NULL || g_file_test (aside, G_FILE_TEST_EXISTS); number++)
    {
      g_free (aside);
      aside = g_strdup_printf ("%s.damaged-%u", path, number);
    }
  if (g_rename (path, aside) != 0)
    return fail_with_errno (path, error);

  g_autofree char *name = g_filename_display_name (aside);

  *notice = g_strdup_printf (_ ("The stock library could not be read, so a new one is started. The "
                                "old file is kept as %s.\n\n%s"),
                             name, damage->message);
  return TRUE;
}

static gboolean
has_rows_without_id (const InlayJob *shelf)
{
  for (guint row = 0; row < shelf->stock->len; row++)
    if (inlay_stock_find_id (shelf, inlay_job_stock (shelf, row)->library_id) != row)
      return TRUE;
  return FALSE;
}

static InlayLibrary *
load_locked (const char *path, char **notice, GError **error)
{
  g_autoptr (InlayLibrary) library = inlay_library_new (inlay_locale_unit ());
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) damage = NULL;
  gboolean newer = FALSE;

  if (g_access (path, F_OK) != 0 && errno == ENOENT)
    return g_steal_pointer (&library);

  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_MAX_JOB_MEGABYTES, error);

  if (bytes == NULL)
    return NULL;
  if (!parse (bytes, library, &newer, &damage))
    {
      if (!newer)
        return set_aside (path, damage, notice, error) ? inlay_library_new (inlay_locale_unit ())
                                                       : NULL;
      g_propagate_error (error, g_steal_pointer (&damage));
      inlay_fail_in_file (error, file);
      return NULL;
    }

  /* Rows added in a text editor need ids that last. */
  if (has_rows_without_id (library->inventory))
    {
      inlay_library_assign_ids (library);
      if (!save (path, library, error))
        return NULL;
    }
  return g_steal_pointer (&library);
}

InlayLibrary *
inlay_library_load (const char *path, char **notice, GError **error)
{
  int descriptor = lock (path, error);

  if (descriptor < 0)
    return NULL;

  InlayLibrary *library = load_locked (path, notice, error);

  close (descriptor);
  return library;
}

InlayLibrary *
inlay_library_peek (const char *path)
{
  g_autoptr (InlayLibrary) library = inlay_library_new (INLAY_UNIT_MM);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = inlay_read_file (file, INLAY_MAX_JOB_MEGABYTES, NULL);
  g_autoptr (GError) damage = NULL;
  gboolean newer;

  if (bytes == NULL || !parse (bytes, library, &newer, &damage))
    return NULL;
  return g_steal_pointer (&library);
}

gboolean
inlay_library_update (const char *path, InlayLibraryChange change, gconstpointer data,
                      char **notice, GError **error)
{
  int descriptor = lock (path, error);

  if (descriptor < 0)
    return FALSE;

  g_autoptr (InlayLibrary) library = load_locked (path, notice, error);
  gboolean saved = library != NULL && change (library, data, error) && save (path, library, error);

  close (descriptor);
  return saved;
}
