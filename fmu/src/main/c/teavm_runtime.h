/* Our versions of what RuntimePatches.java takes out of TeaVM's runtime. Follows all.c. */

/* The model has no threads, clock or console, and the host's are not ours to touch. */
void teavm_beforeInit(void) {}
void teavm_waitFor(int64_t timeout) {}
void teavm_interrupt(void) {}
int64_t teavm_currentTimeMillis(void) { return 0; }
void teavm_printString(char16_t *text) {}
void teavm_printWString(wchar_t *text) {}
void teavm_printInt(int32_t number) {}
void teavm_logchar(int32_t c) {}

void teavm_outOfMemory(void) { bridge_escape("out of memory"); }

/* The original lets a negative or huge length wrap around, and then writes past the array. */
void *meth_otr_Allocator_allocateArray(void *type, int32_t length) {
  if (length < 0) bridge_escape("internal error: an array of negative length");
  if ((int64_t)length * (int64_t)sizeof(double) > INT32_MAX / 2) teavm_outOfMemory();
  return original_meth_otr_Allocator_allocateArray(type, length);
}

/* The original hides the outer array from a collection that allocating a row sets off. */
void *meth_otr_Allocator_allocateMultiArray(void *type, void *lengths, int32_t depth) {
  int32_t *length = lengths;
  void *outer = meth_otr_Allocator_allocateArray(type, *length);
  if (depth == 1) return outer;
  TEAVM_ALLOC_STACK(1);
  TEAVM_CALL_SITE(-1);
  TEAVM_GC_ROOT(0, outer);
  void *row_type = ((TeaVM_Class *)type)->itemType;
  for (int32_t i = 0; i < *length; i++) {
    void *row = meth_otr_Allocator_allocateMultiArray(row_type, length + 1, depth - 1);
    TEAVM_ARRAY_AT(outer, void *, i) = row;
  }
  TEAVM_RELEASE_STACK;
  return outer;
}

static void free_runtime(void) {
  free_unmarked();
  free(teavm_gc_staticRoots);
  free(teavm_stringHashtable);
  for (TeaVM_HashtableEntrySet *set = teavm_stringHashtableData, *next; set; set = next) {
    next = set->next;
    free(set);
  }
}
