package org.hullbound.cases.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullbound.api.InvalidInputException;

/** A name such as {@code oil_2_6}, taken apart. A peak has one size, and 0 as its second. */
public record CaseName(Family family, int first, int second) {
    private static final Pattern TWO_SIZES =
            Pattern.compile("(food|oil|wine|plants|campaign|dispatch)_(\\d{1,6})_(\\d{1,6})");
    private static final Pattern PEAK = Pattern.compile("peak_(\\d{1,6})");

    /** The cases that come in sizes. */
    public enum Family {
        FOOD,
        OIL,
        WINE,
        PLANTS,
        PEAK,
        CAMPAIGN,
        DISPATCH
    }

    public static CaseName parse(String name) {
        Matcher peak = PEAK.matcher(name);
        if (peak.matches()) {
            return new CaseName(Family.PEAK, Integer.parseInt(peak.group(1)), 0);
        }
        Matcher parts = TWO_SIZES.matcher(name);
        if (!parts.matches()) {
            throw new InvalidInputException(
                    "There is no case '" + name + "'.",
                    "Use a name like food_2_50, oil_2_6, wine_1_5, plants_4_10, campaign_50_3, dispatch_12_6 or peak_12.");
        }
        return new CaseName(
                Family.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)));
    }
}
