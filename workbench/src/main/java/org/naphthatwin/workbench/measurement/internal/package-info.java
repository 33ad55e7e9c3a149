/**
 * What the model predicts for a plant's readings and analyses. Shared with the twin; not for users.
 */
@NullMarked
package org.naphthatwin.workbench.measurement.internal;

import org.jspecify.annotations.NullMarked;
