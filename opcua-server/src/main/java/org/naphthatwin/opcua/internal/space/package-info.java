/** The twin's points, commands, alarms and history as an OPC UA address space. */
@NullMarked
package org.naphthatwin.opcua.internal.space;

import org.jspecify.annotations.NullMarked;
