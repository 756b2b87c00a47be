package org.hullbound.bnb.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.program.Cancellation;
import org.hullbound.bnb.internal.program.LinearProgram;

/** A model seen as blocks, the rows that couple them, and the loose columns that are in no block. Immutable. */
public final class Decomposition {
    /** With fewer, one tree over all of them costs less than many rounds of pricing. */
    private static final int MIN_COUPLED_BLOCKS = 4;

    /** Each coupling row can leave one block off its graph, and adds rounds of pricing. */
    private static final int MAX_COUPLING_ROWS = 100;

    /** One tree copes with this many blocks of this many nonlinear parts in all, and then needs far fewer nodes. */
    private static final int FEW_BLOCKS = 16;

    private static final int FEW_PARTS = 200;

    /** Rows up to these lengths are allowed, in turn, to tie several surrogates into one block. */
    private static final List<Integer> JOINING = List.of(0, 2, 4, 8, 16, 32);

    private final LinearProgram program;
    private final Box derived;
    private final int variables;
    private final List<Row> coupling;
    private final List<List<Term>> termsByColumn;
    private final List<Copy> copies;
    private final int kinds;
    private final List<Integer> loose;
    private final double constant;

    private Decomposition(Survey survey, LinearProgram program, Partition partition) {
        this.program = program;
        this.derived = survey.box();
        this.variables = program.columns();
        List<Row> rows = program.rows();
        this.coupling = Arrays.stream(partition.couplingRows())
                .mapToObj(i -> withoutFixed(rows.get(i)))
                .toList();
        this.termsByColumn =
                Stream.<List<Term>>generate(ArrayList::new).limit(variables).toList();
        for (int i = 0; i < coupling.size(); i++) {
            Row row = coupling.get(i);
            for (int k = 0; k < row.size(); k++) {
                termsByColumn.get(row.column(k)).add(new Term(i, row.coefficient(k)));
            }
        }
        BlockCutter cutter = new BlockCutter(survey, program, termsByColumn);
        this.copies = partition.parts().stream().map(cutter::cut).toList();
        this.kinds = (int) copies.stream().map(Copy::block).distinct().count();
        BitSet placed = new BitSet();
        copies.forEach(copy ->
                IntStream.range(0, copy.block().columns()).map(copy::column).forEach(placed::set));
        this.loose = IntStream.range(0, variables)
                .filter(column -> !placed.get(column) && program.width(column) != 0)
                .boxed()
                .toList();
        this.constant = program.offset()
                + IntStream.range(0, variables)
                        .filter(column -> program.width(column) == 0)
                        .mapToDouble(column -> program.cost(column) * program.lower(column))
                        .sum();
    }

    /** The finest decomposition that promises to beat one tree over the whole model, if there is one. */
    public static Optional<Decomposition> find(Survey survey, SolveContext context) {
        Meter.Part part = context.meter().part(BuiltInTechnique.DECOMPOSITION);
        if (!part.isOn()
                || survey.hardSites().size() < 2
                || !survey.sites().stream().allMatch(site -> survey.box().isBounded(site.inputs()))) {
            return Optional.empty();
        }
        return part.measure(() -> {
            LinearProgram program = programOf(survey);
            Optional<Decomposition> found = JOINING.stream()
                    .map(length -> new Partition(program, survey.sites(), length))
                    .filter(partition -> pays(partition, survey, context))
                    .findFirst()
                    .map(partition -> new Decomposition(survey, program, partition))
                    .filter(Decomposition::hasBoundedPricing);
            found.ifPresent(decomposition -> part.achieved(decomposition.copies.size()));
            return found;
        });
    }

    /** A sentence for the progress log. */
    public String describe() {
        String blocks = "The model falls into " + copies.size() + " blocks"
                + (kinds == copies.size() ? "" : kinds == 1 ? ", all equal," : ", of " + kinds + " kinds,");
        return coupling.isEmpty()
                ? blocks + " that nothing couples, so each is searched alone."
                : blocks + " that " + coupling.size() + (coupling.size() == 1 ? " row couples" : " rows couple")
                        + ", so each is searched alone and column generation joins them.";
    }

    /** The model's columns and then the shares, with the bounds of the root. */
    LinearProgram program() {
        return program;
    }

