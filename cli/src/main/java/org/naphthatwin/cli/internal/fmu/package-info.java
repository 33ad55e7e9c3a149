/** The commands that write FMUs and run them. */
@NullMarked
package org.naphthatwin.cli.internal.fmu;

import org.jspecify.annotations.NullMarked;
