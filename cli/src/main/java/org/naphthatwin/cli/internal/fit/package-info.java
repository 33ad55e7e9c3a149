/** The commands that hold a case against plant data. */
@NullMarked
package org.naphthatwin.cli.internal.fit;

import org.jspecify.annotations.NullMarked;
