/** Reactions, rate laws and deactivation. Not for users. */
@NullMarked
package org.naphthatwin.kinetics.internal;

import org.jspecify.annotations.NullMarked;
