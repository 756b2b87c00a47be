package org.hullbound.api.model;

/** What a model holds about one variable. */
record Column(Variable variable, double lower, double upper, boolean integer, boolean auxiliary) {}
