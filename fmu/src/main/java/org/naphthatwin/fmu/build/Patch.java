package org.naphthatwin.fmu.build;

/**
 * Each way in which the translation departs from TeaVM's own. The library has them all. PatchesTest
 * leaves out one at a time, to learn whether it is still needed.
 */
enum Patch {
  /** Translating and formatting a message of Hipparchus needs resource bundles. */
  PLAIN_MESSAGES,
  /** No trace is ever shown, and making one is slow. */
  NO_STACK_TRACES,
  /** The order of two calls in one expression is left to the C compiler. */
  CALL_ORDER,
  /** Integer division by zero ends the process. */
  DIVISION,
  /** The cast of NaN or of a large value to a whole number is undefined. */
  TRUNCATION,
  /** {@code Math.abs} is not the processor's one instruction. */
  ABSOLUTE_VALUE,
  /** The bounds of {@code System.arraycopy} wrap around. */
  COPY_BOUNDS,
  /** An index that was compared with the length goes unchecked, even where it was too large. */
  EVERY_INDEX,
  /** An array takes an object of the wrong class. */
  STORED_CLASS,
  /** A check stores a frame for the collector in each pass of a loop. */
  PLAIN_CHECKS,
  /** A method that cannot allocate has a frame too. */
  NO_IDLE_FRAMES,
  /** Start-up sets the locale, seeds rand, blocks a signal and makes a timer. */
  NO_PROCESS_SETUP,
  /** Objects lie side by side in one heap, where a stray write goes unseen. */
  OWN_COLLECTOR,
  /** The clone of an array of small items is written past its end. */
  CLONE_SIZE,
  /** The address of an array's items is rounded at each access. */
  FIXED_ITEM_OFFSET,
  /** Optimizing a quarter of a megabyte of constants would only slow the build. */
  UNOPTIMIZED_TABLES,
  /** Any GNU compiler is taken for Unix. */
  MINGW
}
