package org.hullbound.formats.internal.symbolic;

import java.util.Arrays;

/** Adds up weighted expressions in time proportional to their terms. Taking the sum empties it for the next one. */
public final class Accumulator {
    private final Budget budget;
    private double[] weightByUnit = new double[16];
    private boolean[] present = new boolean[16];
    private int[] units = new int[16];
    private int size;
    private double constant;

    Accumulator(Budget budget) {
        this.budget = budget;
    }

    public Accumulator add(double factor, Affine term) {
        budget.work(1 + term.units.length);
        constant += factor * term.constant;
        if (factor == 0 || term.isConstant()) {
            return this;
        }
        makeRoomFor(term.units[term.units.length - 1]);
        for (int k = 0; k < term.units.length; k++) {
            int unit = term.units[k];
            if (!present[unit]) {
                present[unit] = true;
                units[size++] = unit;
            }
            weightByUnit[unit] += factor * term.weights[k];
        }
        return this;
    }

    public Affine take() {
        budget.store(4 + size);
        Arrays.sort(units, 0, size);
        double[] weights = new double[size];
        int kept = 0;
        for (int k = 0; k < size; k++) {
            int unit = units[k];
            if (weightByUnit[unit] != 0) {
                units[kept] = unit;
                weights[kept++] = weightByUnit[unit];
            }
            weightByUnit[unit] = 0;
            present[unit] = false;
        }
        Affine sum =
                new Affine(Arrays.copyOf(units, kept), kept == size ? weights : Arrays.copyOf(weights, kept), constant);
        size = 0;
        constant = 0;
        return sum;
    }

    private void makeRoomFor(int unit) {
        if (unit >= units.length) {
            weightByUnit = Arrays.copyOf(weightByUnit, 2 * unit);
            present = Arrays.copyOf(present, 2 * unit);
            units = Arrays.copyOf(units, 2 * unit);
        }
    }
}
