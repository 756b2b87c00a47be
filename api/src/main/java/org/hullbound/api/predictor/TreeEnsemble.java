package org.hullbound.api.predictor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;
import org.hullbound.api.predictor.TreeNode.Leaf;
import org.hullbound.api.predictor.TreeNode.Split;
import org.hullbound.api.predictor.TreeNode.Term;

/**
 * The sum of some decision trees: a boosted model, a forest or a single tree. A base score is a tree of one leaf. This
 * is 1 up to {@code x = 2}, and 5 beyond:
 *
 * <pre>{@code
 * TreeEnsemble.of(1, 1, List.of(TreeNode.split(0, 2, TreeNode.leaf(0, 1), TreeNode.leaf(0, 5))));
 * }</pre>
 */
public final class TreeEnsemble implements Predictor {
    /** The most splits on a path from a root to a leaf. */
    public static final int MAX_DEPTH = 500;

    /** The most splits and leaves in all trees together. */
    public static final int MAX_NODES = 10_000_000;

    private final int inputCount;
    private final int outputCount;
    private final List<TreeNode> trees;
    private final int splits;
    private final Description description;

    private record Description(
            List<String> inputNames,
            List<String> outputNames,
            List<Interval> domain,
            List<Integer> integerInputs,
            List<Interval> inputLimits) {}

    private TreeEnsemble(int inputCount, int outputCount, List<TreeNode> trees, int splits, Description description) {
        this.inputCount = inputCount;
        this.outputCount = outputCount;
        this.trees = trees;
        this.splits = splits;
        this.description = description;
    }

    public static TreeEnsemble of(int inputCount, int outputCount, List<TreeNode> trees) {
        if (inputCount < 1 || outputCount < 1) {
            throw new InvalidInputException(
                    "The ensemble has " + inputCount + " inputs and " + outputCount + " outputs.",
                    "Give it one of each at least.");
        }
        Census census = new Census(inputCount, outputCount);
        trees.forEach(tree -> census.visit(tree, 0));
        return new TreeEnsemble(
                inputCount,
                outputCount,
                List.copyOf(trees),
                census.splits,
                new Description(List.of(), List.of(), List.of(), List.of(), List.of()));
    }

    /** The same trees, with what else is known of them. An empty list says nothing. */
    public TreeEnsemble described(
            List<String> inputNames, List<String> outputNames, List<Interval> domain, List<Integer> integerInputs) {
        requireEach(inputNames, inputCount, "input names");
        requireEach(outputNames, outputCount, "output names");
        requireEach(domain, inputCount, "ranges in its domain");
        integerInputs.forEach(input -> requireIndex(input, inputCount, "input"));
        if (domain.stream().anyMatch(range -> !(range.lower() <= range.upper()))) {
            throw new InvalidInputException("A range of the domain is empty.", "Give the lower end first.");
        }
        return new TreeEnsemble(
                inputCount,
                outputCount,
                trees,
                splits,
                new Description(
                        List.copyOf(inputNames),
                        List.copyOf(outputNames),
                        List.copyOf(domain),
                        integerInputs.stream().distinct().sorted().toList(),
                        inputLimits()));
    }

    /** The same trees, with these {@link #inputLimits}. */
    public TreeEnsemble withInputLimits(List<Interval> limits) {
        requireEach(limits, inputCount, "input limits");
        return new TreeEnsemble(
                inputCount,
                outputCount,
                trees,
                splits,
                new Description(inputNames(), outputNames(), domain(), integerInputs(), List.copyOf(limits)));
    }

    public List<TreeNode> trees() {
        return trees;
    }

    @Override
    public int inputCount() {
        return inputCount;
    }

    @Override
    public int outputCount() {
        return outputCount;
    }

    @Override
    public double[] evaluate(double... input) {
        requireInput(input);
        double[] outputs = new double[outputCount];
        for (TreeNode tree : trees) {
            for (Term term : leafAt(tree, input).terms()) {
                outputs[term.output()] += term.weight() * (term.input() == Term.CONSTANT ? 1 : input[term.input()]);
            }
        }
        return outputs;
    }

    @Override
    public double[] gradient(int output, double... input) {
        requireInput(input);
        double[] gradient = new double[inputCount];
        for (TreeNode tree : trees) {
            for (Term term : leafAt(tree, input).terms()) {
                if (term.output() == output && term.input() != Term.CONSTANT) {
                    gradient[term.input()] += term.weight();
                }
            }
        }
        return gradient;
    }

