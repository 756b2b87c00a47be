package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Cuts the parts out of a model, and gives equal ones the same {@link Block}. */
final class BlockCutter {
    private final Survey survey;
    private final LinearProgram program;
    private final List<Row> rows;
    private final List<List<Term>> termsByColumn;
    private final IdentityHashMap<Predictor, Integer> predictors = new IdentityHashMap<>();
    private final Map<List<Number>, Block> known = new HashMap<>();

    /** Adds a column to the program for each share, so that nodes can bound it. */
    BlockCutter(Survey survey, LinearProgram program, List<List<Term>> termsByColumn) {
        this.survey = survey;
        this.program = program;
        this.rows = program.rows();
        this.termsByColumn = termsByColumn;
    }

    Copy cut(Partition.Part part) {
        Map<Integer, Integer> places = new LinkedHashMap<>();
        IntUnaryOperator local = column -> places.computeIfAbsent(column, unused -> places.size());
        List<Site> sites = part.sites().stream()
                .map(survey.sites()::get)
                .map(site -> new Site(
                        site.name(),
                        site.predictor(),
                        Arrays.stream(site.inputs()).map(local).toArray(),
                        Arrays.stream(site.outputs()).map(local).toArray()))
                .toList();
        List<Row> own =
                part.rows().stream().map(i -> renumbered(rows.get(i), local)).toList();
        int[] columns = places.keySet().stream().mapToInt(Integer::intValue).toArray();
        List<Block.Share> shares = shares(columns);
        Block block = known.computeIfAbsent(
                signature(part, places, own, shares),
                unused -> new Block(
                        known.size(), localProgram(columns, own), sites, shares, Limits.of(survey.box(), columns)));
        int[] coordinates = Arrays.copyOf(columns, block.coordinates());
        for (int j = columns.length; j < coordinates.length; j++) {
            coordinates[j] = program.addColumn("share", NEGATIVE_INFINITY, POSITIVE_INFINITY);
        }
        Copy copy = new Copy(block, coordinates);
        program.define(point -> {
            Proposal read = copy.read(point);
            IntStream.range(columns.length, coordinates.length).forEach(j -> point[coordinates[j]] = read.at(j));
        });
        return copy;
    }

    private List<Block.Share> shares(int[] columns) {
        Map<Integer, Row.Builder> byRow = new TreeMap<>();
        for (int j = 0; j < columns.length; j++) {
            for (Term term : termsByColumn.get(columns[j])) {
                byRow.computeIfAbsent(term.row(), unused -> Row.builder()).add(j, term.coefficient());
            }
        }
        return byRow.entrySet().stream()
                .map(entry -> new Block.Share(entry.getKey(), entry.getValue().atMost(POSITIVE_INFINITY)))
                .toList();
    }

    /** All that tells one block from another. Simplified predictors are never the same object, so it names the whole ones. */
    private List<Number> signature(
            Partition.Part part, Map<Integer, Integer> places, List<Row> own, List<Block.Share> shares) {
        List<Number> key = new ArrayList<>(List.of(places.size(), part.sites().size(), own.size()));
        for (int column : places.keySet()) {
            key.addAll(List.of(
                    program.lower(column), program.upper(column), cost(column), program.isInteger(column) ? 1 : 0));
        }
        for (int s : part.sites()) {
            Site whole = survey.wholeSites().get(s);
            key.add(predictors.computeIfAbsent(whole.predictor(), unused -> predictors.size()));
            IntStream.concat(Arrays.stream(whole.inputs()), Arrays.stream(whole.outputs()))
                    .forEach(column -> key.addAll(
                            List.of(places.getOrDefault(column, -1), program.lower(column), program.upper(column))));
        }
        own.forEach(row -> describe(row, key));
        for (Block.Share share : shares) {
            key.add(share.row());
            describe(share.terms(), key);
        }
        return key;
    }

    private static void describe(Row row, List<Number> key) {
        key.addAll(List.of(row.size(), row.lower(), row.upper()));
        for (int k = 0; k < row.size(); k++) {
            key.addAll(List.of(row.column(k), row.coefficient(k)));
        }
    }

    private LinearProgram localProgram(int[] columns, List<Row> own) {
        ModelBuilder builder = Model.builder("block");
        LinearExpr.Builder objective = LinearExpr.builder();
        Arrays.stream(columns)
                .forEach(column -> objective.add(
                        cost(column), Block.variable(builder, program.name(column), program, column, program)));
        LinearProgram local =
                LinearProgram.of(builder.minimize(objective.build()).build());
        own.forEach(row -> local.addRow("row", row));
        return local;
    }

    /** A fixed column may stand in many blocks, so its cost is counted apart. */
    private double cost(int column) {
        return program.width(column) == 0 ? 0 : program.cost(column);
    }

    private static Row renumbered(Row row, IntUnaryOperator local) {
        Row.Builder builder = Row.builder();
        for (int k = 0; k < row.size(); k++) {
            builder.add(local.applyAsInt(row.column(k)), row.coefficient(k));
        }
        return builder.between(row.lower(), row.upper());
    }
}
