/** Compares a case with the figures that its validation section names. */
@NullMarked
package org.naphthatwin.workbench.validation.internal;

import org.jspecify.annotations.NullMarked;
