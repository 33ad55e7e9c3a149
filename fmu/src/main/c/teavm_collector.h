/* The garbage collector: mark and sweep over the C library's malloc, and no object ever moves.
 *
 * In TeaVM's own heap, a write past an object mostly lands in free space, and crashes the host
 * hours later. Here each object is a block of its own, so valgrind sees the first such write.
 * The roots are still TeaVM's. Weak references, interned strings, direct buffers and monitors would
 * need more than is here, so RuntimePatches.java refuses a program that reaches them.
 * Follows all.c. */

#define MOST_HEAP_BYTES ((size_t)512 << 20)
#define LEAST_BYTES_BETWEEN_COLLECTIONS ((size_t)1 << 20)
/* In an object's header. String literals lie outside the heap, and carry it from the start. */
#define MARKED ((int32_t)0x80000000)

/* Precedes each object. */
typedef struct Block {
  struct Block *older;
  struct Block *next_to_scan;
  size_t bytes;
} Block;

static Block *newest_block;
static Block *blocks_to_scan;
static size_t heap_bytes;
static size_t collect_at_bytes = LEAST_BYTES_BETWEEN_COLLECTIONS;

int engine_collect_every;

static inline TeaVM_Object *object_in(Block *block) { return (TeaVM_Object *)(block + 1); }

static inline void mark(TeaVM_Object *object) {
  if (object == NULL || object->header & MARKED) return;
  object->header |= MARKED;
  Block *block = (Block *)object - 1;
  block->next_to_scan = blocks_to_scan;
  blocks_to_scan = block;
}

static void mark_what_it_holds(TeaVM_Object *object) {
  TeaVM_Class *type = TEAVM_CLASS_OF(object);
  if (type->itemType != NULL) {
    if (teavm_primitiveKind(type->itemType) != 0) return;
    for (int32_t i = 0; i < TEAVM_ARRAY_LENGTH(object); i++) mark(TEAVM_ARRAY_AT(object, void *, i));
    return;
  }
  for (; type != NULL; type = type->superclass) {
    const int16_t *layout = type->layout; /* the number of references, then their offsets */
    for (int i = 1; layout != NULL && i <= layout[0]; i++) {
      mark(*(void **)((char *)object + layout[i]));
    }
  }
}

static void mark_roots(void) {
  intptr_t static_fields = (intptr_t)teavm_gc_staticRoots[0];
  for (intptr_t i = 1; i <= static_fields; i++) mark(*teavm_gc_staticRoots[i]);
  for (TeaVM_Class *type = teavm_firstClass; type != NULL; type = type->next) {
    mark(type->classObject);
  }
  for (TeaVM_StackFrame *frame = teavm_stackTop; frame != NULL; frame = frame->next) {
    void **locals = (void **)(frame + 1);
    for (int32_t i = 0; i < frame->size; i++) mark(locals[i]);
  }
}

/* So that a test fails at once if it uses an object that the roots missed. */
static void spoil(Block *block) {
  volatile unsigned char *bytes = (unsigned char *)block;
  for (size_t i = block->bytes; i-- > 0;) bytes[i] = 0x5A;
}

static void free_unmarked(void) {
  for (Block **link = &newest_block; *link != NULL;) {
    Block *block = *link;
    if (object_in(block)->header & MARKED) {
      object_in(block)->header &= ~MARKED;
      link = &block->older;
    } else {
      *link = block->older;
      heap_bytes -= block->bytes;
      if (engine_collect_every) spoil(block);
      free(block);
    }
  }
}

static void __attribute__((noinline)) collect(void) {
  mark_roots();
  while (blocks_to_scan != NULL) {
    Block *block = blocks_to_scan;
    blocks_to_scan = block->next_to_scan;
    mark_what_it_holds(object_in(block));
  }
  free_unmarked();
  collect_at_bytes = 2 * heap_bytes + LEAST_BYTES_BETWEEN_COLLECTIONS;
  if (collect_at_bytes > MOST_HEAP_BYTES) collect_at_bytes = MOST_HEAP_BYTES;
}

static bool collection_is_forced(void) {
  static unsigned allocations;
  return engine_collect_every && ++allocations % engine_collect_every == 0;
}

/* The caller clears the object and writes its header before it allocates another. */
void *meth_otr_GC_alloc(int32_t size) {
  size_t bytes = sizeof(Block) + (size_t)size;
  if (runtime == RUNNING && (heap_bytes + bytes > collect_at_bytes || collection_is_forced())) {
    collect();
  }
  Block *block = heap_bytes + bytes <= MOST_HEAP_BYTES ? malloc(bytes) : NULL;
  if (block == NULL) teavm_outOfMemory();
  *block = (Block){.older = newest_block, .bytes = bytes};
  newest_block = block;
  heap_bytes += bytes;
  return object_in(block);
}

/* TeaVM's own heap is never made. */
void teavm_initHeap(int64_t least, int64_t most) {}
void meth_otr_GC__clinit_(void) {}
