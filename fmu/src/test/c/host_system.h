/* What host.c needs of Linux or Windows. */
#ifdef _WIN32
#include <float.h>
#include <windows.h>
#include <psapi.h>

typedef HMODULE Library;
typedef HANDLE Thread;
#define THREAD_RESULT DWORD WINAPI

static Library open_library(const char *path) { return LoadLibraryA(path); }
static void *find_symbol(Library library, const char *name) { return GetProcAddress(library, name); }
static int close_library(Library library) { return !FreeLibrary(library); }

static Thread start_thread(LPTHREAD_START_ROUTINE work, void *argument) {
  return CreateThread(NULL, 0, work, argument, 0, NULL);
}
static void join_thread(Thread thread) { WaitForSingleObject(thread, INFINITE); }

static void trap_float_errors(void) { _controlfp(0, _EM_INVALID | _EM_ZERODIVIDE | _EM_OVERFLOW); }
static uint64_t signal_settings(void) { return 0; }
static double milliseconds(void) { return (double)GetTickCount64(); }

static long resident_kilobytes(void) {
  PROCESS_MEMORY_COUNTERS counters;
  K32GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
  return (long)(counters.WorkingSetSize / 1024);
}
#else
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

typedef void *Library;
typedef pthread_t Thread;
#define THREAD_RESULT void *

static Library open_library(const char *path) { return dlopen(path, RTLD_NOW | RTLD_GLOBAL); }
static void *find_symbol(Library library, const char *name) { return dlsym(library, name); }
static int close_library(Library library) { return dlclose(library); }

static Thread start_thread(void *(*work)(void *), void *argument) {
  Thread thread;
  pthread_create(&thread, NULL, work, argument);
  return thread;
}
static void join_thread(Thread thread) { pthread_join(thread, NULL); }

static void trap_float_errors(void) { feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW); }

/* A digest of every handler and of the mask. */
static uint64_t signal_settings(void) {
  sigset_t blocked;
  sigprocmask(SIG_BLOCK, NULL, &blocked);
  uint64_t digest = 0;
  for (int number = 1; number <= SIGRTMAX; number++) {
    struct sigaction action = {0};
    sigaction(number, NULL, &action);
    digest = 31 * digest + (uintptr_t)action.sa_handler + (sigismember(&blocked, number) == 1);
  }
  return digest;
}

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

static long resident_kilobytes(void) {
  long size = 0, resident = 0;
  FILE *file = fopen("/proc/self/statm", "r");
  if (!file || fscanf(file, "%ld %ld", &size, &resident) != 2) abort();
  fclose(file);
  return resident * (sysconf(_SC_PAGESIZE) / 1024);
}
#endif
