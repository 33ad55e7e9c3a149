/** Case files: loading, changing and writing them, with their plant tags. */
@NullMarked
package org.naphthatwin.workbench.cases;

import org.jspecify.annotations.NullMarked;
