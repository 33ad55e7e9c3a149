/* What the FMI front needs of the code behind it. Any thread may call at any time. */
#ifndef NTWIN_ENGINE_H
#define NTWIN_ENGINE_H

#include <stddef.h>
#include <stdint.h>

/* Engine.java lists these in the same order. Arrays hold doubles unless said otherwise. */
typedef enum {
  ENGINE_OPEN,            /* input: an encoded model; output: session, state count; reply: token */
  ENGINE_CLOSE,
  ENGINE_RESET,
  ENGINE_SET,             /* references, input; reply: warnings, one a line */
  ENGINE_SET_WITH_STATES, /* likewise, and continuous states may be among them */
  ENGINE_SET_UNJUDGED,    /* likewise, but a bad value waits until a result is needed */
  ENGINE_GET,             /* references, output; seconds: the value of time */
  ENGINE_GET_START,       /* likewise, refusing what would have to be calculated */
  ENGINE_GET_INITIAL,     /* likewise, settling first if anything has to be calculated */
  ENGINE_SETTLE,          /* goes to the steady state of the present inputs, unless it is there */
  ENGINE_STEP,            /* seconds */
  ENGINE_NEW_WARNINGS,    /* reply: those not given before, one a line */
  ENGINE_SAVE,            /* reply: bytes */
  ENGINE_RESTORE,         /* input: such bytes */
  ENGINE_CHECK_SAVED,     /* likewise, but only to learn whether they would be refused */
  ENGINE_GET_STATES,      /* output */
  ENGINE_SET_STATES,      /* input */
  ENGINE_GET_DERIVATIVES, /* output */
  ENGINE_GET_NOMINALS,    /* output */
  ENGINE_DIFFERENTIATE,   /* references: unknowns; knowns; input: their seeds; output */
  ENGINE_DIFFERENTIATE_INITIAL /* likewise, of the steady state */
} EngineOperation;

typedef enum {
  ENGINE_OK,
  ENGINE_REFUSED,  /* bad input */
  ENGINE_UNSOLVED, /* valid input without an answer */
  ENGINE_FAULT,    /* the call was cut short; the session needs a reset or a restore */
  ENGINE_UNUSABLE, /* a value that the model cannot take; nothing has changed */
  ENGINE_DEAD      /* no call will succeed again */
} EngineStatus;

typedef struct {
  EngineOperation operation;
  int32_t session;
  double seconds;
  const uint32_t *references;
  int32_t count; /* of the references, and of the output */
  const uint32_t *knowns;
  const void *input;
  int32_t input_count;
  double *output;
} EngineRequest;

/* Bytes that end in an uncounted zero, or NULL if there are none. The caller frees them. */
typedef struct {
  char *bytes;
  size_t size;
} EngineReply;

/* Unless the status is ENGINE_OK, the reply is the reason. */
EngineStatus engine_call(const EngineRequest *request, EngineReply *reply);

/* Tests set this to force a garbage collection at every nth allocation. */
extern int engine_collect_every;

#endif
