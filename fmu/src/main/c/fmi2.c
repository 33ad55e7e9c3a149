/* The functions of FMI 2.0, for co-simulation and Model Exchange. */
#include "instance.h"
#include "snapshot.h"

#define FUNCTION(name, ...) FMI_EXPORT Status fmi2##name(Instance *c, ##__VA_ARGS__)

FMI_EXPORT const char *fmi2GetTypesPlatform(void) { return "default"; }

FMI_EXPORT const char *fmi2GetVersion(void) { return "2.0"; }

FMI_EXPORT Instance *fmi2Instantiate(const char *name, Interface kind, const char *guid,
                                     const char *resources, const Fmi2Callbacks *callbacks,
                                     Fmi2Boolean visible, Fmi2Boolean logging) {
  Logger logger = {.fmi2 = callbacks ? callbacks->logger : NULL,
                   .environment = callbacks ? callbacks->environment : NULL,
                   .instance = name ? name : "",
                   .function = __func__,
                   .debugging = logging};
  if (kind != MODEL_EXCHANGE && kind != CO_SIMULATION) {
    log_message(&logger, STATUS_ERROR, "expected an fmi2Type of 0 or 1, found %d", (int)kind);
    return NULL;
  }
  return instance_create(logger, kind, name, guid, resources);
}

FMI_EXPORT void fmi2FreeInstance(Instance *c) { instance_free(c); }

FUNCTION(SetDebugLogging, Fmi2Boolean on, size_t count, const char *const categories[]) {
  return instance_set_logging(NAMED(c), on, count, categories);
}

/* The case sets the tolerances, so that every importer gets the same numbers. */
FUNCTION(SetupExperiment, Fmi2Boolean has_tolerance, double tolerance, double start,
         Fmi2Boolean has_stop, double stop) {
  return instance_set_experiment(NAMED(c), start, has_stop, stop);
}

FUNCTION(EnterInitializationMode) {
  return instance_change_mode(NAMED(c), INSTANTIATED, INITIALIZING);
}

FUNCTION(ExitInitializationMode) { return instance_exit_initialization(NAMED(c)); }

FUNCTION(Terminate) { return instance_change_mode(NAMED(c), RUNNING_MODES, TERMINATED); }

FUNCTION(Reset) { return instance_reset(NAMED(c)); }

FUNCTION(GetReal, const Reference references[], size_t count, double values[]) {
  return instance_get(NAMED(c), references, count, values);
}

FUNCTION(SetReal, const Reference references[], size_t count, const double values[]) {
  return instance_set(NAMED(c), references, count, values);
}

