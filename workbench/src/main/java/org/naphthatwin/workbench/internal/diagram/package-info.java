/** The one layout of flow diagrams, which the report and the page both draw. */
@NullMarked
package org.naphthatwin.workbench.internal.diagram;

import org.jspecify.annotations.NullMarked;
