/** What a warning, a refusal or a failure is about, for programs that sort, merge or place them. */
@NullMarked
package org.naphthatwin.problem;

import org.jspecify.annotations.NullMarked;
