/** Tables whose cells know their quantities, and their forms as text, CSV and JSON. */
@NullMarked
package org.naphthatwin.workbench.internal.table;

import org.jspecify.annotations.NullMarked;
