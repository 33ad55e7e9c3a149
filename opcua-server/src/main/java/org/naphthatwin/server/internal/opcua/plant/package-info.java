/** The link to the control system's own OPC UA server. It only ever reads. */
@NullMarked
package org.naphthatwin.server.internal.opcua.plant;

import org.jspecify.annotations.NullMarked;
