/** Studies of a model: many operating points, sweeps and optimization. */
@NullMarked
package org.naphthatwin.workbench.study;

import org.jspecify.annotations.NullMarked;
