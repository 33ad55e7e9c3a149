#include "snapshot.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MAGIC "NTFS"
#define FORMAT_VERSION 1u
#define LARGEST_STATE (256u << 20)

/* Serialized as it stands, then the engine's bytes, then a checksum. All platforms agree on it. */
typedef struct {
  char magic[4];
  uint32_t version;
  char token[TOKEN_SIZE];
  uint32_t kind;
  uint32_t mode;
  double time;
  uint64_t size;
} Header;
_Static_assert(sizeof(Header) == 72 && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "one layout");

typedef uint64_t Checksum;

struct Snapshot {
  Header header;
  char *bytes;
};

/* FNV-1a. */
static Checksum checksum(const unsigned char *bytes, size_t size) {
  Checksum hash = 0xCBF29CE484222325u;
  while (size--) hash = (hash ^ *bytes++) * 0x100000001B3u;
  return hash;
}

static size_t serialized_size(const Header *header) {
  return sizeof *header + header->size + sizeof(Checksum);
}

static Status fail_on_null(Instance *self) {
  return instance_fail(self, "expected a saved state and a place for the result, found null");
}

static Status ask_about(Instance *self, EngineOperation operation, const Header *header,
                        const void *bytes) {
  EngineRequest request = {
      .operation = operation, .input = bytes, .input_count = (int32_t)header->size};
  return instance_ask(self, request, NULL);
}

/*
 * The token changes with any word of a case, so a later release's export seldom has the same one.
 * The engine then judges by the model's structure.
 */
static Status check_origin(Instance *self, const Header *header, const void *bytes) {
  if (header->kind != self->kind) {
    return instance_fail(self, "co-simulation and Model Exchange cannot share a saved state");
  }
  if (memcmp(header->token, self->token, TOKEN_SIZE) == 0) return STATUS_OK;
  Status status = ask_about(self, ENGINE_CHECK_SAVED, header, bytes);
  if (status != STATUS_OK) return status;
  log_message(&self->logger, STATUS_WARNING,
              "the state was saved by another export of this case; it is taken, but the run "
              "may not repeat exactly");
  return STATUS_WARNING;
}

/* Takes over the bytes. */
static Status store(Instance *self, Snapshot **snapshot, Header header, char *bytes) {
  if (bytes && !*snapshot) *snapshot = calloc(1, sizeof **snapshot);
  if (!bytes || !*snapshot) {
    free(bytes);
    return instance_fail(self, "out of memory");
  }
  free((*snapshot)->bytes);
  **snapshot = (Snapshot){header, bytes};
  return STATUS_OK;
}

Status snapshot_take(Instance *self, Snapshot **snapshot) {
  if (!self || !snapshot) return fail_on_null(self);
  EngineReply saved;
  Status status = instance_ask(self, (EngineRequest){.operation = ENGINE_SAVE}, &saved);
  if (status != STATUS_OK) return status;
  Header header = {MAGIC, FORMAT_VERSION, "", self->kind, self->mode, self->time, saved.size};
  memcpy(header.token, self->token, TOKEN_SIZE);
  return store(self, snapshot, header, saved.bytes);
}

Status snapshot_restore(Instance *self, const Snapshot *snapshot) {
  if (!self || !snapshot) return fail_on_null(self);
  Status origin = check_origin(self, &snapshot->header, snapshot->bytes);
  if (origin > STATUS_WARNING) return origin;
  Status status = ask_about(self, ENGINE_RESTORE, &snapshot->header, snapshot->bytes);
  if (status != STATUS_OK) return status;
  self->mode = snapshot->header.mode;
  self->time = snapshot->header.time;
  return origin;
}

Status snapshot_free(Instance *self, Snapshot **snapshot) {
  if (snapshot && *snapshot) {
    free((*snapshot)->bytes);
    free(*snapshot);
    *snapshot = NULL;
  }
  return self ? STATUS_OK : STATUS_ERROR;
}

Status snapshot_size(Instance *self, const Snapshot *snapshot, size_t *size) {
  if (!self || !snapshot || !size) return fail_on_null(self);
  *size = serialized_size(&snapshot->header);
  return STATUS_OK;
}

Status snapshot_serialize(Instance *self, const Snapshot *snapshot, void *bytes, size_t size) {
  if (!self || !snapshot || !bytes) return fail_on_null(self);
  size_t needed = serialized_size(&snapshot->header);
  if (size < needed) return instance_fail(self, "expected %zu bytes of room, found %zu", needed, size);
  unsigned char *to = bytes;
  memcpy(to, &snapshot->header, sizeof(Header));
  memcpy(to + sizeof(Header), snapshot->bytes, snapshot->header.size);
  Checksum sum = checksum(to, needed - sizeof sum);
  memcpy(to + needed - sizeof sum, &sum, sizeof sum);
  return STATUS_OK;
}

static bool is_intact(const Header *header, const unsigned char *bytes, size_t size) {
  if (header->size > LARGEST_STATE || size < serialized_size(header)) return false;
  size_t covered = sizeof *header + header->size;
  Checksum sum = checksum(bytes, covered);
  Mode impossible = header->kind == CO_SIMULATION ? AT_EVENT | INTEGRATING : STEPPING;
  return memcmp(&sum, bytes + covered, sizeof sum) == 0 && isfinite(header->time) &&
         __builtin_popcount(header->mode) == 1 && (header->mode & ALL_MODES & ~impossible);
}

Status snapshot_deserialize(Instance *self, const void *bytes, size_t size, Snapshot **snapshot) {
  if (!self || !bytes || !snapshot) return fail_on_null(self);
  *snapshot = NULL; /* importers leave anything here */
  Header header;
  if (size < sizeof header || memcmp(bytes, MAGIC, sizeof header.magic) != 0) {
    return instance_fail(self, "these bytes are not a saved state of a Naphtha Twin FMU");
  }
  memcpy(&header, bytes, sizeof header);
  if (header.version != FORMAT_VERSION) {
    return instance_fail(self, "expected a saved state of format %u, found format %u",
                         FORMAT_VERSION, header.version);
  }
  if (!is_intact(&header, bytes, size)) return instance_fail(self, "the saved state is damaged");
  const char *saved = (const char *)bytes + sizeof header;
  Status origin = check_origin(self, &header, saved);
  if (origin > STATUS_WARNING) return origin;
  memcpy(header.token, self->token, TOKEN_SIZE); /* warned of once, and not at each rollback */
  char *copy = malloc(header.size + 1);
  if (copy) memcpy(copy, saved, header.size);
  Status status = store(self, snapshot, header, copy);
  return status == STATUS_OK ? origin : status;
}
