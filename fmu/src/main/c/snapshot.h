/* FMU states: an instance's time and mode around the engine's saved bytes. */
#ifndef NTWIN_SNAPSHOT_H
#define NTWIN_SNAPSHOT_H

#include "instance.h"

typedef struct Snapshot Snapshot;

/* Overwrites *snapshot, or makes a new one if that is NULL. */
Status snapshot_take(Instance *self, Snapshot **snapshot);
Status snapshot_restore(Instance *self, const Snapshot *snapshot);
Status snapshot_free(Instance *self, Snapshot **snapshot);

Status snapshot_size(Instance *self, const Snapshot *snapshot, size_t *size);
Status snapshot_serialize(Instance *self, const Snapshot *snapshot, void *bytes, size_t size);
Status snapshot_deserialize(Instance *self, const void *bytes, size_t size, Snapshot **snapshot);

#endif
