/** Writes tables as Excel workbooks. */
@NullMarked
package org.naphthatwin.workbench.internal.workbook;

import org.jspecify.annotations.NullMarked;
