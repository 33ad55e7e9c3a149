/** An optimum as tables and plots. */
@NullMarked
package org.naphthatwin.workbench.study.internal.optimize;

import org.jspecify.annotations.NullMarked;
