/*
 * The whole library of a Naphtha Twin FMU, for gcc or clang on a 64-bit, little-endian system:
 *
 *     cc -O2 -shared -fPIC -fwrapv -fno-strict-aliasing -ffp-contract=off -fno-math-errno \
 *        -DNTWIN_JAVA_SEMANTICS ntwin.c -lm -o IDENTIFIER.so
 *
 * Most of it is Java, translated by TeaVM. It reads its model from the FMU's resources. The terms
 * are under documentation/licenses.
 */
#if !defined __GNUC__
#error "this source needs gcc or clang; on Windows, take mingw-w64"
#elif __SIZEOF_POINTER__ != 8
#error "this source needs a 64-bit platform"
#elif defined __FAST_MATH__ || __FINITE_MATH_ONLY__
#error "this source needs exact floating point; leave out -ffast-math"
#endif

/*
 * Some importers pass no options, and must get the same results. clang has no pragma for wrapping
 * integers or free aliasing, but assumes nothing about either where it does not optimize.
 */
#if defined __clang__
#pragma STDC FP_CONTRACT OFF
#ifndef NTWIN_JAVA_SEMANTICS
#pragma clang optimize off
#pragma message "unoptimized and slow: compile with the options at the top of this file"
#endif
#elif !defined NTWIN_JAVA_SEMANTICS
#pragma GCC optimize("wrapv", "no-strict-aliasing", "fp-contract=off")
#endif

#define NTWIN_SOURCE_FMU
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#define __USE_MINGW_ANSI_STDIO 1
#undef _FORTIFY_SOURCE

/* All that follows these is hidden from the host, but for the functions of FMI. */
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <inttypes.h>
#include <locale.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>
#include <wctype.h>
#ifndef __APPLE__
#include <uchar.h>
#endif
#ifndef _WIN32
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>
#pragma GCC visibility push(hidden)
#endif

#include "../instance.c"
#include "../logger.c"
#include "../resources.c"
#include "../snapshot.c"

#include "../fmi2.c"
#undef FUNCTION
#undef ABSENT_TYPE
#include "../fmi3.c"

/* The translation mixes types of pointers, which newer compilers refuse unless told otherwise. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Weverything"
#endif
#pragma GCC diagnostic ignored "-Wincompatible-pointer-types"
#pragma GCC diagnostic ignored "-Wint-conversion"
#include "../teavm_engine.c"
