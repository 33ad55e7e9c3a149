package org.naphthatwin.fmu.internal;

import org.naphthatwin.modeldescription.FmiVersion;

/** A system that the native library is built for. */
public enum Platform {
  LINUX64("x86_64", "linux", "linux64", "x86_64-linux-gnu-gcc", "gcc and libc6-dev"),
  WIN64("x86_64", "windows", "win64", "x86_64-w64-mingw32-gcc", "gcc-mingw-w64-x86-64"),
  AARCH64(
      "aarch64",
      "linux",
      "aarch64-linux",
      "aarch64-linux-gnu-gcc",
      "gcc-aarch64-linux-gnu and libc6-dev-arm64-cross");

  /** Where the libraries and their license lie on the class path. */
  public static final String RESOURCES = "org/naphthatwin/fmu/binaries/";

  private final String processor;
  private final String system;
  private final String fmi2Folder;
  private final String compiler;
  private final String debianPackages;

  Platform(
      String processor, String system, String fmi2Folder, String compiler, String debianPackages) {
    this.processor = processor;
    this.system = system;
    this.fmi2Folder = fmi2Folder;
    this.compiler = compiler;
    this.debianPackages = debianPackages;
  }

  public String processor() {
    return processor;
  }

  /** FMI 3's name for the platform, such as {@code x86_64-linux}. */
  public String tuple() {
    return processor + "-" + system;
  }

  /** Its folder under {@code binaries}. Where FMI 2 has no name of its own, it takes FMI 3's. */
  public String folder(FmiVersion version) {
    return version == FmiVersion.FMI2 ? fmi2Folder : tuple();
  }

  public String extension() {
    return this == WIN64 ? ".dll" : ".so";
  }

  /** The library's name on the class path. */
  public String resource() {
    return RESOURCES + tuple() + extension();
  }

  public String compiler() {
    return compiler;
  }

  /** What to install when the library is missing. */
  public String advice() {
    return "install " + compiler + " (on Debian or Ubuntu: " + debianPackages + ") and build again";
  }
}
