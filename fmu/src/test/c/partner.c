/*
 * A partner's FMU, as small as co-simulation allows: y = gain u + bias, and the integral of u.
 * References: 0 u, 1 gain, 2 bias, 3 y, 4 integral; the Boolean 0 tells whether u is positive,
 * and the Boolean 1 flips that answer. The Integer 1 repeats the Integer 0.
 * As a strict FMU does, it refuses an input before initialization, and a reading between a
 * setting and the next step. The Integer 2 chooses a mischief, for the step that starts at 4 s.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef void Logger(void *, const char *, int, const char *, const char *, ...);
enum { PRINT = 1, EXIT, ABORT, CRASH, END, END_EARLY, GIVE_UP, REFUSE_ZERO, ABORT_AT_CLOSE };
typedef struct {
  double real[5];
  Logger *log;
  int flip, count, mischief, ended;
  double reached;
  enum { INSTANTIATED, INITIALIZING, STEPPED, CHANGED } mode;
} Partner;

void *fmi2Instantiate(const char *name, int kind, const char *guid, const char *resources,
                      Logger **callbacks) {
  Partner *p = calloc(1, sizeof *p);
  *p = (Partner){{0, 1}, callbacks[0]};
  return p;
}

int fmi2SetReal(Partner *p, const unsigned *references, size_t count, const double *values) {
  if (p->mode == INSTANTIATED && *references == 0) return 3;
  if (p->mischief == REFUSE_ZERO && *references == 0 && *values == 0) return 3;
  if (p->mode == STEPPED) p->mode = CHANGED;
  while (count--) p->real[references[count]] = values[count];
  return 0;
}

int fmi2GetReal(Partner *p, const unsigned *references, size_t count, double *values) {
  if (p->mode == CHANGED) return 3;
  p->real[3] = p->real[1] * p->real[0] + p->real[2];
  while (count--) values[count] = p->real[references[count]];
  return 0;
}

int fmi2GetBoolean(Partner *p, const unsigned *references, size_t count, int *values) {
  *values = (p->real[0] > 0) != (p->flip != 0);
  return 0;
}

#define COPY(name, to, from)                                                         \
  int fmi2##name(Partner *p, const unsigned *references, size_t count, int *values) { \
    to = from;                                                                       \
    return 0;                                                                        \
  }
COPY(SetBoolean, p->flip, *values)
COPY(SetInteger, *(*references == 2 ? &p->mischief : &p->count), *values)
COPY(GetInteger, *values, p->count)

int fmi2DoStep(Partner *p, double from, double seconds) {
  p->mode = STEPPED;
  p->real[4] += seconds * p->real[0];
  if (from == 4) {
    if (p->mischief == PRINT) printf("7,7\nno end of line"), fflush(stdout);
    if (p->mischief == EXIT) exit(0);
    if (p->mischief == ABORT) abort();
    if (p->mischief == CRASH) *(volatile int *)NULL = 0;
    p->ended = p->mischief == END || p->mischief == END_EARLY;
    p->reached = from + (p->mischief == END ? seconds : seconds / 2);
    if (p->ended || p->mischief == GIVE_UP) return 2;
  }
  if (p->real[0] < 1e6) return 0;
  p->log(NULL, "partner", 3, "error", "%s", "100% too hot");
  return 3;
}

int fmi2GetFMUstate(Partner *p, Partner **state) {
  *state = memcpy(*state ? *state : malloc(sizeof *p), p, sizeof *p);
  return 0;
}

int fmi2SetFMUstate(Partner *p, Partner *state) {
  *p = *state;
  return 0;
}

int fmi2FreeFMUstate(Partner *p, Partner **state) {
  free(*state);
  return 0;
}

void fmi2FreeInstance(Partner *p) {
  if (p->mischief == ABORT_AT_CLOSE) abort();
  free(p);
}

int fmi2GetBooleanStatus(Partner *p, int kind, int *value) {
  *value = p->ended;
  return kind == 3 ? 0 : 2;
}

int fmi2GetRealStatus(Partner *p, int kind, double *value) {
  *value = p->reached;
  return kind == 2 ? 0 : 2;
}

#define ENTER(name, next)      \
  int fmi2##name(Partner *p) { \
    p->mode = next;            \
    return 0;                  \
  }
ENTER(EnterInitializationMode, INITIALIZING) ENTER(ExitInitializationMode, STEPPED)

#define ANSWER(name, status) \
  int fmi2##name(void) { return status; }
ANSWER(SetupExperiment, 0)
ANSWER(Terminate, 0) ANSWER(Reset, 3) ANSWER(SetDebugLogging, 3) ANSWER(CancelStep, 3)
ANSWER(GetString, 3) ANSWER(SetString, 3)
ANSWER(SerializedFMUstateSize, 3) ANSWER(SerializeFMUstate, 3)
ANSWER(DeSerializeFMUstate, 3) ANSWER(GetDirectionalDerivative, 3) ANSWER(GetStatus, 3)
ANSWER(SetRealInputDerivatives, 3) ANSWER(GetRealOutputDerivatives, 3)
ANSWER(GetIntegerStatus, 3) ANSWER(GetStringStatus, 3)
