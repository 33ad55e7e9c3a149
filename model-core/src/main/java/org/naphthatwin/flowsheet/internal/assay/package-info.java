/** Builds a feed's composition from what a refinery laboratory reports of it. */
@NullMarked
package org.naphthatwin.flowsheet.internal.assay;

import org.jspecify.annotations.NullMarked;
