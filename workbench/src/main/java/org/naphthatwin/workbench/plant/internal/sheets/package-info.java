/** The lines of a text file or of a workbook's sheet, as cells of text. */
@NullMarked
package org.naphthatwin.workbench.plant.internal.sheets;

import org.jspecify.annotations.NullMarked;
