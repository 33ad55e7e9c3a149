/** OPC UA peers that the tests and the measurements share. */
@NullMarked
package org.naphthatwin.tests.opcua;

import org.jspecify.annotations.NullMarked;
