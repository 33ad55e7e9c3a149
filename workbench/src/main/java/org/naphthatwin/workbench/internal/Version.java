package org.naphthatwin.workbench.internal;

/** The release, which a test holds equal to the build's. */
public final class Version {
  public static final String NUMBER = "0.1.0";

  private Version() {}
}
