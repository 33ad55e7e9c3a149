/* Linked with an engine's object code, to reach what no FMI function does. */
#include <stdio.h>
#include <stdlib.h>

#include "engine.h"
#include "fmi.h"

FMI_EXPORT void hook_collect_every(int allocations) { engine_collect_every = allocations; }

/* For the engine that Probe.java is. */
FMI_EXPORT int hook_probe(int probe, int n, double x, char *answer, size_t size) {
  EngineRequest request = {.operation = probe, .count = n, .seconds = x};
  EngineReply reply;
  EngineStatus status = engine_call(&request, &reply);
  snprintf(answer, size, "%s", reply.bytes ? reply.bytes : "");
  free(reply.bytes);
  return status;
}
