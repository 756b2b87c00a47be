package org.hullbound.formats.internal.trees;

import java.util.BitSet;
import java.util.Locale;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;

/** A tree as files store it: numbered nodes that name their children. */
public interface NodeTable {
    String DAMAGED = "The file is damaged. Save the model again from its library.";

    int size();

    boolean isLeaf(int node);

    int left(int node);

    int right(int node);

    TreeNode leaf(int node);

    TreeNode split(int node, TreeNode left, TreeNode right);

    /** The tree under a root. Nodes that it does not reach, such as pruned ones, are never looked at. */
    default TreeNode link(int root) {
        return link(root, new BitSet(), 0);
    }

    private TreeNode link(int node, BitSet reached, int depth) {
        if (node < 0 || node >= size()) {
            throw new InvalidInputException("The tree names a node that it does not have.", DAMAGED);
        }
        if (reached.get(node)) {
            throw new InvalidInputException(
                    "Node " + node + " is reached twice, so the tree has a cycle or a shared branch.", DAMAGED);
        }
        if (depth > TreeEnsemble.MAX_DEPTH) {
            throw new InvalidInputException(
                    String.format(Locale.ROOT, "The tree is deeper than the limit of %d.", TreeEnsemble.MAX_DEPTH),
                    "Train it with a limit on its depth.");
        }
        reached.set(node);
        return isLeaf(node)
                ? leaf(node)
                : split(node, link(left(node), reached, depth + 1), link(right(node), reached, depth + 1));
    }
}
