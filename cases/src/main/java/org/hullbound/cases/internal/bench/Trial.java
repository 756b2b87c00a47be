package org.hullbound.cases.internal.bench;

/**
 * One solve that a benchmark is to make.
 *
 * @param instance the instance's name
 * @param contender what solves it
 * @param repeat counts from 1
 */
public record Trial(String instance, Contender contender, int repeat) {
    @Override
    public String toString() {
        return instance + ", " + contender + (repeat > 1 ? ", repeat " + repeat : "");
    }
}
