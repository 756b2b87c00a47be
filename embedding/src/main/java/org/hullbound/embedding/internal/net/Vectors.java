package org.hullbound.embedding.internal.net;

/** The loops in which the kernels spend their time. */
public final class Vectors {
    private Vectors() {}

    /** {@code sum += factor * x}. Both arrays take the same index, which lets HotSpot use vector instructions. */
    public static void addMultiple(double factor, double[] x, double[] sum, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += factor * x[i];
        }
    }

    /** {@code sum += factors[at] * a + ... + factors[at + 3] * d}, over the first {@code length} places. */
    public static void addMultiples(
            double[] factors, int at, double[] a, double[] b, double[] c, double[] d, double[] sum, int length) {
        double fa = factors[at];
        double fb = factors[at + 1];
        double fc = factors[at + 2];
        double fd = factors[at + 3];
        for (int i = 0; i < length; i++) {
            sum[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
        }
    }

    /** HotSpot will not reorder a sum of doubles, so four running sums do it by hand. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            s0 += x[i] * y[i];
            s1 += x[i + 1] * y[i + 1];
            s2 += x[i + 2] * y[i + 2];
            s3 += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            s0 += x[i] * y[i];
        }
        return (s0 + s1) + (s2 + s3);
    }
}
