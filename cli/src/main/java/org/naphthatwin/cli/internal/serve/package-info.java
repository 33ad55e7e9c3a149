/** The commands that run the twin and look after its state folder. */
@NullMarked
package org.naphthatwin.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
