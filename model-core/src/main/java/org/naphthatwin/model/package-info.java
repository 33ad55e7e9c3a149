/** The one interface that the FMU, the twin and every study use. */
@NullMarked
package org.naphthatwin.model;

import org.jspecify.annotations.NullMarked;
