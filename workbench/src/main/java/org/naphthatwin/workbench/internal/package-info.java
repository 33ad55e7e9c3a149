/** Files, YAML, numbers and tables, shared by the project's modules. Not for users. */
@NullMarked
package org.naphthatwin.workbench.internal;

import org.jspecify.annotations.NullMarked;