#define ABSENT_TYPE(type)                                                              \
  FUNCTION(Get##type, const Reference references[], size_t count, void *values) {       \
    return instance_expect_none(NAMED(c), count, #type " variables");                  \
  }                                                                                    \
  FUNCTION(Set##type, const Reference references[], size_t count, const void *values) { \
    return instance_expect_none(NAMED(c), count, #type " variables");                  \
  }
ABSENT_TYPE(Integer)
ABSENT_TYPE(Boolean)
ABSENT_TYPE(String)

FUNCTION(GetFMUstate, Snapshot **state) { return snapshot_take(NAMED(c), state); }

FUNCTION(SetFMUstate, Snapshot *state) { return snapshot_restore(NAMED(c), state); }

FUNCTION(FreeFMUstate, Snapshot **state) { return snapshot_free(NAMED(c), state); }

FUNCTION(SerializedFMUstateSize, Snapshot *state, size_t *size) {
  return snapshot_size(NAMED(c), state, size);
}

FUNCTION(SerializeFMUstate, Snapshot *state, char bytes[], size_t size) {
  return snapshot_serialize(NAMED(c), state, bytes, size);
}

FUNCTION(DeSerializeFMUstate, const char bytes[], size_t size, Snapshot **state) {
  return snapshot_deserialize(NAMED(c), bytes, size, state);
}

FUNCTION(GetDirectionalDerivative, const Reference unknowns[], size_t unknown_count,
         const Reference knowns[], size_t known_count, const double seeds[], double results[]) {
  return instance_differentiate(NAMED(c), unknowns, unknown_count, knowns, known_count, seeds,
                                results);
}

/* Model Exchange. The model has no events of its own. */

FUNCTION(EnterEventMode) { return instance_enter_event_mode(NAMED(c)); }

FUNCTION(NewDiscreteStates, Fmi2EventInfo *info) {
  bool restart;
  Status status = instance_complete_event(NAMED(c), &restart);
  if (info) *info = (Fmi2EventInfo){.states_changed = restart};
  return status;
}

FUNCTION(EnterContinuousTimeMode) { return instance_change_mode(NAMED(c), AT_EVENT, INTEGRATING); }

FUNCTION(CompletedIntegratorStep, Fmi2Boolean no_rollback, Fmi2Boolean *event,
         Fmi2Boolean *terminate) {
  if (event) *event = false;
  if (terminate) *terminate = false;
  return instance_complete_step(NAMED(c));
}

FUNCTION(SetTime, double time) { return instance_set_time(NAMED(c), time); }

FUNCTION(SetContinuousStates, const double states[], size_t count) {
  return instance_set_states(NAMED(c), states, count);
}

FUNCTION(GetContinuousStates, double states[], size_t count) {
  return instance_get_vector(NAMED(c), ENGINE_GET_STATES, states, count);
}

FUNCTION(GetDerivatives, double derivatives[], size_t count) {
  return instance_get_vector(NAMED(c), ENGINE_GET_DERIVATIVES, derivatives, count);
}

FUNCTION(GetNominalsOfContinuousStates, double nominals[], size_t count) {
  return instance_get_vector(NAMED(c), ENGINE_GET_NOMINALS, nominals, count);
}

FUNCTION(GetEventIndicators, double indicators[], size_t count) {
  return instance_expect_none(NAMED(c), count, "event indicators");
}

/* Co-simulation. A step is never asynchronous. */

FUNCTION(DoStep, double from, double seconds, Fmi2Boolean no_rollback) {
  return instance_do_step(NAMED(c), from, seconds);
}

FUNCTION(CancelStep) { return instance_unsupported(NAMED(c)); }

FUNCTION(SetRealInputDerivatives, const Reference references[], size_t count, const int orders[],
         const double values[]) {
  return instance_expect_none(NAMED(c), count, "input derivatives");
}

FUNCTION(GetRealOutputDerivatives, const Reference references[], size_t count, const int orders[],
         double values[]) {
  return instance_expect_none(NAMED(c), count, "output derivatives");
}

static Status no_such_status(Instance *self, Fmi2StatusKind kind) {
  if (!self) return STATUS_ERROR;
  if (self->logger.debugging) {
    log_message(&self->logger, STATUS_DISCARD, "there is no status of kind %d", (int)kind);
  }
  return STATUS_DISCARD;
}

FUNCTION(GetRealStatus, Fmi2StatusKind kind, double *value) {
  if (!c || !value || kind != FMI2_LAST_SUCCESSFUL_TIME) return no_such_status(NAMED(c), kind);
  *value = c->time;
  return STATUS_OK;
}

FUNCTION(GetBooleanStatus, Fmi2StatusKind kind, Fmi2Boolean *value) {
  if (!c || !value || kind != FMI2_TERMINATED) return no_such_status(NAMED(c), kind);
  *value = false;
  return STATUS_OK;
}

#define ABSENT_STATUS(name) \
  FUNCTION(name, Fmi2StatusKind kind, void *value) { return no_such_status(NAMED(c), kind); }
ABSENT_STATUS(GetStatus)
ABSENT_STATUS(GetIntegerStatus)
ABSENT_STATUS(GetStringStatus)
