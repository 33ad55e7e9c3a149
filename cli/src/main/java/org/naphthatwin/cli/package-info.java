/** The ntwin command: argument parsing and printing. */
@NullMarked
package org.naphthatwin.cli;

import org.jspecify.annotations.NullMarked;
