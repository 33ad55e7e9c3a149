package org.naphthatwin.modeldescription.internal;

/**
 * Ties a description to its encoded model. It detects mix-ups and damage, and is no signature: the
 * native library, which computes it too, has no cryptographic hash.
 */
public final class Fingerprint {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final String DIGITS = "0123456789abcdef";

  private Fingerprint() {}

  /** The GUID of FMI 2 and the instantiation token of FMI 3. */
  public static String token(byte[] encodedModel) {
    StringBuilder token = new StringBuilder("{");
    for (int half = 0; half < 2; half++) {
      long bits = hash(encodedModel, half);
      for (int shift = 60; shift >= 0; shift -= 4) {
        token.append(DIGITS.charAt((int) (bits >>> shift) & 15));
      }
    }
    return token.insert(21, '-').insert(17, '-').insert(13, '-').insert(9, '-') + "}";
  }

  static long hash(byte[] bytes, int seed) {
    long hash = (seed + 1) * GOLDEN_RATIO;
    for (byte b : bytes) {
      hash = (hash + (b & 0xFF) + 1) * GOLDEN_RATIO;
      hash ^= hash >>> 29;
    }
    return hash;
  }
}
