/** What is in a case, and one operating point of it, as tables and plots. */
@NullMarked
package org.naphthatwin.workbench.study.internal.state;

import org.jspecify.annotations.NullMarked;
