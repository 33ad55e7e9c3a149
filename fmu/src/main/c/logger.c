#include "logger.h"

#include <stdio.h>
#include <string.h>

#define LONGEST_MESSAGE 1024

static const char *const CATEGORIES[] = {
    [STATUS_OK] = "logAll",
    [STATUS_WARNING] = "logStatusWarning",
    [STATUS_DISCARD] = "logStatusDiscard",
    [STATUS_ERROR] = "logStatusError",
    [STATUS_FATAL] = "logStatusFatal",
};

/*
 * FMI 2 takes a printf format in which # marks a variable. The message is itself the format, with
 * both signs doubled, because some importers print the format without expanding it.
 */
static void log_to_fmi2(const Logger *logger, Status status, const char *message) {
  char format[2 * LONGEST_MESSAGE];
  char *to = format;
  for (; *message; message++) {
    if (*message == '%' || *message == '#') *to++ = *message;
    *to++ = *message;
  }
  *to = 0;
  logger->fmi2(logger->environment, logger->instance, status, CATEGORIES[status], format);
}

void log_arguments(const Logger *logger, Status status, const char *format, va_list arguments) {
  if (logger->muted[status] && (logger->fmi3 || status < STATUS_ERROR)) return;
  char message[LONGEST_MESSAGE];
  size_t start = (size_t)snprintf(message, sizeof message, "%s: ", logger->function);
  if (vsnprintf(message + start, sizeof message - start, format, arguments) >=
      (int)(sizeof message - start)) {
    size_t end = sizeof message - sizeof "...";
    while ((message[end] & 0xC0) == 0x80 && end > start) end--; /* whole UTF-8 characters only */
    strcpy(message + end, "...");
  }
  if (logger->fmi2) log_to_fmi2(logger, status, message);
  if (logger->fmi3) logger->fmi3(logger->environment, status, CATEGORIES[status], message);
}

void log_message(const Logger *logger, Status status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  log_arguments(logger, status, format, arguments);
  va_end(arguments);
}

Status log_configure(Logger *logger, bool on, size_t count, const char *const categories[]) {
  Status result = STATUS_OK;
  logger->debugging = on;
  if (count == 0 && (on || logger->fmi3)) memset(logger->muted, !on, sizeof logger->muted);
  for (size_t i = 0; categories && i < count; i++) {
    const char *name = categories[i] ? categories[i] : "";
    bool all = strcmp(name, CATEGORIES[STATUS_OK]) == 0;
    bool known = all;
    for (Status status = STATUS_WARNING; status <= STATUS_FATAL; status++) {
      if (all || strcmp(name, CATEGORIES[status]) == 0) {
        logger->muted[status] = !on;
        known = true;
      }
    }
    if (!known) {
      result = STATUS_WARNING;
      log_message(logger, result, "there is no log category '%s'", name);
    }
  }
  return result;
}
