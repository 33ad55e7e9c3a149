/** Builds the native library during the Maven build. It is not in the jar. */
@NullMarked
package org.naphthatwin.fmu.build;

import org.jspecify.annotations.NullMarked;
