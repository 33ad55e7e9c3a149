/*
 * The functions of FMI 3.0, for co-simulation and Model Exchange. Those that only refuse declare
 * no more parameters than they read, which every 64-bit calling convention allows.
 */
#include "instance.h"
#include "snapshot.h"

#define FUNCTION(name, ...) FMI_EXPORT Status fmi3##name(Instance *c, ##__VA_ARGS__)
#define LOGGER logger_of(__func__, log, environment, logging)

/* Unlike FMI 2, this version forbids any message while logging is off. */
static Logger logger_of(const char *function, Fmi3Logger *log, void *environment, bool logging) {
  Logger logger = {.fmi3 = log, .environment = environment, .function = function};
  log_configure(&logger, logging, 0, NULL);
  logger.debugging = false; /* here it is needed for any message, and asks for no more */
  return logger;
}

static void clear(bool *flag) {
  if (flag) *flag = false;
}

/* No variable is an array, so there is one value for each reference. */
static bool are_scalars(Instance *self, size_t reference_count, size_t value_count) {
  if (reference_count == value_count) return true;
  instance_fail(self, "expected %zu values, found %zu", reference_count, value_count);
  return false;
}

FMI_EXPORT const char *fmi3GetVersion(void) { return "3.0"; }

FMI_EXPORT Instance *fmi3InstantiateModelExchange(const char *name, const char *token,
                                                  const char *resources, bool visible, bool logging,
                                                  void *environment, Fmi3Logger *log) {
  return instance_create(LOGGER, MODEL_EXCHANGE, name, token, resources);
}

FMI_EXPORT Instance *fmi3InstantiateCoSimulation(const char *name, const char *token,
                                                 const char *resources, bool visible, bool logging,
                                                 bool event_mode, bool early_return,
                                                 const Reference intermediates[], size_t count,
                                                 void *environment, Fmi3Logger *log,
                                                 void (*intermediate_update)(void)) {
  if (event_mode) {
    Logger logger = LOGGER;
    log_message(&logger, STATUS_ERROR, "this FMU has no event mode in co-simulation");
    return NULL;
  }
  return instance_create(LOGGER, CO_SIMULATION, name, token, resources);
}

FMI_EXPORT Instance *fmi3InstantiateScheduledExecution(const char *name, const char *token,
                                                       const char *resources, bool visible,
                                                       bool logging, void *environment,
                                                       Fmi3Logger *log) {
  Logger logger = LOGGER;
  log_message(&logger, STATUS_ERROR, "this FMU offers co-simulation and Model Exchange only");
  return NULL;
}

FMI_EXPORT void fmi3FreeInstance(Instance *c) { instance_free(c); }

FUNCTION(SetDebugLogging, bool on, size_t count, const char *const categories[]) {
  return instance_set_logging(NAMED(c), on, count, categories);
}

FUNCTION(EnterInitializationMode, bool has_tolerance, double tolerance, double start, bool has_stop,
         double stop) {
  Status status = instance_set_experiment(NAMED(c), start, has_stop, stop);
  return status == STATUS_OK ? instance_change_mode(c, INSTANTIATED, INITIALIZING) : status;
}

FUNCTION(ExitInitializationMode) { return instance_exit_initialization(NAMED(c)); }

FUNCTION(Terminate) { return instance_change_mode(NAMED(c), RUNNING_MODES, TERMINATED); }

FUNCTION(Reset) { return instance_reset(NAMED(c)); }

FUNCTION(GetFloat64, const Reference references[], size_t count, double values[], size_t size) {
  if (!are_scalars(NAMED(c), count, size)) return STATUS_ERROR;
  return instance_get(c, references, count, values);
}

FUNCTION(SetFloat64, const Reference references[], size_t count, const double values[],
         size_t size) {
  if (!are_scalars(NAMED(c), count, size)) return STATUS_ERROR;
  return instance_set(c, references, count, values);
}

#define ABSENT(name, things)                                   \
  FUNCTION(name, const Reference references[], size_t count) { \
    return instance_expect_none(NAMED(c), count, things);      \
  }
#define ABSENT_TYPE(type) ABSENT(Get##type, #type " variables") ABSENT(Set##type, #type " variables")
ABSENT_TYPE(Float32)
ABSENT_TYPE(Int8)
ABSENT_TYPE(UInt8)
ABSENT_TYPE(Int16)
ABSENT_TYPE(UInt16)
ABSENT_TYPE(Int32)
ABSENT_TYPE(UInt32)
ABSENT_TYPE(Int64)
ABSENT_TYPE(UInt64)
ABSENT_TYPE(Boolean)
ABSENT_TYPE(String)
ABSENT_TYPE(Binary)
ABSENT_TYPE(Clock)
ABSENT(GetIntervalDecimal, "clocks")
ABSENT(GetIntervalFraction, "clocks")
ABSENT(GetShiftDecimal, "clocks")
ABSENT(GetShiftFraction, "clocks")
ABSENT(SetIntervalDecimal, "clocks")
ABSENT(SetIntervalFraction, "clocks")
ABSENT(SetShiftDecimal, "clocks")
ABSENT(SetShiftFraction, "clocks")
ABSENT(GetOutputDerivatives, "output derivatives")

