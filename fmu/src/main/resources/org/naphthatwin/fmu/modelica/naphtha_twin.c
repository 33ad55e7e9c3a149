/*
 * The external functions of the Modelica package. An object holds one co-simulation instance of
 * the native library. A tool may include this file in several units, so all is static.
 */
#ifndef NAPHTHA_TWIN_C
#define NAPHTHA_TWIN_C

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ModelicaUtilities.h"

/* The library is loaded and not linked, so that its FMI names cannot meet those of the host. */
#ifdef _WIN32
#include <windows.h>
#define NTWIN_LIBRARY "x86_64-windows.dll"
#define ntwin_symbol(library, name) ((void *)GetProcAddress((HMODULE)(library), name))
#define ntwin_unload(library) FreeLibrary((HMODULE)(library))
static void *ntwin_load(const char *path) {
  wchar_t wide[4096];
  return MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, 4096) ? LoadLibraryW(wide) : NULL;
}
#else
#include <dlfcn.h>
#ifdef __aarch64__
#define NTWIN_LIBRARY "aarch64-linux.so"
#else
#define NTWIN_LIBRARY "x86_64-linux.so"
#endif
#define ntwin_symbol dlsym
#define ntwin_unload dlclose
static void *ntwin_load(const char *path) { return dlopen(path, RTLD_NOW | RTLD_LOCAL); }
#endif

enum { NTWIN_WARNING = 1, NTWIN_CO_SIMULATION = 1, NTWIN_TEXT = 4096 };

typedef struct {
  void (*logger)(void *, const char *, int, const char *, const char *, ...);
  void *allocate, *release, *step_finished, *environment;
} NtwinCallbacks;

typedef struct {
  void *library, *instance;
  int (*reset)(void *), (*enter)(void *), (*leave)(void *);
  int (*set_up)(void *, int, double, double, int, double);
  int (*set)(void *, const unsigned *, size_t, const double *);
  int (*get)(void *, const unsigned *, size_t, double *);
  int (*step)(void *, double, double, int);
  void (*release)(void *);
  NtwinCallbacks callbacks;

  size_t parameter_count, input_count, flow_count, output_count;
  unsigned *parameters, *inputs, *outputs;
  /* The instance has these inputs and outputs while `current` is set. */
  double *parameter_values, *input_values, *output_values;
  double *clamped;
  int current, ready, running;
  double time;
  char name[256], error[NTWIN_TEXT];
} Ntwin;

/* The library doubles % and #, and sends no arguments. Errors wait until it has returned. */
static void ntwin_log(void *object, const char *instance, int status, const char *category,
                      const char *message, ...) {
  Ntwin *self = (Ntwin *)object;
  const char *after_function = strstr(message, ": ");
  char text[NTWIN_TEXT];
  size_t length = 0;
  if (after_function && strncmp(message, "fmi2", 4) == 0) message = after_function + 2;
  for (; *message && length < sizeof text - 1; message++) {
    if ((*message == '%' || *message == '#') && message[1] == *message) message++;
    text[length++] = *message;
  }
  text[length] = 0;
  if (status > NTWIN_WARNING) {
    strcpy(self->error, text);
  } else {
    ModelicaFormatWarning("%s: %s", self->name, text);
  }
}

/* A solver may come back with other values after an error, and then the instance starts anew. */
static void ntwin_check(Ntwin *self, int status) {
  if (status <= NTWIN_WARNING) return;
  self->current = self->ready = 0;
  ModelicaFormatError("%s: %s", self->name, self->error);
}

static void ntwin_close(void *object) {
  Ntwin *self = (Ntwin *)object;
  if (!self) return;
  if (self->instance) self->release(self->instance);
  if (self->library) ntwin_unload(self->library);
  free(self->parameters);
  free(self->parameter_values);
  free(self);
}

static void ntwin_refuse(Ntwin *self) {
  char text[sizeof self->name + sizeof self->error + 2];
  snprintf(text, sizeof text, "%s: %s", self->name, self->error);
  ntwin_close(self);
  ModelicaFormatError("%s", text);
}

