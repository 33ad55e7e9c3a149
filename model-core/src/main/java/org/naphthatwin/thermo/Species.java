package org.naphthatwin.thermo;

/** A pure component, in SI. */
public record Species(String id, String name, int carbon, int hydrogen, double molarMass) {}
