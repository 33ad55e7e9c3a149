/* The checks of Checks.java. One that fails abandons the call, so none needs a frame to throw from. */
#include "core.h"

#define bridge_separator() ((void)0)

static inline void bridge_check_reference(const void *object) {
  if (object == NULL) bridge_escape("internal error: a null reference");
}

static inline int32_t bridge_length(const void *array) {
  int32_t length = array == NULL ? 0 : TEAVM_ARRAY_LENGTH(array);
  if (length < 0) __builtin_unreachable(); /* no such array is ever made */
  return length;
}

static inline void bridge_check_index(int32_t index, int32_t length) {
  /* In this form gcc drops the half that a loop's limits settle, or else joins the two. */
  if (index < 0 || index >= length) bridge_escape("internal error: an index out of bounds");
}

static inline void bridge_check_stored(void *array, void *item) {
  if (item != NULL && !teavm_isSupertypeOf(TEAVM_CLASS_OF(array)->itemType, TEAVM_CLASS_OF(item))) {
    bridge_escape("internal error: an item of the wrong class");
  }
}

static inline void bridge_check_end(int32_t start, int32_t count) {
  if ((int64_t)start + count > INT32_MAX) bridge_escape("internal error: an index out of bounds");
}

static inline void bridge_check_length(int32_t length, int32_t expected) {
  if (length != expected) bridge_escape("internal error: an array of the wrong length");
}
