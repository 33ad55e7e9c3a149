/** Benchmarks and measurements, which tests/bench runs. */
@NullMarked
package org.naphthatwin.bench;

import org.jspecify.annotations.NullMarked;
