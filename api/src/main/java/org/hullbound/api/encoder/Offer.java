package org.hullbound.api.encoder;

/**
 * An encoder's bid for one surrogate. Of the offers that cover what is needed, the one of most merit is taken.
 *
 * @param coverage what it takes on
 * @param merit how good it expects to be, from 0 to 100, on the scale of this record's constants
 * @param reason why it suits this surrogate, for the log: a clause such as "it has one input"
 */
public record Offer(Coverage coverage, int merit, String reason) {
    /** It works, and anything else should be faster. */
    public static final int LAST_RESORT = 10;

    /** A sound way for any predictor of this kind. */
    public static final int GENERAL = 50;

    /** It profits from the structure of this surrogate. */
    public static final int SUITED = 70;

    /** The convex hull of the graph, at little cost. */
    public static final int HULL = 90;

    /** Nothing could be better. */
    public static final int BEST = 100;

    public Offer {
        if (merit < 0 || merit > BEST) {
            throw new IllegalArgumentException("An offer's merit must be from 0 to 100, and is " + merit + ".");
        }
    }
}
