/** What a server has once, however many plants it carries. */
@NullMarked
package org.naphthatwin.twin.internal.host;

import org.jspecify.annotations.NullMarked;
