/** What libraries must be able to load by name, though it is not for users. */
@NullMarked
package org.naphthatwin.cli.internal;

import org.jspecify.annotations.NullMarked;
