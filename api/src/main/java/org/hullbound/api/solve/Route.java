package org.hullbound.api.solve;

/**
 * How a model is solved.
 *
 * @param method the method that runs, never {@link Method#AUTO}
 * @param backend the name of the backend
 * @param reason a sentence or two on why this method, and how it treats the surrogates
 */
public record Route(Method method, String backend, String reason) {}
