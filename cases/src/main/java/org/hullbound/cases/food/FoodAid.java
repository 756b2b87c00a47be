package org.hullbound.cases.food;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Solution;
import org.hullbound.cases.food.FoodSupply.Food;
import org.hullbound.cases.food.FoodSupply.Route;
import org.hullbound.cases.internal.Names;

/**
 * Chooses a daily ration, and where to buy and how to ship it, at the least cost. A network scores how palatable the
 * ration is. That score is concave and held above a threshold, so the whole problem is an LP.
 */
public final class FoodAid {
    public static final double LEAST_PALATABILITY = 0.5;

    /** Rations are measured in portions of 100 g, as the network's inputs are. */
    private static final double GRAMS_PER_PORTION = 100;

    private static final double TONS_PER_PORTION = 1e-4;

    private final FoodSupply supply;
    private final Map<String, Variable> rations = new LinkedHashMap<>();
    private final Map<String, LinearExpr> spending = new LinkedHashMap<>();
    private final Variable palatability;
    private final Model model;

    public FoodAid(FoodSupply supply, Network taste) {
        this.supply = supply;
        ModelBuilder builder = Model.builder("food");
        for (Food food : supply.foods()) {
            Variable ration = builder.continuous(Names.of("ration", food.name()), 0, POSITIVE_INFINITY);
            rations.put(food.name(), ration);
            spending.put(food.name(), deliver(builder, food, ration));
        }
        supply.dailyNeeds()
                .forEach((nutrient, need) -> builder.require(
                        Names.of("need", nutrient), intake(nutrient).atLeast(need)));

        Surrogate score = builder.addSurrogate(
                "palatability",
                taste,
                taste.inputNames().stream().map(this::ration).toList());
        // This also fixes salt at 5 g and sugar at 20 g, since every basket in the training data has just that.
        builder.keepWithinDomain(score);
        palatability = score.output(0);
        builder.require("palatable", palatability.atLeast(LEAST_PALATABILITY));

        model = builder.minimize(LinearExpr.sum(spending.values())).build();
    }

    /** Adds one food's flow from the suppliers to the camps, and returns what it costs. */
    private LinearExpr deliver(ModelBuilder builder, Food food, Variable ration) {
        food.prices().keySet().stream()
                .filter(supply.people()::containsKey)
                .findAny()
                .ifPresent(place -> {
                    throw new InvalidInputException(
                            "'" + place + "' is both a camp and a supplier of " + food.name() + ".",
                            "Give the two roles different names, with a route from one to the other.");
                });
        Map<String, LinearExpr> surplus = new LinkedHashMap<>();
        supply.people().forEach((camp, people) -> surplus.put(camp, ration.times(-people * TONS_PER_PORTION)));
        LinearExpr.Builder cost = LinearExpr.builder();
        for (Route route : supply.routes()) {
            Variable tons =
                    builder.continuous(Names.of("ship", food.name(), route.from(), route.to()), 0, POSITIVE_INFINITY);
            cost.add(route.costPerTon() + food.prices().getOrDefault(route.from(), 0.0), tons);
            surplus.merge(route.to(), tons.toExpr(), LinearExpr::plus);
            surplus.merge(route.from(), tons.times(-1), LinearExpr::plus);
        }
        surplus.keySet().removeAll(food.prices().keySet());
        surplus.forEach((place, left) -> builder.require(Names.of("balance", food.name(), place), left.equalTo(0)));
        return cost.build();
    }

    private LinearExpr intake(String nutrient) {
        return LinearExpr.sum(supply.foods().stream()
                .map(food -> ration(food.name()).times(food.nutrients().getOrDefault(nutrient, 0.0)))
                .toList());
    }

    private Variable ration(String food) {
        Variable ration = rations.get(food);
        if (ration == null) {
            throw new InvalidInputException(
                    "The palatability network reads '" + food + "', which is not among the foods.",
                    "Give the baskets and the supply the same foods: " + rations.keySet() + ".");
        }
        return ration;
    }

    public Model model() {
        return model;
    }

    public FoodSupply supply() {
        return supply;
    }

    /** The foods in a solution's ration, the largest amount first. */
    public List<Portion> basket(Solution solution) {
        return spending.entrySet().stream()
                .map(food -> new Portion(
                        food.getKey(),
                        GRAMS_PER_PORTION * solution.value(ration(food.getKey())),
                        solution.value(food.getValue())))
                .filter(portion -> portion.grams() > 1e-4)
                .sorted(Comparator.comparingDouble(Portion::grams).reversed())
                .toList();
    }

    public double palatability(Solution solution) {
        return solution.value(palatability);
    }

    /**
     * A food's part in the ration.
     *
     * @param food its name
     * @param grams for one person and day
     * @param cost of buying and shipping it for everybody, for a day
     */
    public record Portion(String food, double grams, double cost) {}
}
