/** Who may do what: users, roles and logins, shared by every face of the twin. */
@NullMarked
package org.naphthatwin.twin.internal.access;

import org.jspecify.annotations.NullMarked;
