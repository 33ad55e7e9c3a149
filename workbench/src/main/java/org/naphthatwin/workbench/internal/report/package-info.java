/** Self-contained HTML reports with SVG plots. */
@NullMarked
package org.naphthatwin.workbench.internal.report;

import org.jspecify.annotations.NullMarked;
