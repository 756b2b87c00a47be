package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Locale;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;

/** The values that each element type holds. A {@code long} holds any integer, and a uint64 as its bits. */
public final class ElementTypes {
    private static final double LARGEST_FLOAT16 = 65_504;

    private ElementTypes() {}

    public static boolean isInteger(DataType type) {
        return switch (type) {
            case INT8, INT16, INT32, INT64, UINT8, UINT16, UINT32, UINT64 -> true;
            default -> false;
        };
    }

    static boolean isReal(DataType type) {
        return switch (type) {
            case FLOAT16, BFLOAT16, FLOAT, DOUBLE -> true;
            default -> false;
        };
    }

    /** The range in which a type holds every whole number. */
    public static Interval wholeNumbers(DataType type) {
        return switch (type) {
            case BOOL -> new Interval(0, 1);
            case INT8 -> new Interval(Byte.MIN_VALUE, Byte.MAX_VALUE);
            case INT16 -> new Interval(Short.MIN_VALUE, Short.MAX_VALUE);
            case INT32 -> new Interval(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case INT64 -> new Interval(-0x1p63, 0x1p63 - 1);
            case UINT8 -> new Interval(0, 0x1p8 - 1);
            case UINT16 -> new Interval(0, 0x1p16 - 1);
            case UINT32 -> new Interval(0, 0x1p32 - 1);
            case UINT64 -> new Interval(0, 0x1p64 - 1);
            case BFLOAT16 -> new Interval(-0x1p8, 0x1p8);
            case FLOAT16 -> new Interval(-0x1p11, 0x1p11);
            case FLOAT -> new Interval(-0x1p24, 0x1p24);
            default -> new Interval(-0x1p53, 0x1p53);
        };
    }

    private static String name(DataType type) {
        return type.name().toLowerCase(Locale.ROOT);
    }

    /** Discards the bits that the type lacks. */
    static long wrapped(DataType type, long value) {
        return switch (type) {
            case INT8 -> (byte) value;
            case INT16 -> (short) value;
            case INT32 -> (int) value;
            case UINT8 -> value & 0xffL;
            case UINT16 -> value & 0xffffL;
            case UINT32 -> value & 0xffff_ffffL;
            default -> value;
        };
    }

    /** Rounds toward zero. ONNX leaves the result open where it is out of range, and runtimes differ. */
    static long truncated(DataType type, double value) {
        double whole = value < 0 ? Math.ceil(value) : Math.floor(value);
        Interval range = wholeNumbers(type);
        if (!(whole >= range.lower() && whole < range.upper() + 1)) {
            throw undefined("The value " + value + " does not fit the type " + name(type));
        }
        return whole < 0x1p63 ? (long) whole : (long) (whole - 0x1p64);
    }

    /** The nearest value of a type that is no integer, with ties to even. */
    static double rounded(DataType type, double value) {
        return switch (type) {
            case BOOL -> value != 0 ? 1 : 0;
            case FLOAT -> (float) value;
            case BFLOAT16 -> (float) roundedAt(Math.max(Math.getExponent(value), -126) - 7, value);
            case FLOAT16 -> {
                double nearest = roundedAt(Math.max(Math.getExponent(value), -14) - 10, value);
                yield Math.abs(nearest) > LARGEST_FLOAT16 ? nearest * Double.POSITIVE_INFINITY : nearest;
            }
            default -> value;
        };
    }

    /** The nearest value of the type {@code to}, for an integer of the type {@code from}. */
    static double rounded(DataType from, DataType to, long value) {
        boolean negative = value < 0 && from != DataType.UINT64;
        long magnitude = negative ? -value : value;
        if (to != DataType.DOUBLE && magnitude >>> 53 != 0) {
            // One bit stands for all that a double would lose, so that the value is not rounded twice.
            magnitude = (magnitude & ~0xfffL) | ((magnitude & 0xfff) == 0 ? 0 : 0x800);
        }
        double nearest = magnitude >= 0 ? (double) magnitude : 2.0 * (double) ((magnitude >>> 1) | (magnitude & 1));
        return rounded(to, negative ? -nearest : nearest);
    }

    static int compare(DataType type, long a, long b) {
        return type == DataType.UINT64 ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    }

    static long quotient(DataType type, long a, long b) {
        requireDivisor(b);
        return type == DataType.UINT64 ? Long.divideUnsigned(a, b) : a / b;
    }

    /** Has the sign of the dividend as in C, or else of the divisor as in Python. */
    static long remainder(DataType type, long a, long b, boolean signOfDividend) {
        requireDivisor(b);
        if (type == DataType.UINT64) {
            return Long.remainderUnsigned(a, b);
        }
        return signOfDividend ? a % b : Math.floorMod(a, b);
    }

    static long power(DataType type, long base, long exponent) {
        long power = 1;
        long square = exponent < 0 ? quotient(type, 1, base) : base;
        for (long bits = Math.abs(exponent); bits != 0; bits >>>= 1) {
            power *= (bits & 1) == 0 ? 1 : square;
            square *= square;
        }
        return power;
    }

    private static void requireDivisor(long divisor) {
        if (divisor == 0) {
            throw undefined("An integer is divided by zero");
        }
    }

    private static InvalidInputException undefined(String fault) {
        return new InvalidInputException(
                fault + ", so ONNX does not define the result.",
                "Keep this value in floating point, and export the network again.");
    }

    private static double roundedAt(int lastBit, double value) {
        return Math.scalb(Math.rint(Math.scalb(value, -lastBit)), lastBit);
    }
}
