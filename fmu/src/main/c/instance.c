#include "instance.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "resources.h"

#define MOST_VALUES (1 << 20)

static const char *describe(Mode mode) {
  switch (mode) {
    case INSTANTIATED: return "before initialization";
    case INITIALIZING: return "during initialization";
    case STEPPING: return "between the steps of a co-simulation";
    case AT_EVENT: return "in event mode";
    case INTEGRATING: return "in continuous-time mode";
    case TERMINATED: return "after termination";
    default: return "after an error; reset the instance or restore a saved state";
  }
}

Instance *instance_named(Instance *self, const char *function) {
  if (self) self->logger.function = function;
  return self;
}

Status instance_fail(Instance *self, const char *format, ...) {
  if (!self) return STATUS_ERROR;
  self->mode = FAILED;
  va_list arguments;
  va_start(arguments, format);
  log_arguments(&self->logger, STATUS_ERROR, format, arguments);
  va_end(arguments);
  return STATUS_ERROR;
}

bool instance_allows(Instance *self, Mode modes) {
  if (self && (self->mode & modes)) return true;
  if (self) instance_fail(self, "not allowed %s", describe(self->mode));
  return false;
}

static bool allows_model_exchange(Instance *self, Mode modes) {
  if (self && self->kind != MODEL_EXCHANGE) {
    instance_fail(self, "this instance is for co-simulation, not Model Exchange");
    return false;
  }
  return instance_allows(self, modes);
}

static bool are_arrays(Instance *self, size_t count, const void *first, const void *second) {
  if (count == 0 || (first && second && count <= MOST_VALUES)) return true;
  instance_fail(self, "expected arrays that are not null, of at most %d values", MOST_VALUES);
  return false;
}

/*
 * A host's solver tries points that have no answer. A discard tells it to try another, and is right
 * wherever the call has changed nothing. A step that finds no answer has gone part of its way.
 */
static bool is_discarded(EngineOperation operation, EngineStatus status) {
  return status == ENGINE_UNUSABLE ||
         (status == ENGINE_UNSOLVED && operation != ENGINE_STEP && operation != ENGINE_OPEN &&
          operation != ENGINE_RESTORE && operation != ENGINE_CHECK_SAVED);
}

Status instance_ask(Instance *self, EngineRequest request, EngineReply *reply) {
  EngineReply answer;
  request.session = self->session;
  EngineStatus status = engine_call(&request, &answer);
  const char *reason = answer.bytes ? answer.bytes : "out of memory";
  Status result = STATUS_OK;
  if (status == ENGINE_DEAD) {
    result = STATUS_FATAL;
    log_message(&self->logger, result, "%s", reason);
  } else if (self->mode != FAILED && is_discarded(request.operation, status)) {
    result = STATUS_DISCARD;
    if (self->logger.debugging || !self->discarding) log_message(&self->logger, result, "%s", reason);
    self->discarding = self->mode == INTEGRATING;
  } else if (status != ENGINE_OK) {
    result = instance_fail(self, "%s", reason);
  } else if (reply) {
    *reply = answer;
    return STATUS_OK;
  }
  free(answer.bytes);
  return result;
}

static Status ask(Instance *self, EngineOperation operation) {
  return instance_ask(self, (EngineRequest){.operation = operation}, NULL);
}

/* The status stays OK, since some importers stop their clocks on a warning. */
static Status ask_and_warn(Instance *self, EngineRequest request) {
  EngineReply lines;
  Status status = instance_ask(self, request, &lines);
  if (status != STATUS_OK) return status;
  for (char *line = lines.bytes, *end; line && (end = strchr(line, '\n')); line = end + 1) {
    log_message(&self->logger, STATUS_WARNING, "%.*s", (int)(end - line), line);
  }
  free(lines.bytes);
  return STATUS_OK;
}

/* For the calls that end a phase: their point is no trial, and the standards have no discard. */
static Status fail_on_discard(Instance *self, Status status, const char *what) {
  return status == STATUS_DISCARD ? instance_fail(self, "%s ended without an answer", what) : status;
}

static Status log_new_warnings(Instance *self, const char *phase) {
  Status status = ask_and_warn(self, (EngineRequest){.operation = ENGINE_NEW_WARNINGS});
  return fail_on_discard(self, status, phase);
}

/* The initial state is found only when a result is read, since hosts set inputs one by one. */
static Status settle_if_initializing(Instance *self) {
  return self->mode == INITIALIZING ? ask(self, ENGINE_SETTLE) : STATUS_OK;
}

static void start_anew(Instance *self) {
  self->mode = INSTANTIATED;
  self->time = 0;
  self->stop_time = INFINITY;
  self->drift = 0;
  self->discarding = false;
  self->jumped = false;
}

