package org.hullbound.cases;

/** Follows the making of a case's networks. Bundled ones cause no calls. */
public interface CaseListener {
    CaseListener NONE = new CaseListener() {};

    /** Called before a network is trained, which may take some seconds. */
    default void onTraining(String name, SurrogateKind kind) {}

    /** Called for each network that was trained or taken from the cache. */
    default void onNetwork(TrainingRecord network) {}

    /** Called where the cache cannot be written. The case goes on without it. */
    default void onWarning(String warning) {}
}
