/** A catalyst's run at one octane number, up to its limit. */
@NullMarked
package org.naphthatwin.workbench.study.internal.cycle;

import org.jspecify.annotations.NullMarked;
