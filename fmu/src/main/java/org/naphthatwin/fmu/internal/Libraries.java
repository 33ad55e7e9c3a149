package org.naphthatwin.fmu.internal;

import java.util.List;
import java.util.stream.Stream;

/** Which native libraries this build has. */
public final class Libraries {
  /** The C of a source FMU on the class path. */
  public static final String SOURCE = Platform.RESOURCES + "source.c";

  private Libraries() {}

  public static List<Platform> built() {
    return Stream.of(Platform.values()).filter(Libraries::isBuilt).toList();
  }

  /** For each platform whose library is missing, a sentence on what to install. */
  public static List<String> missing() {
    return Stream.of(Platform.values())
        .filter(platform -> !isBuilt(platform))
        .map(platform -> "no library for " + platform.tuple() + ": " + platform.advice())
        .toList();
  }

  private static boolean isBuilt(Platform platform) {
    return Libraries.class.getResource("/" + platform.resource()) != null;
  }
}
