package org.hullbound.cases.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullbound.api.data.Table;
import org.hullbound.cases.food.FoodSupply;
import org.hullbound.cases.food.FoodSupply.Food;
import org.hullbound.cases.food.FoodSupply.Route;
import org.hullbound.formats.table.TableFile;
import org.hullbound.formats.table.TableOptions;
import org.hullbound.formats.table.Tables;

/** Reads the Syria instance of Maragno et al. (2023) from its workbook. */
public final class FoodFiles {
    private FoodFiles() {}

    public static FoodSupply supply(Path folder) {
        Path workbook = Recipes.file(folder, "food", "Syria_instance.xlsx");
        TableFile costs = sheet(workbook, "FoodCost", "Supplier");
        TableFile values = sheet(workbook, "nutr_val", "Food");
        TableFile required = sheet(workbook, "nutr_req", "Type");
        List<String> nutrients = required.columns().stream()
                .filter(name -> !name.equals(required.column("Type")))
                .toList();

        Table content = values.numbers(nutrients);
        List<Food> foods = new ArrayList<>();
        for (String name : values.text("Food")) {
            foods.add(new Food(
                    name,
                    zip(nutrients, content.rows().get(foods.size())),
                    zip(costs.text("Supplier"), numbers(costs, name))));
        }
        TableFile demand = sheet(workbook, "Demand", "Demand");
        return new FoodSupply(
                foods,
                zip(nutrients, required.numbers(nutrients).rows().get(0)),
                routes(sheet(workbook, "EdgesCost", "tCost")),
                zip(demand.text("Node"), numbers(demand, "Demand")));
    }

    private static List<Route> routes(TableFile edges) {
        List<String> from = edges.text("From");
        List<String> to = edges.text("To");
        double[] costs = numbers(edges, "tCost");
        return IntStream.range(0, costs.length)
                .mapToObj(e -> new Route(from.get(e), to.get(e), costs[e]))
                .toList();
    }

    private static TableFile sheet(Path workbook, String name, String column) {
        return Tables.open(workbook, TableOptions.defaults().withSheet(name).withKnownColumn(column));
    }

    private static double[] numbers(TableFile sheet, String column) {
        return sheet.numbers(List.of(column)).column(column);
    }

    private static Map<String, Double> zip(List<String> names, double[] values) {
        Map<String, Double> byName = new LinkedHashMap<>();
        IntStream.range(0, values.length).forEach(k -> byName.put(names.get(k), values[k]));
        return byName;
    }
}
