/** The commands that list cases, solve them and study them. */
@NullMarked
package org.naphthatwin.cli.internal.study;

import org.jspecify.annotations.NullMarked;
