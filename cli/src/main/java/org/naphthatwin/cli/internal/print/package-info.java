/** Prints the studies' tables and notices. */
@NullMarked
package org.naphthatwin.cli.internal.print;

import org.jspecify.annotations.NullMarked;
