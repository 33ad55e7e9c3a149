/* The engine, as Java translated by TeaVM: one heap, one lock, and a way out of any call. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include "engine.h"
#include "host_os.h"

static jmp_buf way_out;
static EngineReply *current_reply;
static enum { NOT_STARTED, RUNNING, STOPPED } runtime;

static void bridge_reply(const void *bytes, int32_t size) {
  free(current_reply->bytes);
  current_reply->bytes = size > 0 ? calloc((size_t)size + 1, 1) : NULL;
  current_reply->size = current_reply->bytes ? (size_t)size : 0;
  if (current_reply->bytes) memcpy(current_reply->bytes, bytes, (size_t)size);
}

/* Abandons the call where TeaVM would end the host's process. */
static __attribute__((noreturn, cold, noinline)) void bridge_escape(const char *reason) {
  bridge_reply(reason, (int32_t)strlen(reason));
  longjmp(way_out, 1);
}

static inline void bridge_copy(void *to, const void *from, int32_t size) {
  if (size > 0) memcpy(to, from, (size_t)size);
}

#define bridge_keep(function) ((void)0)
#define abort() bridge_escape("internal error: the runtime gave up")

#include "teavm_arithmetic.h"
#include "teavm_checks.h"
#include "all.c"
#include "teavm_collector.h"
#include "teavm_runtime.h"

static void __attribute__((noinline)) start_runtime(void) {
  runtime = STOPPED; /* and so it stays, if the start is abandoned */
  bridge_start(0, NULL);
  /* QuietMethods.java counts on this, and has taken out the tests of whether it was done. */
  initclass_ohu_FastMath();
  initclass_ohu_FastMath_ExpIntTable();
  initclass_ohu_FastMath_ExpFracTable();
  initclass_ohu_FastMath_lnMant();
  initclass_onni_Elementary();
  runtime = RUNNING;
}

static EngineStatus __attribute__((noinline)) run(const EngineRequest *request) {
  if (setjmp(way_out)) {
    if (runtime != RUNNING) return ENGINE_DEAD;
    teavm_stackTop = NULL;
    collect(); /* what the call held, which may be much */
    return ENGINE_FAULT;
  }
  if (runtime == NOT_STARTED) start_runtime();
  if (runtime == STOPPED) bridge_escape("the library has stopped");
  return bridge_call(request->operation, request->session, request->seconds,
                     (void *)request->references, request->count, (void *)request->knowns,
                     (void *)request->input, request->input_count, request->output);
}

EngineStatus engine_call(const EngineRequest *request, EngineReply *reply) {
  *reply = (EngineReply){0};
  take_lock();
  FloatMode host_mode = get_float_mode();
  set_java_float_mode();
  current_reply = reply;
  EngineStatus status = run(request);
  set_float_mode(host_mode);
  release_lock();
  return status;
}

/* A process may end while another of its threads is in a call; the heap then has to stay. */
static void __attribute__((destructor)) unload(void) {
  if (!try_lock()) return;
  if (runtime == RUNNING) free_runtime();
  runtime = STOPPED;
  release_lock();
}
