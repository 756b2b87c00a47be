package org.hullbound.cases.internal.bench;

import org.hullbound.cases.Cases;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.cases.internal.CaseName;

/** The case studies as instances. */
final class CaseInstances {
    private CaseInstances() {}

    static Instance of(Cases cases, String name) {
        CaseName parts = CaseName.parse(name);
        Instance instance = Instance.of(name, () -> cases.model(name, SurrogateKind.ICNN));
        Instance twinned = instance.withOrdinaryTwin(() -> cases.model(name, SurrogateKind.FNN));
        return switch (parts.family()) {
            case FOOD -> twinned;
            case OIL -> twinned.withSize(parts.second(), "wells");
            case WINE -> twinned.withSize(parts.first(), "blends");
            case PLANTS -> instance.withSize(parts.first(), "plants");
            case CAMPAIGN -> instance.withSize(parts.first(), "customers");
            case DISPATCH -> instance.withSize(parts.first(), "cores");
            case PEAK -> instance.withSize(parts.first(), "inputs");
        };
    }
}