    /** The tightest known bounds on the model's columns. */
    Box derived() {
        return derived;
    }

    int variables() {
        return variables;
    }

    /** The coupling rows, without their fixed columns. */
    List<Row> coupling() {
        return coupling;
    }

    List<Term> termsOf(int column) {
        return termsByColumn.get(column);
    }

    List<Copy> copies() {
        return copies;
    }

    /** Whether one tree over the whole model is the better way to close a gap that the first nodes leave. */
    boolean isSmall() {
        return copies.size() <= FEW_BLOCKS
                && copies.stream()
                                .flatMap(copy -> copy.block().sites().stream())
                                .mapToLong(site -> site.predictor().size())
                                .sum()
                        <= FEW_PARTS;
    }

    /** The number of different blocks. */
    int kinds() {
        return kinds;
    }

    List<Integer> loose() {
        return loose;
    }

    /** The objective's constant, with the costs of the fixed columns. */
    double constant() {
        return constant;
    }

    /** The bound that the box alone gives, which is all there is until each block has been searched once. */
    double boxBound() {
        return program.offset()
                + IntStream.range(0, variables)
                        .filter(j -> program.cost(j) != 0)
                        .mapToDouble(j -> program.cost(j) * (program.cost(j) > 0 ? derived.lower(j) : derived.upper(j)))
                        .sum();
    }

    /** Outputs keep their declared bounds, since a block would take derived ones for limits that push on them. */
    private static LinearProgram programOf(Survey survey) {
        LinearProgram program = LinearProgram.of(survey.model());
        BitSet outputs = new BitSet();
        survey.sites().forEach(site -> Arrays.stream(site.outputs()).forEach(outputs::set));
        survey.sites().forEach(site -> Arrays.stream(site.inputs()).forEach(outputs::clear));
        IntStream.range(0, program.columns())
                .filter(column -> !outputs.get(column))
                .forEach(column -> program.restrict(
                        column, survey.box().lower(column), survey.box().upper(column)));
        return program;
    }

    private static boolean pays(Partition partition, Survey survey, SolveContext context) {
        context.checkLimits();
        int rows = partition.couplingRows().length;
        if (rows > MAX_COUPLING_ROWS) {
            return false;
        }
        LongSummaryStatistics hard = partition.parts().stream()
                .filter(part -> part.sites().stream()
                        .anyMatch(s -> !survey.sides().get(s).isEpigraphExact()))
                .mapToLong(part -> part.sites().stream()
                        .mapToLong(s -> survey.sites().get(s).predictor().size())
                        .sum())
                .summaryStatistics();
        if (rows == 0) {
            return hard.getCount() > 1;
        }
        // A block that is most of the model would be searched once for each round, and one tree searches it once.
        boolean isBalanced = 2 * hard.getMax() <= hard.getSum();
        return context.verifiesLps() && hard.getCount() >= Math.max(MIN_COUPLED_BLOCKS, rows) && isBalanced;
    }

    /** Whether no prices can make a block unbounded, or a column that is in no row at all. */
    private boolean hasBoundedPricing() {
        BitSet safe = new BitSet();
        loose.stream().filter(column -> !termsOf(column).isEmpty()).forEach(safe::set);
        for (Copy copy : copies) {
            copy.block()
                    .sites()
                    .forEach(site ->
                            Arrays.stream(site.outputs()).map(copy::column).forEach(safe::set));
        }
        return IntStream.range(0, variables).filter(column -> !safe.get(column)).allMatch(column -> {
            double cost = program.cost(column);
            return termsOf(column).isEmpty()
                    ? cost == 0 || Double.isFinite(cost > 0 ? program.lower(column) : program.upper(column))
                    : Double.isFinite(program.width(column));
        });
    }

    private Row withoutFixed(Row row) {
        Row.Builder free = Row.builder();
        double shift = 0;
        for (int k = 0; k < row.size(); k++) {
            if (program.width(row.column(k)) == 0) {
                shift += row.coefficient(k) * program.lower(row.column(k));
            } else {
                free.add(row.column(k), row.coefficient(k));
            }
        }
        return free.between(Cancellation.sum(row.lower(), -shift), Cancellation.sum(row.upper(), -shift));
    }
}
