package org.hullbound.cases.internal.bench;

import org.hullbound.api.solve.Method;

/**
 * A method on a backend.
 *
 * @param method the method as it is asked for, which may be {@code auto}
 * @param backend the backend's name
 */
public record Contender(Method method, String backend) {
    @Override
    public String toString() {
        return method.id() + " on " + backend;
    }
}
