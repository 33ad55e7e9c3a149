package org.naphthatwin.thermo;

/**
 * States before a loop how long its arrays are. Every index is checked all the same, but a C
 * compiler can then prove that those checks pass, drop them, and vectorize the loop. The native
 * build writes each call out in place, so the length must stay the first argument.
 */
final class Lengths {
  private Lengths() {}

  static void require(int length, double[] a) {
    same(a.length, length);
  }

  static void require(int length, double[] a, double[] b) {
    same(a.length, length);
    same(b.length, length);
  }

  static void require(int length, double[] a, double[] b, double[] c) {
    same(a.length, length);
    same(b.length, length);
    same(c.length, length);
  }

  private static void same(int length, int expected) {
    if (length != expected) {
      throw new IllegalStateException("an array holds " + length + " numbers, not " + expected);
    }
  }
}
