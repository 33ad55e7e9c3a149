/** The link to the control system's own OPC UA server. It only ever reads. */
@NullMarked
package org.naphthatwin.opcua.plant;

import org.jspecify.annotations.NullMarked;
