/** Makes one data set of a historian's and a laboratory's files, and reconciles its meters. */
@NullMarked
package org.naphthatwin.workbench.plant.internal.join;

import org.jspecify.annotations.NullMarked;
