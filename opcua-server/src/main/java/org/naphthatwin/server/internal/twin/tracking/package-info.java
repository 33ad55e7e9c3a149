/** The Kalman filter that learns the state of the catalyst, the feed and the sensors. */
@NullMarked
package org.naphthatwin.server.internal.twin.tracking;

import org.jspecify.annotations.NullMarked;
