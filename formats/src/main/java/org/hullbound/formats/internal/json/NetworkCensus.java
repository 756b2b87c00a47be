package org.hullbound.formats.internal.json;

import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.text.Text;

/**
 * Counts a JSON network's layers, neurons and weights by its brackets and commas alone. That is many times faster than
 * parsing the numbers, so a network past the limits is refused at once. Whatever else is wrong is left to the parser.
 */
final class NetworkCensus {
    /** Inside the file's object and the list of layers. */
    private static final int LAYER_DEPTH = 2;
    /** A weight is held as it was parsed, and again in the network. */
    private static final int BYTES_PER_NUMBER = 2 * Double.BYTES;

    private final String content;
    private long layers;
    private long neurons;
    private long weights;

    private NetworkCensus(String content) {
        this.content = content;
    }

    /** Any other JSON than a network passes. */
    static void requireWithinLimits(Text file) {
        NetworkCensus census = new NetworkCensus(file.content());
        try {
            census.count();
        } catch (InvalidInputException tooLarge) {
            throw tooLarge.at(file.name());
        }
        if (census.layers > 0) {
            SizeLimits.requireHeap(
                    file.name(), file.content().length() + BYTES_PER_NUMBER * (census.weights + census.neurons));
        }
    }

    private void count() {
        int depth = 0;
        boolean inLayers = false;
        boolean inBias = false;
        for (int at = 0; at < content.length(); at++) {
            char c = content.charAt(at);
            if (c == '"') {
                inLayers = depth == 1 ? content.startsWith("\"layers\"", at) : inLayers;
                inBias = content.startsWith("\"bias\"", at);
                at = endOfString(at);
            } else if (c == '{') {
                layers += inLayers && depth == LAYER_DEPTH ? 1 : 0;
                depth++;
            } else if (c == '[') {
                depth++;
                at = inLayers && depth > LAYER_DEPTH + 1 ? countNumbers(at, inBias) : at;
            } else if (c == '}' || c == ']') {
                depth--;
                SizeLimits.requireNetworkSize(layers, neurons, weights);
            }
        }
    }

    /** Counts the list that opens here if it holds plain values, and returns the last offset looked at. */
    private int countNumbers(int open, boolean bias) {
        int entries = 1;
        for (int at = open + 1; at < content.length(); at++) {
            char c = content.charAt(at);
            entries += c == ',' ? 1 : 0;
            if (c == ']') {
                neurons += bias ? entries : 0;
                weights += !bias && followsListOrComma(open) ? entries : 0;
                return at - 1;
            }
            if (c == '[' || c == '{' || c == '"') {
                return at - 1;
            }
        }
        return content.length();
    }

    /** True of a matrix's row, and false of a list of slopes, which follows a colon. */
    private boolean followsListOrComma(int open) {
        int before = open - 1;
        while (content.charAt(before) <= ' ') {
            before--;
        }
        return content.charAt(before) != ':';
    }

    private int endOfString(int open) {
        int at = open + 1;
        while (at < content.length() && content.charAt(at) != '"') {
            at += content.charAt(at) == '\\' ? 2 : 1;
        }
        return at;
    }
}
