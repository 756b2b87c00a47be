package org.hullbound.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.network.Network;
import org.hullbound.cases.food.FoodAid;
import org.hullbound.cases.food.FoodSupply;
import org.hullbound.cases.internal.Campaign;
import org.hullbound.cases.internal.CaseName;
import org.hullbound.cases.internal.Dispatch;
import org.hullbound.cases.internal.FoodFiles;
import org.hullbound.cases.internal.Growers;
import org.hullbound.cases.internal.NetworkStore;
import org.hullbound.cases.internal.OilField;
import org.hullbound.cases.internal.Peak;
import org.hullbound.cases.internal.Plants;
import org.hullbound.cases.internal.Recipes;
import org.hullbound.cases.internal.SyntheticFood;
import org.hullbound.cases.oil.OilRouting;
import org.hullbound.cases.oil.Well;
import org.hullbound.cases.wine.Grower;
import org.hullbound.cases.wine.WineBlending;

/**
 * Makes the cases at any size, with their networks. Immutable. The same arguments give the same model.
 *
 * <pre>{@code
 * OilRouting oil = Cases.bundled().oil(6, SurrogateKind.ICNN);
 * SolveResult result = Hullbound.create().solve(oil.model());
 * Model wine = Cases.fromData(Path.of("data")).model("wine_2_10", SurrogateKind.FNN);
 * }</pre>
 */
public final class Cases {
    private final Optional<Path> data;
    private final Path cache;
    private final CaseListener listener;
    private final NetworkStore store;

    private Cases(Optional<Path> data, Path cache, CaseListener listener) {
        this.data = data;
        this.cache = cache;
        this.listener = listener;
        this.store = new NetworkStore(data.isEmpty(), cache, listener);
    }

    /** Cases that need no files: bundled networks, and synthetic foods and suppliers. */
    public static Cases bundled() {
        return new Cases(Optional.empty(), NetworkStore.usualCache(), CaseListener.NONE);
    }

    /** Cases on the public data, in a folder that holds {@code food}, {@code oil} and {@code wine}. */
    public static Cases fromData(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException(
                    folder + ": There is no such folder.",
                    "Name the folder that holds food/, oil/ and wine/; see docs/cases.md.");
        }
        return new Cases(Optional.of(folder), NetworkStore.usualCache(), CaseListener.NONE);
    }

    /** Keeps trained networks in this folder, in place of {@code hullbound} in the user's cache folder. */
    public Cases withCache(Path folder) {
        return new Cases(data, folder, listener);
    }

    public Cases withListener(CaseListener newListener) {
        return new Cases(data, cache, newListener);
    }

    /**
     * The model of a name such as {@code food_2_50} (layers, width), {@code oil_2_6} (manifolds, wells), {@code wine_1_5}
     * (blends, suppliers), {@code plants_4_10} (plants, customers), {@code campaign_50_3} (customers, channels),
     * {@code dispatch_12_6} (cores, jobs on each) or {@code peak_12} (inputs).
     */
    public Model model(String name, SurrogateKind kind) {
        CaseName parts = CaseName.parse(name);
        return switch (parts.family()) {
            case FOOD -> food(parts.first(), parts.second(), kind).model();
            case OIL -> {
                requireSize("manifolds", parts.first(), 2, 2);
                yield oil(parts.second(), kind).model();
            }
            case WINE -> wine(parts.first(), parts.second(), kind).model();
            case PLANTS -> plants(parts.first(), parts.second(), kind);
            case CAMPAIGN -> campaign(parts.first(), parts.second());
            case DISPATCH -> dispatch(parts.first(), parts.second());
            case PEAK -> peak(parts.first(), kind);
        };
    }

    /** The paper has 2 or 3 layers of 10, 50 or 100 neurons. */
    public FoodAid food(int layers, int width, SurrogateKind kind) {
        requireSize("layers", layers, 1, 8);
        requireSize("neurons in a layer", width, 1, 512);
        FoodSupply supply = data.map(FoodFiles::supply).orElseGet(SyntheticFood::supply);
        return new FoodAid(supply, store.network(Recipes.food(data, layers, width), kind));
    }

    /** The paper has 6 to 12 wells. Those past the eighth repeat the first ones. */
    public OilRouting oil(int wells, SurrogateKind kind) {
        requireSize("wells", wells, 2, 64);
        List<Well> distinct = IntStream.range(0, Math.min(wells, OilField.WELLS))
                .mapToObj(w -> OilField.well(w, store.network(Recipes.well(data, w + 1), kind)))
                .toList();
        List<Well> all = IntStream.range(0, wells)
                .mapToObj(w -> distinct.get(w % OilField.WELLS))
                .toList();
        return new OilRouting(all, store.network(Recipes.riser(data), kind), OilField.SEPARATOR_PRESSURES);
    }

    /** The paper has 1 to 5 blends, and five suppliers for each. Both kinds get the same threshold. */
    public WineBlending wine(int blends, int suppliers, SurrogateKind kind) {
        requireSize("blends", blends, 1, 100);
        requireSize("suppliers", suppliers, 1, 1000);
        Network convex = store.network(Recipes.wine(data), SurrogateKind.ICNN);
        Network ordinary = store.network(Recipes.wine(data), SurrogateKind.FNN);
        List<Grower> growers = data.map(folder -> Growers.drawnFrom(Recipes.wineTable(folder), convex, suppliers))
                .orElseGet(() -> Growers.synthetic(convex, suppliers));
        double threshold = Growers.threshold(blends, growers, convex, ordinary);
        return new WineBlending(blends, growers, kind == SurrogateKind.ICNN ? convex : ordinary, threshold);
    }

    /** Plants with economies of scale that serve customers: many concave costs, all minimised. Synthetic. */
    public Model plants(int plants, int customers, SurrogateKind kind) {
        requireSize("plants", plants, 1, 100);
        requireSize("customers", customers, 1, 1000);
        List<Network> costs = IntStream.range(0, Math.min(plants, Plants.TECHNOLOGIES))
                .mapToObj(technology -> store.network(Plants.recipe(technology), kind))
                .toList();
        return Plants.model(plants, customers, costs);
    }

    /** One convex function, maximised over a polytope. Synthetic. */
    public Model peak(int inputs, SurrogateKind kind) {
        requireSize("inputs", inputs, 1, 200);
        return Peak.model(store.network(Peak.recipe(inputs), kind));
    }

    /** Copies of one ordinary network, one for each customer, under a shared budget. Synthetic. */
    public Model campaign(int customers, int channels) {
        requireSize("customers", customers, 1, 100_000);
        requireSize("channels", channels, 1, 20);
        return Campaign.model(customers, store.network(Campaign.recipe(channels), SurrogateKind.FNN));
    }

    private Model dispatch(int cores, int jobsEach) {
        requireSize("cores", cores, 3, 100);
        requireSize("jobs on each core", jobsEach, 1, 20);
        List<Network> speeds = IntStream.range(0, Dispatch.KINDS)
                .mapToObj(kind -> store.network(Dispatch.recipe(kind), SurrogateKind.FNN))
                .toList();
        return Dispatch.model(cores, jobsEach, speeds);
    }

    private static void requireSize(String what, int size, int least, int most) {
        if (size < least || size > most) {
            throw new InvalidInputException(
                    "The number of " + what + " cannot be " + size + ".",
                    "Give " + (least == most ? String.valueOf(least) : least + " to " + most) + ".");
        }
    }
}
