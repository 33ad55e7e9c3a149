/* The little that differs between the systems: a lock, and the floating-point mode. */
#ifndef NTWIN_HOST_OS_H
#define NTWIN_HOST_OS_H

#include <stdbool.h>

#ifdef _WIN32
#include <windows.h>
static SRWLOCK lock = SRWLOCK_INIT;
static inline void take_lock(void) { AcquireSRWLockExclusive(&lock); }
static inline bool try_lock(void) { return TryAcquireSRWLockExclusive(&lock); }
static inline void release_lock(void) { ReleaseSRWLockExclusive(&lock); }
#else
#include <pthread.h>
/* Before glibc 2.34, pthread_mutex_trylock is not in libc, so a flag stands in for it. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static volatile bool locked;
static inline void take_lock(void) {
  pthread_mutex_lock(&lock);
  locked = true;
}
static inline bool try_lock(void) {
  if (locked) return false;
  take_lock();
  return true;
}
static inline void release_lock(void) {
  locked = false;
  pthread_mutex_unlock(&lock);
}
#endif

/* Java rounds to nearest, keeps subnormals and never traps. Some hosts ask for otherwise. */
#ifdef __aarch64__
#define JAVA_FLOAT_MODE 0u
#define get_float_mode __builtin_aarch64_get_fpcr
#define set_float_mode __builtin_aarch64_set_fpcr
#else
#define JAVA_FLOAT_MODE 0x1F80u
#define get_float_mode __builtin_ia32_stmxcsr
#define set_float_mode __builtin_ia32_ldmxcsr
#endif

#endif
