/** The twin's OPC UA server: endpoints, logins and limits. */
@NullMarked
package org.naphthatwin.opcua;

import org.jspecify.annotations.NullMarked;
