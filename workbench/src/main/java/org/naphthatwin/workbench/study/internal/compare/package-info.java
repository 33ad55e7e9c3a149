/** Several cases side by side on one feed. */
@NullMarked
package org.naphthatwin.workbench.study.internal.compare;

import org.jspecify.annotations.NullMarked;