static bool open_session(Instance *self, const char *resources) {
  size_t size;
  const char *reason;
  char *model = read_model(resources, &size, &reason);
  if (!model) {
    instance_fail(self, "cannot read " MODEL_FILE " in '%s': %s", resources, reason);
    return false;
  }
  double opened[2];
  EngineReply token;
  EngineRequest request = {.operation = ENGINE_OPEN,
                           .count = 2,
                           .input = model,
                           .input_count = (int32_t)size,
                           .output = opened};
  Status status = instance_ask(self, request, &token);
  free(model);
  if (status != STATUS_OK) return false;
  self->session = (int32_t)opened[0];
  self->state_count = (size_t)opened[1];
  snprintf(self->token, sizeof self->token, "%s", token.bytes ? token.bytes : "");
  free(token.bytes);
  return true;
}

Instance *instance_create(Logger logger, Interface kind, const char *name, const char *token,
                          const char *resources) {
  logger.instance = name ? name : "";
  const char *missing = !name || !*name             ? "an instance name"
                        : !token                    ? "the GUID or token of modelDescription.xml"
                        : !resources || !*resources ? "the location of the resources folder"
                                                    : NULL;
  Instance *self = missing ? NULL : calloc(1, sizeof *self + strlen(name) + 1);
  if (!self) {
    log_message(&logger, STATUS_ERROR, "expected %s, found none", missing ? missing : "free memory");
    return NULL;
  }
  self->logger = logger;
  self->logger.instance = strcpy(self->name, name);
  self->kind = kind;
  start_anew(self);
  if (!open_session(self, resources)) {
    free(self);
    return NULL;
  }
  if (strcmp(token, self->token) != 0) {
    instance_fail(self, "the resources hold the model %s, but the importer expects %s",
                  self->token, token);
    instance_free(self);
    return NULL;
  }
  return self;
}

void instance_free(Instance *self) {
  if (!self) return;
  EngineReply ignored; /* the host's logger may be gone when its process ends */
  engine_call(&(EngineRequest){.operation = ENGINE_CLOSE, .session = self->session}, &ignored);
  free(ignored.bytes);
  free(self);
}

Status instance_reset(Instance *self) {
  if (!self) return STATUS_ERROR;
  start_anew(self);
  return ask(self, ENGINE_RESET);
}

Status instance_set_logging(Instance *self, bool on, size_t count, const char *const categories[]) {
  return self ? log_configure(&self->logger, on, count, categories) : STATUS_ERROR;
}

Status instance_set_experiment(Instance *self, double start, bool has_stop, double stop) {
  if (!instance_allows(self, INSTANTIATED)) return STATUS_ERROR;
  if (!isfinite(start) || (has_stop && !(stop >= start))) {
    return instance_fail(self, "expected a finite start before the stop, found %g s and %g s",
                         start, stop);
  }
  self->time = start;
  self->stop_time = has_stop ? stop : INFINITY;
  return STATUS_OK;
}

Status instance_change_mode(Instance *self, Mode from, Mode to) {
  if (!instance_allows(self, from)) return STATUS_ERROR;
  self->mode = to;
  return STATUS_OK;
}

Status instance_exit_initialization(Instance *self) {
  if (!instance_allows(self, INITIALIZING)) return STATUS_ERROR;
  self->mode = FAILED; /* and so it stays without an answer, whose lack is then an error */
  Status status = ask(self, ENGINE_SETTLE);
  if (status != STATUS_OK) return status;
  self->mode = self->kind == CO_SIMULATION ? STEPPING : AT_EVENT;
  return log_new_warnings(self, "initialization");
}

/* How far a host's time may be off by rounding alone. Some hosts count it in a 32-bit float. */
static double clock_slack(double from, double seconds) {
  double size = fabs(from);
  bool is_float = size >= FLT_MIN && size <= FLT_MAX && (float)from == from;
  return (is_float ? FLT_EPSILON : 1e-9) * (size + seconds) + 1e-6 * seconds + 1e-9;
}

Status instance_do_step(Instance *self, double from, double seconds) {
  if (!instance_allows(self, STEPPING)) return STATUS_ERROR;
  if (!isfinite(seconds) || seconds < 0) {
    return instance_fail(self, "expected a finite step that is not negative, found %g s", seconds);
  }
  double slack = isfinite(from) ? clock_slack(from, seconds) : 0;
  bool follows = isfinite(from) && fabs(from - self->time) <= slack;
  /* A steady model has no use for time. */
  if (!isfinite(from) || (self->state_count > 0 && !follows)) {
    return instance_fail(self, "expected a step from %.15g s, where the last one ended, found %.15g s",
                         self->time, from);
  }
  double drift = follows ? self->drift + (from - self->time) : 0;
  if (from + seconds > self->stop_time + slack + (drift > 0 ? drift : 0)) {
    return instance_fail(self, "the step ends at %.15g s, after the stop time of %.15g s",
                         from + seconds, self->stop_time);
  }
  EngineRequest request = {.operation = ENGINE_STEP, .seconds = seconds};
  Status status = instance_ask(self, request, NULL);
  if (status != STATUS_OK) return status;
  self->time = from + seconds;
  self->drift = drift;
  return log_new_warnings(self, "the step");
}

