package org.naphthatwin.fmu.internal;

import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.modeldescription.FmiVersion;

/** Which native libraries this build has. */
public final class Libraries {
  private Libraries() {}

  public static List<Platform> built(FmiVersion version) {
    return platforms(version).filter(Libraries::isBuilt).toList();
  }

  /** For each platform whose library is missing, a sentence on what to install. */
  public static List<String> missing(FmiVersion version) {
    return platforms(version)
        .filter(platform -> !isBuilt(platform))
        .map(platform -> "no library for " + platform.tuple() + ": " + platform.advice())
        .toList();
  }

  private static Stream<Platform> platforms(FmiVersion version) {
    return Stream.of(Platform.values()).filter(platform -> platform.folder(version).isPresent());
  }

  private static boolean isBuilt(Platform platform) {
    return Libraries.class.getResource("/" + platform.resource()) != null;
  }
}
