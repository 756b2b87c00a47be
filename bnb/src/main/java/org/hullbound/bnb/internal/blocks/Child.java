package org.hullbound.bnb.internal.blocks;

import java.util.List;
import org.hullbound.bnb.internal.propagation.BoundChanges;

/** What sets a node apart: its bounds, and the tallies that it must meet. */
record Child(BoundChanges bounds, List<Tally> tallies) {}