Status instance_get(Instance *self, const Reference references[], size_t count, double values[]) {
  if (!self || !are_arrays(self, count, references, values)) return STATUS_ERROR;
  EngineRequest request = {.operation = self->mode == INSTANTIATED   ? ENGINE_GET_START
                                        : self->mode == INITIALIZING ? ENGINE_GET_INITIAL
                                                                     : ENGINE_GET,
                           .seconds = self->time,
                           .references = references,
                           .count = (int32_t)count,
                           .output = values};
  return instance_ask(self, request, NULL);
}

Status instance_set(Instance *self, const Reference references[], size_t count,
                    const double values[]) {
  if (!instance_allows(self, INSTANTIATED | INITIALIZING | RUNNING_MODES) ||
      !are_arrays(self, count, references, values)) {
    return STATUS_ERROR;
  }
  self->jumped = self->mode == AT_EVENT;
  EngineRequest request = {.operation = self->mode == STEPPING       ? ENGINE_SET
                                        : self->mode & RUNNING_MODES ? ENGINE_SET_WITH_STATES
                                                                     : ENGINE_SET_UNJUDGED,
                           .references = references,
                           .count = (int32_t)count,
                           .input = values};
  return ask_and_warn(self, request);
}

Status instance_differentiate(Instance *self, const Reference unknowns[], size_t unknown_count,
                              const Reference knowns[], size_t known_count, const double seeds[],
                              double results[]) {
  if (!instance_allows(self, READABLE_MODES) ||
      !are_arrays(self, unknown_count, unknowns, results) ||
      !are_arrays(self, known_count, knowns, seeds)) {
    return STATUS_ERROR;
  }
  Status status = settle_if_initializing(self);
  if (status != STATUS_OK) return status;
  EngineRequest request = {
      .operation = self->mode == INITIALIZING ? ENGINE_DIFFERENTIATE_INITIAL : ENGINE_DIFFERENTIATE,
      .references = unknowns,
      .count = (int32_t)unknown_count,
      .knowns = knowns,
      .input = seeds,
      .input_count = (int32_t)known_count,
      .output = results};
  return instance_ask(self, request, NULL);
}

Status instance_enter_event_mode(Instance *self) {
  if (!allows_model_exchange(self, AT_EVENT | INTEGRATING)) return STATUS_ERROR;
  self->mode = AT_EVENT;
  self->discarding = false;
  return STATUS_OK;
}

Status instance_set_time(Instance *self, double time) {
  /* More than the standard allows: older importers set the start time in this way. */
  if (!allows_model_exchange(self, INSTANTIATED | INITIALIZING | RUNNING_MODES)) return STATUS_ERROR;
  if (!isfinite(time)) return instance_fail(self, "expected a finite time, found %g", time);
  self->time = time;
  return STATUS_OK;
}

static bool is_state_vector(Instance *self, const double values[], size_t count) {
  if (count == self->state_count) return are_arrays(self, count, values, values);
  instance_fail(self, "expected %zu continuous states, found %zu", self->state_count, count);
  return false;
}

Status instance_set_states(Instance *self, const double states[], size_t count) {
  if (!allows_model_exchange(self, AT_EVENT | INTEGRATING) ||
      !is_state_vector(self, states, count)) {
    return STATUS_ERROR;
  }
  EngineRequest request = {
      .operation = ENGINE_SET_STATES, .input = states, .input_count = (int32_t)count};
  return instance_ask(self, request, NULL);
}

Status instance_get_vector(Instance *self, EngineOperation operation, double values[],
                           size_t count) {
  Mode modes = operation == ENGINE_GET_NOMINALS ? ALL_MODES : READABLE_MODES;
  if (!allows_model_exchange(self, modes) || !is_state_vector(self, values, count)) {
    return STATUS_ERROR;
  }
  Status status = settle_if_initializing(self);
  if (status != STATUS_OK) return status;
  EngineRequest request = {.operation = operation, .count = (int32_t)count, .output = values};
  return instance_ask(self, request, NULL);
}

static Status complete(Instance *self, Mode mode) {
  if (!allows_model_exchange(self, mode)) return STATUS_ERROR;
  self->discarding = false;
  return log_new_warnings(self, "the step");
}

Status instance_complete_step(Instance *self) { return complete(self, INTEGRATING); }

Status instance_complete_event(Instance *self, bool *restart) {
  *restart = self && self->jumped && self->state_count > 0;
  if (self) self->jumped = false;
  return complete(self, AT_EVENT);
}

Status instance_expect_none(Instance *self, size_t count, const char *things) {
  if (self && count == 0) return STATUS_OK;
  return instance_fail(self, "this FMU has no %s", things);
}

Status instance_unsupported(Instance *self) {
  return instance_fail(self, "this FMU does not have that capability");
}
