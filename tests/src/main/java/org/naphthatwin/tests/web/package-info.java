/** What the page's tests and measurements share. */
@NullMarked
package org.naphthatwin.tests.web;

import org.jspecify.annotations.NullMarked;
