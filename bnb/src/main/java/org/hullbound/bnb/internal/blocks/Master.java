package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.LpOutcome;

/**
 * The restricted master problem of Dantzig and Wolfe (1960), solved as its dual so that a proposal is a new row. Prices
 * stay in a box, which steadies them and stands in for artificial columns. Cohorts are bundled into a few groups, each
 * of which makes joint proposals, so the LP does not grow with the number of blocks.
 */
final class Master implements AutoCloseable {
    private static final double FIRST_RADIUS = 4 * Scales.MAGNIFIED;
    private static final double WIDENING = 16;
    private static final int MAX_ROUNDS = 1_000;
    private static final double VIOLATED = 1e-8;
    private static final double NO_WEIGHT = 1e-10;

    /** A proposal for each cohort of a group. */
    private record Joint(int group, List<Proposal> proposals) {}

    private final SolveContext context;
    private final Lagrangian node;
    private final Decomposition decomposition;
    private final Scales scales;
    private final int rows;
    private final int firstGroup;
    private final List<List<Integer>> groups;
    private final Set<Joint> joints = new LinkedHashSet<>();
    private final CheckedLp lp;
    private final int widenings;

    /** The box on the prices has been widened so many times. Every cohort must have a proposal. */
    Master(SolveContext context, Lagrangian node, Scales scales, int widenings) {
        this(context, node, scales, widenings, bundles(node));
    }

    private Master(SolveContext context, Lagrangian node, Scales scales, int widenings, List<List<Integer>> groups) {
        this.context = context;
        this.node = node;
        this.decomposition = node.decomposition();
        this.scales = scales;
        this.widenings = widenings;
        this.rows = node.rows();
        this.firstGroup = 2 * (rows + decomposition.loose().size());
        this.groups = groups;
        this.lp = new CheckedLp(context);
        if (rows > 0) {
            writeLp();
        }
    }

    /** The best mix of all the cohorts' proposals, starting from those that suit the given prices. Empty where the LP fails. */
    Optional<Mix> solve(Prices start) {
        if (rows == 0) {
            return Optional.of(uncoupled(start));
        }
        add(jointsAt(start, false));
        for (int round = 0; lp.solve() == LpOutcome.SOLVED; round++) {
            List<Joint> better = round < MAX_ROUNDS ? jointsAt(prices(), true) : List.of();
            if (better.isEmpty()) {
                return Optional.of(purified(mix()));
            }
            add(better);
        }
        return Optional.empty();
    }

    /** The factor that brings prices from the edge of a widened box back to that of the first. */
    static double shrinkage(int widenings) {
        return Math.pow(WIDENING, -widenings);
    }

    @Override
    public void close() {
        lp.close();
    }

    private static List<List<Integer>> bundles(Lagrangian node) {
        int cohorts = node.cohorts().size();
        int count = Math.min(cohorts, 4 * node.rows() + 4);
        return IntStream.range(0, count)
                .mapToObj(g -> IntStream.iterate(g, c -> c < cohorts, c -> c + count)
                        .boxed()
                        .toList())
                .toList();
    }

    /** Each coupling row and each loose column has a multiplier for either side, and each group a column for its value. */
    private void writeLp() {
        double[] lower = new double[firstGroup + groups.size()];
        double[] upper = new double[lower.length];
        Row.Builder objective = Row.builder();
        List<Row> equations = new ArrayList<>();
        double radius = FIRST_RADIUS * Math.pow(WIDENING, widenings);
        for (int i = 0; i < rows; i++) {
            addSides(2 * i, node.lower(i) / scales.row(i), node.upper(i) / scales.row(i), radius, upper, objective);
        }
        for (int column : decomposition.loose()) {
            int first = 2 * (rows + equations.size());
            addSides(first, node.box().lower(column), node.box().upper(column), POSITIVE_INFINITY, upper, objective);
            Row.Builder equation = Row.builder().add(first, 1).add(first + 1, -1);
            decomposition.termsOf(column).forEach(term -> addPrice(equation, term.row(), term.coefficient()));
            equations.add(equation.equalTo(decomposition.program().cost(column) / scales.cost()));
        }
        for (int column = firstGroup; column < lower.length; column++) {
            lower[column] = NEGATIVE_INFINITY;
            upper[column] = POSITIVE_INFINITY;
            objective.add(column, -1);
        }
        lp.addColumns(lower, upper);
        lp.addRows(equations);
        lp.minimize(objective.atMost(0));
    }

    private static void addSides(
            int first, double low, double high, double radius, double[] upper, Row.Builder objective) {
        if (Double.isFinite(low)) {
            upper[first] = radius;
            objective.add(first, -low);
        }
        if (Double.isFinite(high)) {
            upper[first + 1] = radius;
            objective.add(first + 1, high);
        }
    }

    private void addPrice(Row.Builder into, int row, double amount) {
        into.add(2 * row, amount / scales.row(row)).add(2 * row + 1, -amount / scales.row(row));
    }

    private Prices prices() {
        double[] point = lp.point();
        double[] prices = new double[rows];
        for (int i = 0; i < rows; i++) {
            double price = (point[2 * i] - point[2 * i + 1]) * scales.cost() / scales.row(i);
            prices[i] = Double.isFinite(price > 0 ? node.lower(i) : node.upper(i)) ? price : 0;
        }
        return new Prices(prices, node.tallies());
    }

