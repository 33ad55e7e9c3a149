/** The versions of FMI that a model can be exported in. */
@NullMarked
package org.naphthatwin.modeldescription;

import org.jspecify.annotations.NullMarked;
