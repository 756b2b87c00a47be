package org.hullbound.api.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Neurons that each add a bias to their weighted links, giving {@code a}, and put out {@code a} where it is positive
 * and {@code slope * a} elsewhere. A slope of 0 is a ReLU, and a slope of 1 is the identity.
 */
public final class Layer {
    private final double[] bias;
    private final double[] slopes;
    private final List<Link> links;

    Layer(double[] bias, double[] slopes, List<Link> links) {
        this.bias = bias;
        this.slopes = slopes;
        this.links = List.copyOf(links);
    }

    public int size() {
        return bias.length;
    }

    public double bias(int neuron) {
        return bias[neuron];
    }

    public double slope(int neuron) {
        return slopes[neuron];
    }

    /** At most one link for each source, in rising order of source. */
    public List<Link> links() {
        return links;
    }

    Layer with(Link link) {
        List<Link> extended = new ArrayList<>(links);
        extended.add(link);
        extended.sort(Comparator.comparingInt(Link::source));
        return new Layer(bias, slopes, extended);
    }

    /** The layer with only these neurons, in this order. */
    Layer keep(int[] neurons) {
        return new Layer(
                Arrays.stream(neurons).mapToDouble(this::bias).toArray(),
                Arrays.stream(neurons).mapToDouble(this::slope).toArray(),
                links.stream()
                        .map(link -> new Link(link.source(), link.weights().keepRows(neurons)))
                        .toList());
    }

    /** The sums before activation. {@code values[0]} is the input, and {@code values[k + 1]} is layer k's output. */
    double[] sums(double[][] values) {
        double[] sums = bias.clone();
        for (Link link : links) {
            link.weights().addProduct(values[link.source() + 1], sums);
        }
        return sums;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layer that
                && Arrays.equals(bias, that.bias)
                && Arrays.equals(slopes, that.slopes)
                && links.equals(that.links);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(bias), Arrays.hashCode(slopes), links);
    }
}
