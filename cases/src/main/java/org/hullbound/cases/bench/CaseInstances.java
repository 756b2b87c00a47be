package org.hullbound.cases.bench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullbound.api.InvalidInputException;
import org.hullbound.cases.Cases;
import org.hullbound.cases.SurrogateKind;

/** The case studies as instances. */
final class CaseInstances {
    private static final Pattern NAME =
            Pattern.compile("(food|oil|wine|plants|peak(?=_\\d+$))_(\\d{1,6})(?:_(\\d{1,6}))?");

    private CaseInstances() {}

    static Instance of(Cases cases, String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches() || (parts.group(3) == null && !parts.group(1).equals("peak"))) {
            throw new InvalidInputException(
                    "There is no case '" + name + "'.",
                    "Use a name like food_2_50, oil_2_6, wine_1_5, plants_4_10 or peak_12.");
        }
        int first = Integer.parseInt(parts.group(2));
        Instance instance = Instance.of(name, () -> cases.model(name, SurrogateKind.ICNN));
        Instance twinned = instance.withOrdinaryTwin(() -> cases.model(name, SurrogateKind.FNN));
        return switch (parts.group(1)) {
            case "oil" -> twinned.withSize(Integer.parseInt(parts.group(3)), "wells");
            case "wine" -> twinned.withSize(first, "blends");
            case "plants" -> instance.withSize(first, "plants");
            case "peak" -> instance.withSize(first, "inputs");
            default -> twinned;
        };
    }
}
