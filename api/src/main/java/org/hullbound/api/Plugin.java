package org.hullbound.api;

import java.util.Objects;

/** What backends, encoders, branching rules and heuristics have in common. One instance serves all threads and solves. */
public interface Plugin {
    /** The name by which options select it, such as {@code "highs"}. */
    String name();

    /** One line for listings. */
    String description();

    /** By default, the {@code Implementation-Version} of the plugin's jar. */
    default String version() {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unknown");
    }
}
