/* GLib locks with futexes and counts references where ThreadSanitizer cannot see. The linker puts
 * these in between, to tell it what each call guarantees and no more. */

#include <glib.h>
#include <sanitizer/tsan_interface.h>

#define DECLARE_WRAPPED(name) extern __typeof__ (name) __real_##name, __wrap_##name

DECLARE_WRAPPED (g_mutex_lock);
DECLARE_WRAPPED (g_mutex_unlock);
DECLARE_WRAPPED (g_cond_wait);
DECLARE_WRAPPED (g_cond_wait_until);
DECLARE_WRAPPED (g_once_init_enter);
DECLARE_WRAPPED (g_once_init_leave);
DECLARE_WRAPPED (g_atomic_rc_box_release_full);
DECLARE_WRAPPED (g_atomic_rc_box_release);
DECLARE_WRAPPED (g_ptr_array_unref);

/* In the sanitizer's library, but not in its header. */
void AnnotateIgnoreWritesBegin (const char *file, int line);
void AnnotateIgnoreWritesEnd (const char *file, int line);

void
__wrap_g_mutex_lock (GMutex *mutex)
{
  __real_g_mutex_lock (mutex);
  __tsan_acquire (mutex);
}

void
__wrap_g_mutex_unlock (GMutex *mutex)
{
  __tsan_release (mutex);
  __real_g_mutex_unlock (mutex);
}

void
__wrap_g_cond_wait (GCond *cond, GMutex *mutex)
{
  __tsan_release (mutex);
  __real_g_cond_wait (cond, mutex);
  __tsan_acquire (mutex);
}

gboolean
__wrap_g_cond_wait_until (GCond *cond, GMutex *mutex, gint64 end_time)
{
  gboolean signalled;

  __tsan_release (mutex);
  signalled = __real_g_cond_wait_until (cond, mutex, end_time);
  __tsan_acquire (mutex);
  return signalled;
}

gboolean
__wrap_g_once_init_enter (volatile void *location)
{
  gboolean first = __real_g_once_init_enter (location);

  __tsan_acquire ((void *) location);
  return first;
}

void
__wrap_g_once_init_leave (volatile void *location, gsize result)
{
  __tsan_release ((void *) location);
  __real_g_once_init_leave (location, result);
}

static _Thread_local GDestroyNotify pending_clear;

static void
clear_after_other_holders (gpointer block)
{
  __tsan_acquire (block);
  if (pending_clear != NULL)
    pending_clear (block);
}

void
__wrap_g_atomic_rc_box_release_full (gpointer block, GDestroyNotify clear)
{
  pending_clear = clear;
  __tsan_release (block);
  __real_g_atomic_rc_box_release_full (block, clear_after_other_holders);
}

void
__wrap_g_atomic_rc_box_release (gpointer block)
{
  __wrap_g_atomic_rc_box_release_full (block, NULL);
}

/* Nothing tells the last holder from the others, so what it frees goes unchecked. */
void
__wrap_g_ptr_array_unref (GPtrArray *array)
{
  AnnotateIgnoreWritesBegin (__FILE__, __LINE__);
  __real_g_ptr_array_unref (array);
  AnnotateIgnoreWritesEnd (__FILE__, __LINE__);
}
