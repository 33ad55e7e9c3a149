/* Java's arithmetic where C's is undefined. ClassFixes.java routes the operations here. */

#define DIVISION(name, type)                                              \
  static inline type bridge_divide_##name(type a, type b) {               \
    if (b == 0) bridge_escape("internal error: integer division by zero"); \
    return b == -1 ? -a : a / b;                                          \
  }                                                                       \
  static inline type bridge_remainder_##name(type a, type b) {            \
    return a - bridge_divide_##name(a, b) * b;                            \
  }
DIVISION(int, int32_t)
DIVISION(long, int64_t)

#define TRUNCATION(name, type, limit, least, most)                 \
  static inline type bridge_truncate_##name(double x) {            \
    if (__builtin_expect(__builtin_fabs(x) < limit, 1)) return (type)x; \
    return x != x ? 0 : x < 0 ? least : most;                      \
  }
TRUNCATION(int, int32_t, 0x1p31, INT32_MIN, INT32_MAX)
TRUNCATION(long, int64_t, 0x1p63, INT64_MIN, INT64_MAX)

/* Newer versions of these would raise the oldest glibc that can load the library. */
#if defined NTWIN_SOURCE_FMU
#define OLDEST(function)
#elif defined __GLIBC__ && defined __aarch64__
#define OLDEST(function) __asm__(".symver " #function "," #function "@GLIBC_2.17");
#elif defined __GLIBC__
#define OLDEST(function) __asm__(".symver " #function "," #function "@GLIBC_2.2.5");
#else
#define OLDEST(function)
#endif
OLDEST(exp)
OLDEST(log)
OLDEST(pow)
OLDEST(fmod)
