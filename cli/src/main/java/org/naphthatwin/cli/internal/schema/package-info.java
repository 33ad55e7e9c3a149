/** Prints the JSON Schema of case files, whose keys several modules declare. */
@NullMarked
package org.naphthatwin.cli.internal.schema;

import org.jspecify.annotations.NullMarked;
