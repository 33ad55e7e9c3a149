/** The twin's OPC UA server: endpoints, logins and limits. */
@NullMarked
package org.naphthatwin.server.internal.opcua;

import org.jspecify.annotations.NullMarked;