static void ntwin_bind(Ntwin *self, void *function, const char *name) {
  void *address = ntwin_symbol(self->library, name);
  if (!address) {
    snprintf(self->error, sizeof self->error, "the library lacks %s; write the package again", name);
    ntwin_refuse(self);
  }
  memcpy(function, &address, sizeof address);
}

/* The references are those of the parameters, then of the inputs, then of the outputs. The last
   inputs are the flows. */
static void *ntwin_open(const char *name, const char *resources, const char *model,
                        const char *token, const int *references, int count, int input_count,
                        int flow_count, const double *parameters, int parameter_count) {
  void *(*instantiate)(const char *, int, const char *, const char *, NtwinCallbacks *, int, int);
  char path[NTWIN_TEXT - 100];
  Ntwin *self = (Ntwin *)calloc(1, sizeof *self);
  if (!self) ModelicaFormatError("%s: out of memory", name);
  snprintf(self->name, sizeof self->name, "%s", name);
  strcpy(self->error, "out of memory");
  self->parameters = (unsigned *)calloc(count, sizeof(unsigned));
  self->parameter_values = (double *)calloc(count + input_count, sizeof(double));
  if (!self->parameters || !self->parameter_values) ntwin_refuse(self);
  self->parameter_count = parameter_count;
  self->input_count = input_count;
  self->flow_count = flow_count;
  self->output_count = count - parameter_count - input_count;
  self->inputs = self->parameters + parameter_count;
  self->outputs = self->inputs + input_count;
  self->input_values = self->parameter_values + parameter_count;
  self->output_values = self->input_values + input_count;
  self->clamped = self->parameter_values + count;
  memcpy(self->parameters, references, count * sizeof(unsigned));
  if (parameter_count) memcpy(self->parameter_values, parameters, parameter_count * sizeof(double));

  snprintf(path, sizeof path, "%s/Library/" NTWIN_LIBRARY, resources);
  self->library = ntwin_load(path);
  if (!self->library) {
    snprintf(self->error, sizeof self->error, "%s is missing or is not for this platform", path);
    ntwin_refuse(self);
  }
  ntwin_bind(self, &instantiate, "fmi2Instantiate");
  ntwin_bind(self, &self->release, "fmi2FreeInstance");
  ntwin_bind(self, &self->reset, "fmi2Reset");
  ntwin_bind(self, &self->set_up, "fmi2SetupExperiment");
  ntwin_bind(self, &self->enter, "fmi2EnterInitializationMode");
  ntwin_bind(self, &self->leave, "fmi2ExitInitializationMode");
  ntwin_bind(self, &self->set, "fmi2SetReal");
  ntwin_bind(self, &self->get, "fmi2GetReal");
  ntwin_bind(self, &self->step, "fmi2DoStep");
  self->callbacks.logger = ntwin_log;
  self->callbacks.environment = self;
  snprintf(path, sizeof path, "%s/Models/%s", resources, model);
  self->instance = instantiate(model, NTWIN_CO_SIMULATION, token, path, &self->callbacks, 0, 0);
  if (!self->instance) ntwin_refuse(self);
  return self;
}

static void ntwin_restart(Ntwin *self) {
  self->current = self->running = 0;
  self->time = 0;
  ntwin_check(self, self->reset(self->instance));
  ntwin_check(self, self->set_up(self->instance, 0, 0, 0, 0, 0));
  ntwin_check(self, self->enter(self->instance));
  ntwin_check(self, self->set(self->instance, self->parameters, self->parameter_count,
                              self->parameter_values));
  self->ready = 1;
}

static int ntwin_has(const Ntwin *self, const double *inputs) {
  return self->current && !memcmp(inputs, self->input_values, self->input_count * sizeof(double));
}

/* A solver tries negative flows. The block warns of those that remain, so the library need not. */
static void ntwin_set(Ntwin *self, const double *inputs) {
  size_t i;
  if (ntwin_has(self, inputs)) return;
  memcpy(self->input_values, inputs, self->input_count * sizeof(double));
  for (i = 0; i < self->input_count; i++) {
    int is_flow = i >= self->input_count - self->flow_count;
    self->clamped[i] = is_flow && inputs[i] < 0 ? 0 : inputs[i];
  }
  ntwin_check(self, self->set(self->instance, self->inputs, self->input_count, self->clamped));
}

