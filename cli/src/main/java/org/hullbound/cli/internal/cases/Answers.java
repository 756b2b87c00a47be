package org.hullbound.cli.internal.cases;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.solve.Solution;
import org.hullbound.cases.food.FoodAid;
import org.hullbound.cases.oil.OilRouting;
import org.hullbound.cases.wine.WineBlending;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.TextTable;

/** A case's solution in the problem's own terms. */
final class Answers {
    private static final double SMALLEST_SHARE = 5e-5;

    private Answers() {}

    static String food(FoodAid food, Solution solution) {
        List<FoodAid.Portion> portions = food.basket(solution);
        Listing.Builder basket = Listing.builder().text("Food").numbers("Grams a person", "Cost a day");
        portions.forEach(portion -> basket.row(portion.food(), fixed(portion.grams(), 1), fixed(portion.cost(), 2)));
        basket.row(
                "Total",
                fixed(portions.stream().mapToDouble(FoodAid.Portion::grams).sum(), 1),
                fixed(solution.objective(), 2));
        double people = food.supply().people().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        return TextTable.render(basket.build()) + "\n\nThe basket feeds " + fixed(people, 0) + " people for $"
                + fixed(solution.objective() / people, 3) + " each. Its palatability is "
                + fixed(food.palatability(solution), 3)
                + ", where " + FoodAid.LEAST_PALATABILITY + " is required.";
    }

    static String oil(OilRouting oil, Solution solution) {
        Listing.Builder wells = Listing.builder().text("Well", "Goes to").numbers("Pressure", "Oil");
        int number = 0;
        for (OilRouting.WellPlan well : oil.wells(solution)) {
            String route =
                    well.manifold().isPresent() ? "manifold " + (well.manifold().getAsInt() + 1) : "shut";
            wells.row(String.valueOf(++number), route, fixed(well.pressure(), 4), fixed(well.oil(), 4));
        }
        Listing.Builder manifolds = Listing.builder().text("Manifold").numbers("Pressure", "Oil", "Gas", "Water");
        number = 0;
        for (OilRouting.ManifoldPlan plan : oil.manifolds(solution)) {
            manifolds.row(
                    String.valueOf(++number),
                    fixed(plan.pressure(), 4),
                    fixed(plan.oil(), 4),
                    fixed(plan.gas(), 4),
                    fixed(plan.water(), 4));
        }
        return TextTable.render(wells.build()) + "\n\n" + TextTable.render(manifolds.build());
    }

    static String wine(WineBlending wine, Solution solution) {
        Listing.Builder blends =
                Listing.builder().text("Blend").numbers("Quality", "Cost").text("Recipe");
        int number = 0;
        for (WineBlending.Blend blend : wine.blends(solution)) {
            String recipe = IntStream.range(0, blend.shares().size())
                    .filter(g -> blend.shares().get(g) >= SMALLEST_SHARE)
                    .mapToObj(g -> fixed(100 * blend.shares().get(g), 2) + "% of #" + (g + 1))
                    .collect(Collectors.joining(", "));
            blends.row(String.valueOf(++number), fixed(blend.quality(), 3), fixed(blend.cost(), 4), recipe);
        }
        return TextTable.render(blends.build()) + "\n\nRecipes name suppliers by number. Each blend needs a quality of "
                + fixed(wine.leastQuality(), 3) + ".";
    }

    /** Round-off below zero is shown as zero. */
    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value) < 1e-6 ? 0 : value);
    }
}