    @Override
    public List<Interval> cell(double... input) {
        requireInput(input);
        double[] lower = new double[inputCount];
        double[] upper = new double[inputCount];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        for (TreeNode tree : trees) {
            for (TreeNode node = tree; node instanceof Split split; node = split.next(input[split.input()])) {
                split.narrow(input[split.input()], lower, upper);
            }
        }
        return IntStream.range(0, inputCount)
                .mapToObj(i -> new Interval(lower[i], upper[i]))
                .toList();
    }

    /** The number of splits. */
    @Override
    public int size() {
        return splits;
    }

    @Override
    public String describe() {
        long grown = trees.stream().filter(Split.class::isInstance).count();
        return grown == 1
                ? String.format(Locale.ROOT, "a tree with %,d leaves", splits + 1)
                : String.format(Locale.ROOT, "an ensemble of %,d trees with %,d leaves", grown, splits + grown);
    }

    @Override
    public TreeEnsemble keepOutputs(int... outputs) {
        Arrays.stream(outputs).forEach(output -> requireIndex(output, outputCount, "output"));
        List<TreeNode> kept = trees.stream().map(tree -> keep(tree, outputs)).toList();
        List<String> names = outputNames().isEmpty()
                ? List.of()
                : Arrays.stream(outputs).mapToObj(outputNames()::get).toList();
        return of(inputCount, outputs.length, kept)
                .described(inputNames(), names, domain(), integerInputs())
                .withInputLimits(inputLimits());
    }

    @Override
    public List<String> inputNames() {
        return description.inputNames();
    }

    @Override
    public List<String> outputNames() {
        return description.outputNames();
    }

    @Override
    public List<Interval> domain() {
        return description.domain();
    }

    @Override
    public List<Integer> integerInputs() {
        return description.integerInputs();
    }

    @Override
    public List<Interval> inputLimits() {
        return description.inputLimits();
    }

    @Override
    public String toString() {
        return "TreeEnsemble[" + inputCount + " -> " + outputCount + ", " + splits + " splits]";
    }

    private static Leaf leafAt(TreeNode tree, double[] input) {
        TreeNode node = tree;
        while (node instanceof Split split) {
            node = split.next(input[split.input()]);
        }
        return (Leaf) node;
    }

    private static TreeNode keep(TreeNode node, int[] outputs) {
        if (node instanceof Split split) {
            TreeNode left = keep(split.left(), outputs);
            TreeNode right = keep(split.right(), outputs);
            return left.equals(right) ? left : new Split(split.input(), split.thresholds(), left, right);
        }
        List<Term> terms = new ArrayList<>();
        for (Term term : ((Leaf) node).terms()) {
            for (int k = 0; k < outputs.length; k++) {
                if (outputs[k] == term.output()) {
                    terms.add(new Term(k, term.input(), term.weight()));
                }
            }
        }
        return new Leaf(terms);
    }

    private void requireInput(double[] input) {
        if (input.length != inputCount) {
            throw new InvalidInputException(
                    "The ensemble has " + inputCount + " inputs, but " + input.length + " values were given.",
                    "Give one value for each input.");
        }
    }

    private static void requireEach(List<?> given, int count, String what) {
        if (!given.isEmpty() && given.size() != count) {
            throw new InvalidInputException(
                    "The ensemble has " + given.size() + " " + what + ", and needs " + count + ".",
                    "Give all, or none.");
        }
    }

    private static void requireIndex(int index, int count, String what) {
        if (index < 0 || index >= count) {
            throw new InvalidInputException(
                    "The ensemble has no " + what + " " + index + ".", "Use an index from 0 to " + (count - 1) + ".");
        }
    }

    /** Counts and checks the nodes. One that stands in several places counts in each. */
    private static final class Census {
        private final int inputCount;
        private final int outputCount;
        private int nodes;
        private int splits;

        Census(int inputCount, int outputCount) {
            this.inputCount = inputCount;
            this.outputCount = outputCount;
        }

        void visit(TreeNode node, int depth) {
            if (++nodes > MAX_NODES || depth > MAX_DEPTH) {
                throw new InvalidInputException(
                        String.format(
                                Locale.ROOT,
                                "The ensemble is beyond the limit of %,d nodes and a depth of %d.",
                                MAX_NODES,
                                MAX_DEPTH),
                        "Train fewer or smaller trees.");
            }
            if (node instanceof Split split) {
                splits++;
                requireIndex(split.input(), inputCount, "input");
                visit(split.left(), depth + 1);
                visit(split.right(), depth + 1);
                return;
            }
            for (Term term : ((Leaf) node).terms()) {
                requireIndex(term.output(), outputCount, "output");
                requireIndex(term.input() == Term.CONSTANT ? 0 : term.input(), inputCount, "input");
            }
        }
    }
}