static void ntwin_read(Ntwin *self) {
  ntwin_check(self,
              self->get(self->instance, self->outputs, self->output_count, self->output_values));
  self->current = 1;
}

static void ntwin_solve(Ntwin *self, const double *inputs) {
  if (ntwin_has(self, inputs)) return;
  if (!self->ready) ntwin_restart(self);
  ntwin_set(self, inputs);
  ntwin_read(self);
}

static void ntwin_run(Ntwin *self) {
  if (!self->running) ntwin_check(self, self->leave(self->instance));
  self->running = 1;
}

/* An output at the steady state of the inputs. It depends on nothing else, so a solver may iterate
   on it. The other outputs of the same inputs then cost nothing. */
static double ntwin_settle(void *object, const double *inputs, int number) {
  Ntwin *self = (Ntwin *)object;
  if (self->time > 0) ntwin_restart(self);
  ntwin_solve(self, inputs);
  return self->output_values[number - 1];
}

/* Passes on the warnings of a steady state. Those of a solver's trial points are never asked for. */
static void ntwin_report(void *object, const double *inputs) {
  Ntwin *self = (Ntwin *)object;
  ntwin_solve(self, inputs);
  ntwin_run(self);
  ntwin_check(self, self->step(self->instance, 0, 0, 1));
}

/* Steps to a time since the start. A second call for that time changes nothing. */
static void ntwin_advance(void *object, const double *inputs, double time, double *outputs) {
  Ntwin *self = (Ntwin *)object;
  if (self->time == 0) {
    ntwin_solve(self, inputs);
    ntwin_run(self);
  }
  if (!self->ready) ModelicaFormatError("%s: %s", self->name, self->error);
  if (time > self->time) {
    ntwin_set(self, inputs);
    ntwin_check(self, self->step(self->instance, self->time, time - self->time, 1));
    self->time = time;
    ntwin_read(self);
  }
  memcpy(outputs, self->output_values, self->output_count * sizeof(double));
}

/* The fluid's inputs are T, P and the flows, and its output is their enthalpy flow. */
static double ntwin_enthalpy(Ntwin *fluid, double *stream, double temperature) {
  stream[0] = temperature;
  ntwin_solve(fluid, stream);
  return fluid->output_values[0];
}

/*
 * The temperature at which two streams, mixed at the lower pressure, keep their enthalpy.
 * Evaporation can cool the mixture below both, so the root is bracketed first, and then found by
 * the Illinois form of regula falsi.
 */
static double ntwin_mix(void *object, const double *first, const double *second, double *mixed) {
  Ntwin *fluid = (Ntwin *)object;
  double flows[2] = {0, 0}, wanted, a, b, miss_a, miss_b, reach;
  size_t i;
  int passes;
  mixed[1] = fmin(first[1], second[1]);
  for (i = 2; i < fluid->input_count; i++) {
    mixed[i] = first[i] + second[i];
    flows[0] += first[i];
    flows[1] += second[i];
  }
  if (flows[0] + flows[1] == 0) return (first[0] + second[0]) / 2;
  ntwin_solve(fluid, first);
  wanted = fluid->output_values[0];
  ntwin_solve(fluid, second);
  wanted += fluid->output_values[0];

  a = b = (flows[0] * first[0] + flows[1] * second[0]) / (flows[0] + flows[1]);
  miss_a = miss_b = ntwin_enthalpy(fluid, mixed, b) - wanted;
  for (reach = miss_b > 0 ? -2 : 2; miss_a * miss_b > 0; reach *= 1.5) {
    a = b;
    miss_a = miss_b;
    b += reach;
    miss_b = ntwin_enthalpy(fluid, mixed, b) - wanted;
  }
  for (passes = 0; miss_b != 0 && fabs(b - a) > 1e-11; passes++) {
    double next = b - miss_b * (b - a) / (miss_b - miss_a);
    double miss = ntwin_enthalpy(fluid, mixed, next) - wanted;
    if (passes == 500) ModelicaFormatError("%s: no temperature keeps the enthalpy", fluid->name);
    if (miss * miss_b < 0) {
      a = b;
      miss_a = miss_b;
    } else {
      miss_a /= 2;
    }
    b = next;
    miss_b = miss;
  }
  return b;
}

#endif
