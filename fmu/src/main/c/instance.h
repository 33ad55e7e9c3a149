/* An FMU instance: all that FMI 2 and 3 have in common. Every function takes a NULL instance. */
#ifndef NTWIN_INSTANCE_H
#define NTWIN_INSTANCE_H

#include "engine.h"
#include "fmi.h"
#include "logger.h"

/* The states of the standards' state machines, as bits so that a function can allow several. */
typedef enum {
  INSTANTIATED = 1,
  INITIALIZING = 2,
  STEPPING = 4,
  AT_EVENT = 8,
  INTEGRATING = 16,
  TERMINATED = 32,
  FAILED = 64,
  RUNNING_MODES = STEPPING | AT_EVENT | INTEGRATING,
  READABLE_MODES = INITIALIZING | RUNNING_MODES | TERMINATED | FAILED,
  ALL_MODES = INSTANTIATED | READABLE_MODES
} Mode;

#define TOKEN_SIZE 40

typedef struct {
  Logger logger;
  Interface kind;
  Mode mode;
  int32_t session;
  size_t state_count;
  char token[TOKEN_SIZE];
  double time;
  double stop_time;
  double drift;    /* how far the rounding of a 32-bit clock has run ahead of the steps */
  bool discarding; /* since the integrator's last step, a discard has been logged */
  bool jumped;     /* a value has been set at the present event */
  char name[];
} Instance;

/* The instance, told which FMI function its messages come from. */
#define NAMED(instance) instance_named(instance, __func__)
Instance *instance_named(Instance *self, const char *function);

Instance *instance_create(Logger logger, Interface kind, const char *name, const char *token,
                          const char *resources);
void instance_free(Instance *self);
Status instance_reset(Instance *self);
Status instance_set_logging(Instance *self, bool on, size_t count, const char *const categories[]);

Status instance_set_experiment(Instance *self, double start, bool has_stop, double stop);
Status instance_change_mode(Instance *self, Mode from, Mode to);
Status instance_exit_initialization(Instance *self);
Status instance_do_step(Instance *self, double from, double seconds);

Status instance_get(Instance *self, const Reference references[], size_t count, double values[]);
Status instance_set(Instance *self, const Reference references[], size_t count,
                    const double values[]);
Status instance_differentiate(Instance *self, const Reference unknowns[], size_t unknown_count,
                              const Reference knowns[], size_t known_count, const double seeds[],
                              double results[]);

Status instance_enter_event_mode(Instance *self);
Status instance_set_time(Instance *self, double time);
Status instance_set_states(Instance *self, const double states[], size_t count);
/* The operation is ENGINE_GET_STATES, ENGINE_GET_DERIVATIVES or ENGINE_GET_NOMINALS. */
Status instance_get_vector(Instance *self, EngineOperation operation, double values[], size_t count);
Status instance_complete_step(Instance *self);
/*
 * A jump of an input breaks the integrator's history. Some importers restart theirs only when told
 * that the states have changed, so the caller reports that if *restart is true.
 */
Status instance_complete_event(Instance *self, bool *restart);

/* For the kinds of variable that the model does not have: only an empty request is valid. */
Status instance_expect_none(Instance *self, size_t count, const char *things);
/* For the functions of capabilities that the description does not declare. */
Status instance_unsupported(Instance *self);

/* Logs the reason and leaves the instance FAILED, until it is reset or restored. */
Status instance_fail(Instance *self, const char *format, ...) PRINTF_LIKE(2, 3);
/* Whether the instance is in one of these modes. If not, it fails. */
bool instance_allows(Instance *self, Mode modes);
/* Asks the engine, and fails with its reason. The reply may be NULL. */
Status instance_ask(Instance *self, EngineRequest request, EngineReply *reply);

#endif
