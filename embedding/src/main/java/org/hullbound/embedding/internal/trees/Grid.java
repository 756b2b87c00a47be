package org.hullbound.embedding.internal.trees;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;

/** An axis for each input column of some ensembles, cut by the thresholds that can be reached in a box. Immutable. */
final class Grid {
    private final Map<Integer, Integer> indices = new LinkedHashMap<>();
    private final Axis[] axes;

    Grid(List<Site> sites, Box box, IntPredicate isInteger) {
        sites.forEach(
                site -> Arrays.stream(site.inputs()).forEach(column -> indices.putIfAbsent(column, indices.size())));
        int[] columns = indices.keySet().stream().mapToInt(Integer::intValue).toArray();
        Collector collector = new Collector(columns, box);
        for (Site site : sites) {
            int[] axisOf = axesOf(site);
            ((TreeEnsemble) site.predictor()).trees().forEach(tree -> collector.visit(tree, axisOf));
        }
        this.axes = new Axis[columns.length];
        for (int a = 0; a < axes.length; a++) {
            double[] thresholds = collector.thresholds[a].build().toArray();
            axes[a] = new Axis(
                    columns[a], isInteger.test(columns[a]), collector.lower[a], collector.upper[a], thresholds);
        }
    }

    int size() {
        return axes.length;
    }

    Axis axis(int index) {
        return axes[index];
    }

    /** The axis of each of a site's inputs. */
    int[] axesOf(Site site) {
        return Arrays.stream(site.inputs())
                .map(column -> indices.getOrDefault(column, -1))
                .toArray();
    }

    private static final class Collector {
        final double[] lower;
        final double[] upper;
        final DoubleStream.Builder[] thresholds;

        Collector(int[] columns, Box box) {
            this.lower = Arrays.stream(columns).mapToDouble(box::lower).toArray();
            this.upper = Arrays.stream(columns).mapToDouble(box::upper).toArray();
            this.thresholds = new DoubleStream.Builder[columns.length];
            Arrays.setAll(thresholds, a -> DoubleStream.builder());
        }

        void visit(TreeNode node, int[] axisOf) {
            if (!(node instanceof TreeNode.Split split)) {
                return;
            }
            int a = axisOf[split.input()];
            double low = lower[a];
            double high = upper[a];
            int passed = 0;
            int inside = 0;
            double latest = 0;
            for (double threshold : split.thresholds()) {
                if (threshold < low) {
                    passed++;
                } else if (threshold < high) {
                    thresholds[a].add(threshold);
                    latest = threshold;
                    inside++;
                }
            }
            upper[a] = inside == 1 ? latest : high;
            visit(passed % 2 == 0 ? split.left() : split.right(), axisOf);
            upper[a] = high;
            if (inside > 0) {
                lower[a] = inside == 1 ? Math.nextUp(latest) : low;
                visit(passed % 2 == 0 ? split.right() : split.left(), axisOf);
                lower[a] = low;
            }
        }
    }
}
