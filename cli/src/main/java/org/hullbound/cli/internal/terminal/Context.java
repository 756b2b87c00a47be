package org.hullbound.cli.internal.terminal;

import java.util.function.Function;
import org.hullbound.api.solve.Solver;
import org.hullbound.runtime.Plugins;

/**
 * What every command is constructed with. Tests pass their own.
 *
 * @param terminal where to print
 * @param interruption tells of Ctrl-C
 * @param solvers makes the solver for a set of plugins
 */
public record Context(Terminal terminal, Interruption interruption, Function<Plugins, Solver> solvers) {}
