package org.hullbound.cases.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hullbound.api.data.Table;
import org.hullbound.cases.food.FoodSupply;
import org.hullbound.cases.food.FoodSupply.Food;
import org.hullbound.cases.food.FoodSupply.Route;

/** A made-up stand-in for the food data, of the same size: 25 foods, 5 suppliers, 4 hubs and 3 camps. */
public final class SyntheticFood {
    private static final List<String> NUTRIENTS = List.of("energy", "protein", "fat", "calcium", "iron", "vitamin A");
    private static final List<Double> DAILY_NEEDS = List.of(2100.0, 55.0, 40.0, 900.0, 20.0, 450.0);
    private static final List<Group> GROUPS = List.of(
            new Group("cereal", 9, 4, 2.5, 450, List.of(350.0, 10.0, 2.0, 25.0, 3.5, 0.0)),
            new Group("pulse", 5, 0.8, 0.7, 900, List.of(335.0, 21.0, 1.5, 110.0, 7.5, 0.0)),
            new Group("fortified blend", 3, 0.5, 0.5, 1100, List.of(380.0, 18.0, 6.0, 550.0, 16.0, 480.0)),
            new Group("dairy", 4, 0.35, 0.3, 2200, List.of(355.0, 30.0, 10.0, 950.0, 0.6, 600.0)),
            new Group("oil", 2, 0.28, 0.14, 1300, List.of(880.0, 0.0, 98.0, 0.0, 0.0, 0.0)));
    private static final int SUPPLIERS = 5;
    private static final int HUBS = 4;
    private static final List<Double> PEOPLE = List.of(30_000.0, 20_000.0, 12_000.0);
    private static final int BASKETS = 5000;

    private SyntheticFood() {}

    /** Like foods. People like a ration with the ideal total of them, and accept one within the leeway of that. */
    private record Group(String name, int size, double ideal, double leeway, double price, List<Double> nutrients) {
        String food(int index) {
            return name + " " + (index + 1);
        }
    }

    public static FoodSupply supply() {
        SplittableRandom random = new SplittableRandom(1);
        List<Food> foods = new ArrayList<>();
        for (Group group : GROUPS) {
            for (int f = 0; f < group.size(); f++) {
                Map<String, Double> nutrients = new LinkedHashMap<>();
                NUTRIENTS.forEach(name ->
                        nutrients.put(name, around(group.nutrients().get(nutrients.size()), 0.15, random)));
                foods.add(new Food(group.food(f), nutrients, prices(around(group.price(), 0.3, random), random)));
            }
        }
        foods.add(new Food("salt", Map.of(), prices(300, random)));
        foods.add(new Food("sugar", Map.of("energy", 400.0), prices(800, random)));
        Map<String, Double> needs = new LinkedHashMap<>();
        NUTRIENTS.forEach(name -> needs.put(name, DAILY_NEEDS.get(needs.size())));
        Map<String, Double> people = new LinkedHashMap<>();
        PEOPLE.forEach(count -> people.put("camp " + (people.size() + 1), count));
        return new FoodSupply(foods, needs, routes(people.keySet(), random), people);
    }

    /** Random rations, each scored by its distance from the ideal one. That score is concave. */
    static Table baskets() {
        List<String> columns =
                new ArrayList<>(supply().foods().stream().map(Food::name).toList());
        columns.add("palatability");
        SplittableRandom random = new SplittableRandom(2);
        List<double[]> rows = new ArrayList<>();
        while (rows.size() < BASKETS) {
            double[] row = new double[columns.size()];
            int first = 0;
            double squares = 0;
            for (Group group : GROUPS) {
                double offset = random.nextDouble(-1, 1);
                double total = group.ideal() + offset * group.leeway();
                double share = random.nextDouble();
                row[first + random.nextInt(group.size())] += share * total;
                row[first + random.nextInt(group.size())] += (1 - share) * total;
                first += group.size();
                squares += offset * offset;
            }
            row[first] = 0.05;
            row[first + 1] = 0.2;
            row[first + 2] = 1 - Math.sqrt(squares / GROUPS.size());
            rows.add(row);
        }
        return Table.of(columns, rows);
    }

    private static Map<String, Double> prices(double usual, SplittableRandom random) {
        Map<String, Double> prices = new LinkedHashMap<>();
        IntStream.rangeClosed(1, SUPPLIERS).forEach(s -> prices.put("supplier " + s, around(usual, 0.25, random)));
        return prices;
    }

    private static List<Route> routes(Set<String> camps, SplittableRandom random) {
        List<Route> routes = new ArrayList<>();
        for (int h = 1; h <= HUBS; h++) {
            for (int s = 1; s <= SUPPLIERS; s++) {
                routes.add(new Route("supplier " + s, "hub " + h, around(300, 0.8, random)));
            }
            for (String camp : camps) {
                routes.add(new Route("hub " + h, camp, around(200, 0.8, random)));
            }
        }
        return routes;
    }

    private static double around(double value, double share, SplittableRandom random) {
        return Draws.rounded(value * (1 + random.nextDouble(-share, share)));
    }
}
