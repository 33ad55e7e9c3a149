/* Messages to the importer, in the form that its version of FMI takes. */
#ifndef NTWIN_LOGGER_H
#define NTWIN_LOGGER_H

#include <stdarg.h>

#include "fmi.h"

#ifdef __clang__
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#else
#define PRINTF_LIKE(text, first) __attribute__((format(gnu_printf, text, first)))
#endif

typedef struct {
  Fmi2Logger *fmi2; /* at most one of these two is set */
  Fmi3Logger *fmi3;
  void *environment;
  const char *instance;
  const char *function; /* the FMI function that is running */
  bool debugging;
  bool muted[STATUS_FATAL + 1];
} Logger;

/* Logs "function: message" under the category of the status. */
void log_message(const Logger *logger, Status status, const char *format, ...)
    PRINTF_LIKE(3, 4);
void log_arguments(const Logger *logger, Status status, const char *format, va_list arguments);

/*
 * Turns categories on or off; none named means all. In FMI 2 the call is about debug messages, so
 * there it silences a warning only by name, and an error never.
 */
Status log_configure(Logger *logger, bool on, size_t count, const char *const categories[]);

#endif