#define UNSUPPORTED(name) \
  FUNCTION(name) { return instance_unsupported(NAMED(c)); }
UNSUPPORTED(GetNumberOfVariableDependencies)
UNSUPPORTED(GetVariableDependencies)
UNSUPPORTED(GetAdjointDerivative)
UNSUPPORTED(EnterConfigurationMode)
UNSUPPORTED(ExitConfigurationMode)
UNSUPPORTED(EvaluateDiscreteStates)
UNSUPPORTED(EnterStepMode)
UNSUPPORTED(ActivateModelPartition)

FUNCTION(GetFMUState, Snapshot **state) { return snapshot_take(NAMED(c), state); }

FUNCTION(SetFMUState, Snapshot *state) { return snapshot_restore(NAMED(c), state); }

FUNCTION(FreeFMUState, Snapshot **state) { return snapshot_free(NAMED(c), state); }

FUNCTION(SerializedFMUStateSize, Snapshot *state, size_t *size) {
  return snapshot_size(NAMED(c), state, size);
}

FUNCTION(SerializeFMUState, Snapshot *state, uint8_t bytes[], size_t size) {
  return snapshot_serialize(NAMED(c), state, bytes, size);
}

FUNCTION(DeserializeFMUState, const uint8_t bytes[], size_t size, Snapshot **state) {
  return snapshot_deserialize(NAMED(c), bytes, size, state);
}

FUNCTION(GetDirectionalDerivative, const Reference unknowns[], size_t unknown_count,
         const Reference knowns[], size_t known_count, const double seeds[], size_t seed_count,
         double results[], size_t result_count) {
  if (!are_scalars(NAMED(c), known_count, seed_count) ||
      !are_scalars(c, unknown_count, result_count)) {
    return STATUS_ERROR;
  }
  return instance_differentiate(c, unknowns, unknown_count, knowns, known_count, seeds, results);
}

/* Model Exchange. The model has no events of its own. */

FUNCTION(EnterEventMode) { return instance_enter_event_mode(NAMED(c)); }

FUNCTION(UpdateDiscreteStates, bool *needs_iteration, bool *terminate, bool *nominals_changed,
         bool *states_changed, bool *has_next_time, double *next_time) {
  clear(needs_iteration);
  clear(terminate);
  clear(nominals_changed);
  clear(has_next_time);
  if (next_time) *next_time = 0;
  bool unwanted;
  return instance_complete_event(NAMED(c), states_changed ? states_changed : &unwanted);
}

FUNCTION(EnterContinuousTimeMode) { return instance_change_mode(NAMED(c), AT_EVENT, INTEGRATING); }

FUNCTION(CompletedIntegratorStep, bool no_rollback, bool *event, bool *terminate) {
  clear(event);
  clear(terminate);
  return instance_complete_step(NAMED(c));
}

FUNCTION(SetTime, double time) { return instance_set_time(NAMED(c), time); }

FUNCTION(SetContinuousStates, const double states[], size_t count) {
  return instance_set_states(NAMED(c), states, count);
}

FUNCTION(GetContinuousStates, double states[], size_t count) {
  return instance_get_vector(NAMED(c), ENGINE_GET_STATES, states, count);
}

FUNCTION(GetContinuousStateDerivatives, double derivatives[], size_t count) {
  return instance_get_vector(NAMED(c), ENGINE_GET_DERIVATIVES, derivatives, count);
}

FUNCTION(GetNominalsOfContinuousStates, double nominals[], size_t count) {
  return instance_get_vector(NAMED(c), ENGINE_GET_NOMINALS, nominals, count);
}

FUNCTION(GetEventIndicators, double indicators[], size_t count) {
  return instance_expect_none(NAMED(c), count, "event indicators");
}

static Status give_count(Instance *self, size_t *place, size_t count) {
  if (!self || !place) return instance_fail(self, "expected a place for the count, found null");
  *place = count;
  return STATUS_OK;
}

FUNCTION(GetNumberOfEventIndicators, size_t *count) { return give_count(NAMED(c), count, 0); }

FUNCTION(GetNumberOfContinuousStates, size_t *count) {
  return give_count(NAMED(c), count, c ? c->state_count : 0);
}

/* Co-simulation. A step never returns early. */

FUNCTION(DoStep, double from, double seconds, bool no_rollback, bool *event, bool *terminate,
         bool *early_return, double *reached) {
  Status status = instance_do_step(NAMED(c), from, seconds);
  clear(event);
  clear(terminate);
  clear(early_return);
  if (c && reached) *reached = c->time;
  return status;
}
