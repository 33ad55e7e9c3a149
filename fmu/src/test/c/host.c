/*
 * An importer in C that plays scripts against FMU libraries, on Linux and Windows.
 *
 *     host REPEATS SCRIPT...
 *
 * Each script runs REPEATS times in a thread of its own, and must print the same each time. What it
 * printed follows on standard output. Numbers are the 16 hexadecimal digits of a double. Commands:
 *
 *     load PATH | unload | new VERSION TOKEN LOCATION | free | init | reset | step SECONDS
 *     set (REFERENCE VALUE)... | get REFERENCE... | save | restore | serialize | deserialize HEX
 *     odd-floats | collect-every N | probe NUMBER N X       (the last two need hooks.c)
 *     quiet | mark NAME       (for measurements: a mark gives processor ms and resident kB)
 */
#define _GNU_SOURCE
#include <fenv.h>
#include <inttypes.h>
#include <locale.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host_system.h"

#define MOST_VALUES 4096
#define MOST_SCRIPTS 64

typedef struct {
  void (*logger)(void *, const char *, int, const char *, const char *, ...);
  void *unused[3];
  void *environment;
} Callbacks;

typedef struct {
  char *text;
  size_t length;
} Text;

typedef struct {
  const char *script;
  int repeats;
  Text printed;
  bool quiet;
  Library library;
  int version;
  Callbacks callbacks;
  void *instance;
  void *state;
  double time, saved_time;
  long early_memory, late_memory;
} Player;

static void die(const char *problem, const char *detail) {
  fprintf(stderr, "host: %s %s\n", problem, detail);
  exit(1);
}

static void print_arguments(Player *player, const char *format, va_list arguments) {
  char piece[4096];
  size_t length = (size_t)vsnprintf(piece, sizeof piece, format, arguments);
  Text *to = &player->printed;
  to->text = realloc(to->text, to->length + length + 1);
  if (!to->text || length >= sizeof piece) die("cannot print", format);
  memcpy(to->text + to->length, piece, length + 1);
  to->length += length;
}

static void print(Player *player, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  print_arguments(player, format, arguments);
  va_end(arguments);
}

static void log2_format(void *player, const char *name, int status, const char *category,
                        const char *format, ...) {
  print(player, "log %d ", status);
  va_list arguments;
  va_start(arguments, format);
  print_arguments(player, format, arguments);
  va_end(arguments);
  print(player, "\n");
}

static void log3_message(void *player, int status, const char *category, const char *message) {
  print(player, "log %d %s\n", status, message);
}

static void *symbol(Player *player, const char *name) {
  void *address = find_symbol(player->library, name);
  if (!address) die("the library lacks", name);
  return address;
}

/* Calls whichever version's function, with the parameter types in brackets. */
#define CALL(result, name, types, ...) ((result(*) types)symbol(p, name))(__VA_ARGS__)
#define NAME(two, three) (p->version == 2 ? "fmi2" two : "fmi3" three)
#define SIMPLE(name) CALL(int, NAME(name, name), (void *), p->instance)

