/** What a study hands to whoever shows it: paragraphs, tables and notices. */
@NullMarked
package org.naphthatwin.workbench.internal.findings;

import org.jspecify.annotations.NullMarked;
