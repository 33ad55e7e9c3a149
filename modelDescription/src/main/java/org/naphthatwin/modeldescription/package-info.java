/** Describes a model to FMI importers, from its one table of variables. */
@NullMarked
package org.naphthatwin.modeldescription;

import org.jspecify.annotations.NullMarked;