static double read_double(char **text) {
  uint64_t bits = strtoull(*text, text, 16);
  double value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

static int instantiate(Player *p, char *rest) {
  p->version = (int)strtol(rest, &rest, 10);
  char *token = rest + 1;
  char *location = strchr(token, ' ');
  if (location) *location++ = 0;
  p->callbacks = (Callbacks){.logger = log2_format, .environment = p};
  p->time = 0;
  p->instance =
      p->version == 2
          ? CALL(void *, "fmi2Instantiate", (char *, int, char *, char *, Callbacks *, int, int),
                 "host", 1, token, location, &p->callbacks, 0, 0)
          : CALL(void *, "fmi3InstantiateCoSimulation",
                 (char *, char *, char *, bool, bool, bool, bool, void *, size_t, void *, void *,
                  void *),
                 "host", token, location, false, true, false, false, NULL, 0, p, log3_message,
                 NULL);
  return p->instance ? 0 : 3;
}

static int initialize(Player *p) {
  int status = p->version == 2 ? SIMPLE("EnterInitializationMode")
                               : CALL(int, "fmi3EnterInitializationMode",
                                      (void *, bool, double, double, bool, double), p->instance,
                                      false, 0, 0, false, 0);
  p->time = 0;
  return status ? status : SIMPLE("ExitInitializationMode");
}

static int step(Player *p, double seconds) {
  bool flags[3];
  double reached;
  int status = p->version == 2
                   ? CALL(int, "fmi2DoStep", (void *, double, double, int), p->instance, p->time,
                          seconds, 0)
                   : CALL(int, "fmi3DoStep",
                          (void *, double, double, bool, bool *, bool *, bool *, double *),
                          p->instance, p->time, seconds, false, flags, flags + 1, flags + 2, &reached);
  if (status == 0) p->time += seconds;
  return status;
}

/* FMI 2 has no fifth argument, and passes it over. */
static int exchange(Player *p, char *rest, bool setting) {
  uint32_t references[MOST_VALUES];
  double values[MOST_VALUES];
  size_t count = 0;
  for (; *rest && count < MOST_VALUES; count++) {
    references[count] = (uint32_t)strtoul(rest, &rest, 10);
    if (setting) values[count] = read_double(&rest);
  }
  int status = CALL(int, setting ? NAME("SetReal", "SetFloat64") : NAME("GetReal", "GetFloat64"),
                    (void *, uint32_t *, size_t, double *, size_t), p->instance, references, count,
                    values, count);
  if (setting || status != 0 || p->quiet) return status;
  print(p, "values");
  for (size_t i = 0; i < count; i++) {
    uint64_t bits;
    memcpy(&bits, &values[i], sizeof bits);
    print(p, " %016" PRIx64, bits);
  }
  print(p, "\n");
  return status;
}

static int free_state(Player *p) {
  return CALL(int, NAME("FreeFMUstate", "FreeFMUState"), (void *, void **), p->instance, &p->state);
}

static int serialize(Player *p) {
  size_t size = 0;
  CALL(int, NAME("SerializedFMUstateSize", "SerializedFMUStateSize"), (void *, void *, size_t *),
       p->instance, p->state, &size);
  unsigned char *bytes = malloc(size);
  int status = CALL(int, NAME("SerializeFMUstate", "SerializeFMUState"),
                    (void *, void *, void *, size_t), p->instance, p->state, bytes, size);
  print(p, "state ");
  for (size_t i = 0; i < size; i++) print(p, "%02x", bytes[i]);
  print(p, "\n");
  free(bytes);
  return status;
}

static int deserialize(Player *p, const char *hex) {
  size_t size = strlen(hex) / 2;
  unsigned char *bytes = malloc(size + 1);
  for (size_t i = 0; i < size; i++) {
    bytes[i] = (unsigned char)strtoul((char[]){hex[2 * i], hex[2 * i + 1], 0}, NULL, 16);
  }
  free_state(p);
  int status = CALL(int, NAME("DeSerializeFMUstate", "DeserializeFMUState"),
                    (void *, void *, size_t, void **), p->instance, bytes, size, &p->state);
  free(bytes);
  p->saved_time = p->time; /* scripts deserialize only states of the present time */
  return status;
}

static int probe(Player *p, char *rest) {
  int number = (int)strtol(rest, &rest, 10);
  int n = (int)strtol(rest, &rest, 10);
  char answer[256];
  int status = CALL(int, "hook_probe", (int, int, double, char *, size_t), number, n,
                    read_double(&rest), answer, sizeof answer);
  print(p, "answer %s\n", answer);
  return status;
}

static int obey(Player *p, const char *command, char *rest) {
#define IS(word) (strcmp(command, word) == 0)
  if (IS("set") || IS("get")) return exchange(p, rest, IS("set"));
  if (IS("step")) return step(p, read_double(&rest));
  if (IS("new")) return instantiate(p, rest);
  if (IS("init")) return initialize(p);
  if (IS("reset")) return SIMPLE("Reset");
  if (IS("serialize")) return serialize(p);
  if (IS("deserialize")) return deserialize(p, rest);
  if (IS("probe")) return probe(p, rest);
  if (IS("unload")) return close_library(p->library);
  if (IS("save")) {
    p->saved_time = p->time;
    return CALL(int, NAME("GetFMUstate", "GetFMUState"), (void *, void **), p->instance, &p->state);
  }
  if (IS("restore")) {
    p->time = p->saved_time;
    return CALL(int, NAME("SetFMUstate", "SetFMUState"), (void *, void *), p->instance, p->state);
  }
  if (IS("load")) {
    if (!(p->library = open_library(rest))) die("cannot load", rest);
  } else if (IS("free")) {
    free_state(p);
    CALL(void, NAME("FreeInstance", "FreeInstance"), (void *), p->instance);
    p->instance = NULL;
  } else if (IS("collect-every")) {
    CALL(void, "hook_collect_every", (int), atoi(rest));
  } else if (IS("odd-floats")) {
    fesetround(FE_UPWARD);
    trap_float_errors();
  } else if (IS("quiet")) {
    p->quiet = true;
  } else if (IS("mark")) {
    print(p, "mark %s %.3f %ld\n", rest, milliseconds(), resident_kilobytes());
  } else {
    die("unknown command", command);
  }
  return 0;
}

/* Prints nothing for a command that succeeds. */
static void play_once(Player *p) {
  char *script = strdup(p->script);
  p->printed = (Text){calloc(1, 1), 0};
  for (char *line = script, *end; (end = strchr(line, '\n')); line = end + 1) {
    *end = 0;
    char *rest = line + strcspn(line, " ");
    if (*rest) *rest++ = 0;
    int status = obey(p, line, rest);
    if (status != 0) print(p, "status %d %s\n", status, line);
  }
  free(script);
}

static THREAD_RESULT play(void *player) {
  Player *p = player;
  play_once(p);
  Text first = p->printed;
  for (int i = 1; i < p->repeats; i++) {
    play_once(p);
    if (strcmp(first.text, p->printed.text) != 0) die("a repeat printed", p->printed.text);
    free(p->printed.text);
    if (i == p->repeats / 10) p->early_memory = resident_kilobytes();
  }
  p->late_memory = resident_kilobytes();
  p->printed = first;
  return 0;
}

static char *read_file(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file) die("cannot read", path);
  fseek(file, 0, SEEK_END);
  size_t size = (size_t)ftell(file);
  rewind(file);
  char *text = calloc(size + 1, 1);
  if (fread(text, 1, size, file) != size) die("cannot read", path);
  fclose(file);
  return text;
}

int main(int count, char **arguments) {
  static Player players[MOST_SCRIPTS];
  Thread threads[MOST_SCRIPTS];
  int scripts = count - 2;
  if (scripts < 1 || scripts > MOST_SCRIPTS) die("usage:", "host REPEATS SCRIPT...");
  srand(1);
  int first_random = rand();
  srand(1);
  uint64_t signals = signal_settings();

  for (int i = 0; i < scripts; i++) {
    players[i] = (Player){.script = read_file(arguments[i + 2]), .repeats = atoi(arguments[1])};
    if (i > 0) threads[i] = start_thread(play, &players[i]);
  }
  play(&players[0]); /* here, so that this thread's signal mask shows a change */
  for (int i = 0; i < scripts; i++) {
    if (i > 0) join_thread(threads[i]);
    fputs(players[i].printed.text, stdout);
  }
  if (players[0].early_memory > 0) {
    printf("growth %ld\n", players[0].late_memory - players[0].early_memory);
  }
  if (strcmp(setlocale(LC_ALL, NULL), "C") != 0) die("the library changed", "the locale");
  if (signal_settings() != signals) die("the library changed", "a signal");
  if (rand() != first_random) die("the library changed", "the state of rand");
  return 0;
}
