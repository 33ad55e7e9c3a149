/** The one reader of plant data, in the forms that historians and laboratories write. */
@NullMarked
package org.naphthatwin.workbench.plant;

import org.jspecify.annotations.NullMarked;
