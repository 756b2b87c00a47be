package org.hullbound.cli.internal.solve;

import java.util.Comparator;
import java.util.List;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.Check;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;

/** The tables of a result that both the terminal and the report show. */
public final class ResultListings {
    private ResultListings() {}

    /** For each kind of requirement: how many there are, how many hold, and the one that is furthest off. */
    public static Listing checks(Solution solution) {
        List<Check> checks = solution.checks();
        Listing.Builder listing = Listing.builder()
                .text("Check")
                .numbers("Passed", "Largest error")
                .text("At");
        for (Check.Kind kind : Check.Kind.values()) {
            List<Check> ofKind =
                    checks.stream().filter(check -> check.kind() == kind).toList();
            long passed = ofKind.stream().filter(Check::passed).count();
            ofKind.stream()
                    .max(Comparator.comparingDouble(Check::error))
                    .ifPresent(worst -> listing.row(
                            title(kind),
                            Text.count(passed) + " of " + Text.count(ofKind.size()),
                            Text.number(worst.error(), 2),
                            worst.error() == 0 ? "" : worst.name()));
        }
        return listing.build();
    }

    /** The members of a conflict, with at most so many names of each kind. */
    static Listing cause(Cause cause, int most) {
        Listing.Builder listing = Listing.builder().text("In conflict", "Names");
        addNames(listing, "Constraints", cause.constraints(), most);
        addNames(listing, "Bounds of", cause.bounds(), most);
        addNames(listing, "Surrogates", cause.surrogates(), most);
        return listing.build();
    }

    private static void addNames(Listing.Builder listing, String kind, List<String> names, int most) {
        if (!names.isEmpty()) {
            String rest = names.size() > most ? " and " + Text.count(names.size() - most) + " more: see --json" : "";
            listing.row(kind, String.join(", ", names.subList(0, Math.min(most, names.size()))) + rest);
        }
    }

    static Listing statistics(SolveResult result) {
        Listing.Builder listing = Listing.builder()
                .text("Component")
                .numbers("Calls", "Time", "Effect")
                .text("");
        for (ComponentStatistics part : result.statistics()) {
            String effect = part.unit().isEmpty() ? "" : Text.count(part.effect());
            listing.row(part.name(), Text.count(part.calls()), Text.seconds(part.time()), effect, part.unit());
        }
        return listing.build();
    }

    private static String title(Check.Kind kind) {
        return switch (kind) {
            case BOUND -> "Bounds";
            case INTEGRALITY -> "Whole numbers";
            case CONSTRAINT -> "Constraints";
            case SURROGATE -> "Network outputs";
        };
    }
}
