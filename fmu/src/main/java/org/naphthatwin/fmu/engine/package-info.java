/** The Java side of the native library. It is translated to C, and is not in the jar. */
@NullMarked
package org.naphthatwin.fmu.engine;

import org.jspecify.annotations.NullMarked;
