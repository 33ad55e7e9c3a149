/** What the studies share: their arguments, the choice of variables, and messages. */
@NullMarked
package org.naphthatwin.workbench.study.internal;

import org.jspecify.annotations.NullMarked;
