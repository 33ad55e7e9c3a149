/** The Kalman filter that learns the state of the catalyst, the feed and the sensors. */
@NullMarked
package org.naphthatwin.twin.internal.tracking;

import org.jspecify.annotations.NullMarked;
