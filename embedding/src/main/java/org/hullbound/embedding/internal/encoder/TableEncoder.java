package org.hullbound.embedding.internal.encoder;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Row;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * Any predictor whose inputs take only a few whole values, as a table of its exact outputs. Each line has a weight, and
 * inputs and outputs are the same mixture of the lines. That is the convex hull of the graph.
 */
public final class TableEncoder implements SurrogateEncoder {
    /** Each line is a column of the LP. */
    private static final int MAX_LINES = 256;

    private final SurrogateEncoder forTooManyLines = new NeuronEncoder();

    @Override
    public String name() {
        return "table";
    }

    @Override
    public String description() {
        return "Any predictor of a few discrete inputs, as a table of its exact values";
    }

    @Override
    public Optional<String> whyRefused(Site site) {
        return Optional.empty();
    }

    /** A table with many more lines than the predictor has parts is the larger formulation. */
    @Override
    public Optional<Offer> offer(Request request) {
        Site site = request.site();
        double lines = lines(site, request.box(), request::isInteger);
        boolean suits = (request.purpose() == Purpose.SEARCH || request.purpose() == Purpose.MIP)
                && lines <= Math.min(MAX_LINES, 4.0 * site.predictor().size());
        return suits
                ? Optional.of(
                        new Offer(Coverage.GRAPH, Offer.HULL + 1, "its inputs take only " + (int) lines + " values"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        if (lines(site, formulation, formulation::isInteger) > MAX_LINES) {
            // Only where the options name this encoder.
            return ReluNet.takes(site.predictor()) ? forTooManyLines.encode(site, formulation) : Encoding.STATIC;
        }
        int[] columns = Arrays.stream(site.inputs()).distinct().toArray();
        List<double[]> lines = list(columns, formulation);
        // A corner of the box is no mixture of other points. So whole inputs of two values each pick one line.
        boolean corners = Arrays.stream(columns).allMatch(column -> formulation.width(column) <= 1);
        int[] weights = IntStream.range(0, lines.size())
                .mapToObj(line -> site.name() + ".line" + line)
                .mapToInt(name -> corners ? formulation.addColumn(name, 0, 1) : formulation.addBinary(name))
                .toArray();
        formulation.addRow(site.name() + ".lines", mixture(weights, line -> 1).equalTo(1));
        for (int i = 0; i < columns.length; i++) {
            int input = i;
            tie(site.name() + ".input" + i, columns[i], weights, line -> lines.get(line)[input], formulation);
        }
        List<Integer> order = Arrays.stream(columns).boxed().toList();
        List<double[]> outputs = lines.stream()
                .map(line -> Arrays.stream(site.inputs())
                        .mapToDouble(column -> line[order.indexOf(column)])
                        .toArray())
                .map(site.predictor()::evaluate)
                .toList();
        for (int o = 0; o < site.outputCount(); o++) {
            int output = o;
            tie(site.name() + ".output" + o, site.output(o), weights, line -> outputs.get(line)[output], formulation);
        }
        formulation.define(point -> {
            for (int line = 0; line < weights.length; line++) {
                double[] values = lines.get(line);
                boolean hit =
                        IntStream.range(0, columns.length).allMatch(i -> Math.abs(point[columns[i]] - values[i]) < 0.5);
                point[weights[line]] = hit ? 1 : 0;
            }
        });
        return Encoding.STATIC;
    }

    private static double lines(Site site, Box box, IntPredicate isInteger) {
        return Arrays.stream(site.inputs())
                .distinct()
                .mapToDouble(column ->
                        isInteger.test(column) || box.width(column) == 0 ? box.width(column) + 1 : POSITIVE_INFINITY)
                .reduce(1, (a, b) -> a * b);
    }

    private static List<double[]> list(int[] columns, Box box) {
        List<double[]> lines = List.of(new double[0]);
        for (int column : columns) {
            lines = lines.stream()
                    .flatMap(start -> IntStream.rangeClosed(0, (int) box.width(column))
                            .mapToObj(step -> DoubleStream.concat(
                                            Arrays.stream(start), DoubleStream.of(box.lower(column) + step))
                                    .toArray()))
                    .toList();
        }
        return lines;
    }

    /** Values are taken from the smallest in size, so that neither a large constant nor one large line drowns the rest. */
    private static void tie(
            String name, int column, int[] weights, IntToDoubleFunction values, Formulation formulation) {
        double base = IntStream.range(0, weights.length)
                .mapToDouble(values)
                .reduce((a, b) -> Math.abs(b) < Math.abs(a) ? b : a)
                .orElse(0);
        formulation.addRow(
                name,
                mixture(weights, line -> base - values.applyAsDouble(line))
                        .add(column, 1)
                        .equalTo(base));
    }

    private static Row.Builder mixture(int[] weights, IntToDoubleFunction coefficients) {
        Row.Builder row = Row.builder();
        for (int line = 0; line < weights.length; line++) {
            row.add(weights[line], coefficients.applyAsDouble(line));
        }
        return row;
    }
}
