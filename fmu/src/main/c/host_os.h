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
#if defined __x86_64__
typedef unsigned FloatMode;
static inline FloatMode get_float_mode(void) { return __builtin_ia32_stmxcsr(); }
static inline void set_float_mode(FloatMode mode) { __builtin_ia32_ldmxcsr(mode); }
static inline void set_java_float_mode(void) { set_float_mode(0x1F80); }
#elif defined __aarch64__
typedef unsigned long long FloatMode;
static inline FloatMode get_float_mode(void) {
  FloatMode mode;
  __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
  return mode;
}
static inline void set_float_mode(FloatMode mode) {
  __asm__ volatile("msr fpcr, %0" : : "r"(mode) : "memory");
}
static inline void set_java_float_mode(void) { set_float_mode(0); }
#else
#include <fenv.h>
typedef fenv_t FloatMode;
static inline FloatMode get_float_mode(void) {
  FloatMode mode;
  fegetenv(&mode);
  return mode;
}
static inline void set_float_mode(FloatMode mode) { fesetenv(&mode); }
static inline void set_java_float_mode(void) { fesetenv(FE_DFL_ENV); }
#endif

#endif
