package org.naphthatwin.twin.internal.point;

/** A new sample of a point. */
public record Change(Point point, Sample sample) {}
