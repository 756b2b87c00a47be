package org.hullbound.formats.onnx;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Graphs that compute with constants of a random type, many of them at the edges of its range, and cast the result. */
final class RandomConstants {
    private static final List<String> TYPES = List.of(
            "bool",
            "int8",
            "int16",
            "int32",
            "int64",
            "int64",
            "uint8",
            "uint16",
            "uint32",
            "uint64",
            "float16",
            "bfloat16",
            "float",
            "double");

    private static final String MOVES = "c = Identity A|t = Concat A B axis=0; c = Gather t [5,0,3]";
    private static final String ON_TRUTHS = "c = (And|Or|Xor|Equal) A B|c = Not A";
    private static final String ON_NUMBERS =
            "c = (Add|Sub|Mul|Div) A B|c = (Equal|Less|GreaterOrEqual) A B" + "|c = Abs A|c = Where bool{1,0,1} A B";

    /** ONNX Runtime 1.22 gets these wrong for int64 beyond 2^31. */
    private static final String NOT_ON_INT64 = "c = (Max|Min) A B|c = Sign A";

    private static final String ON_INTEGERS = "c = Mod A B";
    private static final String ON_REALS =
            "c = (Neg|Floor|Ceil|Round|Relu) A|c = Mod A B fmod=1" + "|t = Add A B; c = Sub t A";

    private RandomConstants() {}

    static OnnxGraph graph(Random random) {
        String type = TYPES.get(random.nextInt(TYPES.size()));
        String target = TYPES.get(random.nextInt(TYPES.size()));
        String steps;
        if (type.equals("bool")) {
            steps = MOVES + "|" + ON_TRUTHS;
        } else if (type.endsWith("float16")) {
            // The runtime computes with these as floats, and skips the rounding before a cast.
            steps = "c = Identity A";
        } else {
            steps = MOVES + "|" + ON_NUMBERS + "|" + (type.contains("int") ? ON_INTEGERS : ON_REALS)
                    + (type.equals("int64") ? "" : "|" + NOT_ON_INT64);
        }
        String program = RandomGraphs.chosen("(" + steps + ")", random)
                .replaceAll("\\bA\\b", list(type, random))
                .replaceAll("\\bB\\b", list(type, random));
        // A double cannot show the low bits of a 64-bit integer, so they are a result of their own.
        String low = target.endsWith("int64") ? "w = Cast k to=uint16" : "w = Identity k";
        return new OnnxGraph(
                19,
                "1",
                program + "; k = Cast c to=" + target + "; " + low
                        + "; h = Cast k to=double; l = Cast w to=double; y = Concat h l axis=0");
    }

    private static String list(String type, Random random) {
        return Stream.generate(() -> number(type, random)).limit(3).collect(Collectors.joining(",", type + "{", "}"));
    }

    private static String number(String type, Random random) {
        return switch (type) {
            case "bool" -> Integer.toString(random.nextInt(2));
            case "float16" -> Integer.toString(random.nextInt(0x7c00) | (random.nextInt(2) << 15));
            case "bfloat16" -> Integer.toString(random.nextInt(0x3000, 0x5000) | (random.nextInt(2) << 15));
            case "float" -> Float.toString((float) real(random));
            case "double" -> Double.toString(real(random));
            default -> integer(type, random).toString();
        };
    }

    private static double real(Random random) {
        return random.nextBoolean()
                ? random.nextInt(-40, 400) / 4.0
                : Math.scalb(random.nextGaussian(), random.nextInt(-28, 28));
    }

    /** Never the least of a signed type, whose division by -1 would end the process. */
    private static BigInteger integer(String type, Random random) {
        boolean signed = type.startsWith("int");
        int bits = Integer.parseInt(type.replaceAll("\\D", "")) - (signed ? 1 : 0);
        BigInteger size = switch (random.nextInt(4)) {
            case 0 -> BigInteger.valueOf(random.nextInt(10));
            case 1 -> BigInteger.TWO.pow(bits).subtract(BigInteger.valueOf(random.nextInt(1, 4)));
            default -> new BigInteger(random.nextInt(1, bits + 1), random);
        };
        return signed && random.nextBoolean() ? size.negate() : size;
    }
}
