package org.hullbound.api.encoder;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Shape;

/** A surrogate in its place, as encoders are shown it when they are asked for an {@link Offer}. */
public interface Request {
    Purpose purpose();

    /** The surrogate, which may have been simplified for its box. */
    Site site();

    /** Bounds that hold in every solution. */
    Box box();

    boolean isInteger(int column);

    /** The model's rows that hold this column. */
    List<Row> rowsOf(int column);

    /** Whether anything could gain from this output lying above its predictor. If not, {@code y <= f(x)} is needless. */
    boolean mattersAbove(int output);

    /** Whether anything could gain from this output lying below its predictor. If not, {@code y >= f(x)} is needless. */
    boolean mattersBelow(int output);

    /** Whether only easy sides matter, so that {@link Coverage#EASY_SIDE} is enough. */
    default boolean isEpigraphExact() {
        return IntStream.range(0, site().outputCount()).allMatch(output -> {
            Shape shape = site().predictor().shape(output);
            return shape != Shape.GENERAL
                    && (shape.isConcave() || !mattersAbove(output))
                    && (shape.isConvex() || !mattersBelow(output));
        });
    }

    default boolean hasBoundedInputs() {
        return Arrays.stream(site().inputs()).allMatch(column -> Double.isFinite(box().width(column)));
    }
}
