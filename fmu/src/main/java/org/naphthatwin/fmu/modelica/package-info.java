/** Cases as a Modelica package, whose blocks may stand in closed loops. */
@NullMarked
package org.naphthatwin.fmu.modelica;

import org.jspecify.annotations.NullMarked;
