/** What belongs to no one command: the log, exit statuses and the completion script. */
@NullMarked
package org.naphthatwin.cli.internal;

import org.jspecify.annotations.NullMarked;
