package org.naphthatwin.server.internal.twin.point;

/** A new sample of a point. */
public record Change(Point point, Sample sample) {}
