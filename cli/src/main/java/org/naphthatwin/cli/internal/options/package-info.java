/** The options that several commands share. */
@NullMarked
package org.naphthatwin.cli.internal.options;

import org.jspecify.annotations.NullMarked;
