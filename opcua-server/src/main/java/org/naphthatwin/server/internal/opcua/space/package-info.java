/** The twin's points, commands, alarms and history as an OPC UA address space. */
@NullMarked
package org.naphthatwin.server.internal.opcua.space;

import org.jspecify.annotations.NullMarked;
