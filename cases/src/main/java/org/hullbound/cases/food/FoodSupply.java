package org.hullbound.cases.food;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What can be bought, how it can travel, and who needs it.
 *
 * @param foods the commodities, by the names of the palatability network's inputs
 * @param dailyNeeds the least of each nutrient for one person and day
 * @param routes the roads from suppliers, through hubs, to camps
 * @param people how many are fed at each camp
 */
public record FoodSupply(
        List<Food> foods, Map<String, Double> dailyNeeds, List<Route> routes, Map<String, Double> people) {
    public FoodSupply {
        foods = List.copyOf(foods);
        dailyNeeds = Collections.unmodifiableMap(new LinkedHashMap<>(dailyNeeds));
        routes = List.copyOf(routes);
        people = Collections.unmodifiableMap(new LinkedHashMap<>(people));
    }

    /**
     * A commodity.
     *
     * @param name what it is called
     * @param nutrients how much of each nutrient is in 100 g; one that is left out counts as none
     * @param prices the price of a ton at each supplier that sells it
     */
    public record Food(String name, Map<String, Double> nutrients, Map<String, Double> prices) {
        public Food {
            nutrients = Map.copyOf(nutrients);
            prices = Map.copyOf(prices);
        }
    }

    /**
     * A one-way road.
     *
     * @param from a supplier or a hub
     * @param to a hub or a camp
     * @param costPerTon of carrying any food along it
     */
    public record Route(String from, String to, double costPerTon) {}
}
