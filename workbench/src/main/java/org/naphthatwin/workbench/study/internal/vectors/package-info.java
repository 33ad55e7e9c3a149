/** Base and delta yield vectors for a planning model. */
@NullMarked
package org.naphthatwin.workbench.study.internal.vectors;

import org.jspecify.annotations.NullMarked;
