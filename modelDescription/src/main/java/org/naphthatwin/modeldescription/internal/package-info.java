/** Describes a model to FMI importers, from its one table of variables. Not for users. */
@NullMarked
package org.naphthatwin.modeldescription.internal;

import org.jspecify.annotations.NullMarked;