    private List<Joint> jointsAt(Prices prices, boolean onlyViolated) {
        List<Joint> found = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            List<Proposal> best = new ArrayList<>(groups.get(g).size());
            double value = 0;
            for (int c : groups.get(g)) {
                Cohort cohort = node.cohorts().get(c);
                Proposal proposal = cohort.best(prices);
                best.add(proposal);
                value += cohort.count() * cohort.block().value(proposal, prices);
            }
            Joint joint = new Joint(g, best);
            if ((!onlyViolated || value / scales.cost() < lp.point()[firstGroup + g] - VIOLATED)
                    && !joints.contains(joint)) {
                found.add(joint);
            }
        }
        return found;
    }

    private void add(List<Joint> more) {
        joints.addAll(more);
        lp.addRows(more.stream().map(this::rowOf).toList());
    }

    private Row rowOf(Joint joint) {
        double cost = 0;
        double[] shares = new double[rows];
        for (int k = 0; k < joint.proposals().size(); k++) {
            Cohort cohort = node.cohorts().get(groups.get(joint.group()).get(k));
            Block block = cohort.block();
            Proposal proposal = joint.proposals().get(k);
            cost += cohort.count() * proposal.cost();
            for (int j = block.columns(); j < block.coordinates(); j++) {
                shares[block.rowOf(j)] += cohort.count() * proposal.at(j);
            }
            for (int t = 0; t < node.tallies().size(); t++) {
                shares[decomposition.coupling().size() + t] +=
                        node.tallies().get(t).counts(block, proposal) ? cohort.count() : 0;
            }
        }
        Row.Builder row = Row.builder().add(firstGroup + joint.group(), 1);
        IntStream.range(0, rows).forEach(i -> addPrice(row, i, shares[i]));
        return row.atMost(cost / scales.cost());
    }

    private Mix mix() {
        List<List<Mix.Portion>> portions = Stream.<List<Mix.Portion>>generate(() -> new ArrayList<>(1))
                .limit(node.cohorts().size())
                .toList();
        List<Integer> loose = decomposition.loose();
        int row = loose.size();
        for (Joint joint : joints) {
            double weight = -lp.multiplier(row++);
            for (int k = 0; weight > NO_WEIGHT && k < joint.proposals().size(); k++) {
                int c = groups.get(joint.group()).get(k);
                merge(
                        portions.get(c),
                        joint.proposals().get(k),
                        weight * node.cohorts().get(c).count());
            }
        }
        Prices prices = prices();
        for (int c = 0; c < portions.size(); c++) {
            // Only duals that are wrong leave a cohort with nothing.
            if (portions.get(c).isEmpty()) {
                merge(
                        portions.get(c),
                        node.cohorts().get(c).best(prices),
                        node.cohorts().get(c).count());
            }
        }
        return new Mix(
                prices,
                portions,
                IntStream.range(0, loose.size())
                        .mapToObj(k -> node.box().clamp(loose.get(k), -lp.multiplier(k)))
                        .toList());
    }

    private static void merge(List<Mix.Portion> portions, Proposal proposal, double count) {
        for (int k = 0; k < portions.size(); k++) {
            if (portions.get(k).proposal().equals(proposal)) {
                portions.set(k, new Mix.Portion(proposal, portions.get(k).count() + count));
                return;
            }
        }
        portions.add(new Mix.Portion(proposal, count));
    }

    /** Cohorts that tie within a group are mixed together. A vertex of their own LP mixes at most one for each row. */
    private Mix purified(Mix mix) {
        Map<Boolean, List<Integer>> byMixing = IntStream.range(0, node.cohorts().size())
                .boxed()
                .collect(Collectors.partitioningBy(c -> mix.portions().get(c).size() > 1));
        List<Integer> mixed = byMixing.getOrDefault(true, List.of());
        List<Integer> pure = byMixing.getOrDefault(false, List.of());
        if (mixed.size() <= rows || groups.size() == node.cohorts().size()) {
            return mix;
        }
        List<List<Integer>> apart =
                Stream.concat(Stream.of(pure), mixed.stream().map(List::of)).toList();
        List<Joint> used = new ArrayList<>();
        used.add(new Joint(
                0,
                pure.stream().map(c -> mix.portions().get(c).get(0).proposal()).toList()));
        for (int k = 0; k < mixed.size(); k++) {
            for (Mix.Portion portion : mix.portions().get(mixed.get(k))) {
                used.add(new Joint(k + 1, List.of(portion.proposal())));
            }
        }
        try (Master fine = new Master(context, node, scales, widenings, apart)) {
            fine.add(used);
            Mix vertex = fine.lp.solve() == LpOutcome.SOLVED ? fine.mix() : mix;
            return new Mix(mix.prices(), vertex.portions(), vertex.loose());
        }
    }

    private Mix uncoupled(Prices none) {
        Box box = node.box();
        return new Mix(
                none,
                node.cohorts().stream()
                        .map(cohort -> List.of(new Mix.Portion(cohort.best(none), cohort.count())))
                        .toList(),
                decomposition.loose().stream()
                        .map(column -> {
                            double cost = decomposition.program().cost(column);
                            return box.clamp(column, cost == 0 ? 0 : cost * NEGATIVE_INFINITY);
                        })
                        .toList());
    }
}
