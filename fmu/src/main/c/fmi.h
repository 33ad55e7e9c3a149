/* The types of FMI 2.0 and 3.0 that this library uses, laid out as the standards fix them. */
#ifndef NTWIN_FMI_H
#define NTWIN_FMI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef _WIN32
#define FMI_EXPORT __declspec(dllexport)
#else
#define FMI_EXPORT __attribute__((visibility("default")))
#endif

/* The same numbers in both versions. */
typedef enum { STATUS_OK, STATUS_WARNING, STATUS_DISCARD, STATUS_ERROR, STATUS_FATAL } Status;
typedef enum { MODEL_EXCHANGE, CO_SIMULATION } Interface;
typedef uint32_t Reference;

typedef int Fmi2Boolean;
typedef enum { FMI2_LAST_SUCCESSFUL_TIME = 2, FMI2_TERMINATED = 3 } Fmi2StatusKind;

typedef void Fmi2Logger(void *environment, const char *instance, Status status,
                        const char *category, const char *format, ...);

typedef struct {
  Fmi2Logger *logger;
  void *(*allocate)(size_t count, size_t size);
  void (*release)(void *memory);
  void (*step_finished)(void *environment, Status status);
  void *environment;
} Fmi2Callbacks;

typedef struct {
  Fmi2Boolean needs_iteration;
  Fmi2Boolean terminate;
  Fmi2Boolean nominals_changed;
  Fmi2Boolean states_changed;
  Fmi2Boolean has_next_time;
  double next_time;
} Fmi2EventInfo;

typedef void Fmi3Logger(void *environment, Status status, const char *category,
                        const char *message);

#endif
