package org.hullbound.cli.internal.cases;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullbound.api.InvalidInputException;
import org.hullbound.cases.food.FoodAid;
import org.hullbound.cases.oil.OilRouting;
import org.hullbound.cases.wine.WineBlending;
import org.hullbound.cli.internal.solve.SolveFlags;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run one of the paper's case studies, or a generated problem.", synopsisSubcommandLabel = "CASE")
public final class CaseCommand {
    private static final Pattern NETWORK_SIZE = Pattern.compile("(\\d{1,6})[_x](\\d{1,6})");

    private final Context context;

    public CaseCommand(Context context) {
        this.context = context;
    }

    @Command(description = "The cheapest nourishing food basket that is palatable.")
    int food(
            @Option(
                            names = "--network",
                            paramLabel = "L_N",
                            defaultValue = "2_50",
                            description = "L hidden layers of N neurons. Default: 2_50.")
                    String network,
            @Mixin CaseFlags flags,
            @Mixin SolveFlags solve) {
        Matcher size = NETWORK_SIZE.matcher(network);
        if (!size.matches()) {
            throw new InvalidInputException(
                    "--network: '" + network + "' is not a size.", "Give layers and neurons, such as 3_100.");
        }
        int layers = Integer.parseInt(size.group(1));
        int width = Integer.parseInt(size.group(2));
        CaseRunner runner = new CaseRunner(context, flags, solve);
        FoodAid food = runner.make((cases, kind) -> cases.food(layers, width, kind));
        if (flags.data == null) {
            context.terminal()
                    .note(
                            "The foods, their suppliers and the palatability scores are synthetic. Give --data for the real ones.");
        }
        return runner.run("food_" + layers + "_" + width, food.model(), best -> Answers.food(food, best));
    }

    @Command(description = "Which oil well feeds which manifold.")
    int oil(
            @Option(
                            names = "--wells",
                            paramLabel = "N",
                            defaultValue = "6",
                            description = "The paper has 6 (default) to 12.")
                    int wells,
            @Mixin CaseFlags flags,
            @Mixin SolveFlags solve) {
        CaseRunner runner = new CaseRunner(context, flags, solve);
        OilRouting oil = runner.make((cases, kind) -> cases.oil(wells, kind));
        return runner.run("oil_2_" + wells, oil.model(), best -> Answers.oil(oil, best));
    }

    @Command(description = "The cheapest wine blends that reach a quality.")
    int wine(
            @Option(
                            names = "--blends",
                            paramLabel = "N",
                            defaultValue = "1",
                            description = "The paper has 1 (default) to 5.")
                    int blends,
            @Option(names = "--suppliers", paramLabel = "N", description = "Default: five for each blend.") @Nullable
                    Integer suppliers,
            @Mixin CaseFlags flags,
            @Mixin SolveFlags solve) {
        int growers = suppliers == null ? 5 * blends : suppliers;
        CaseRunner runner = new CaseRunner(context, flags, solve);
        WineBlending wine = runner.make((cases, kind) -> cases.wine(blends, growers, kind));
        context.terminal()
                .note(
                        flags.data == null
                                ? "The suppliers are synthetic."
                                : "The suppliers' grapes are drawn from the data. Their stock and prices are synthetic.");
        return runner.run("wine_" + blends + "_" + growers, wine.model(), best -> Answers.wine(wine, best));
    }

    @Command(description = "Why a convex network's relaxation is tight, shown on x squared.")
    int parabola(@Mixin ParabolaStudy study) {
        study.run(context.terminal());
        return ExitCode.OK;
    }

    @Command(description = "Which plants to open, under economies of scale. Synthetic.")
    int plants(
            @Option(names = "--plants", paramLabel = "N", defaultValue = "4", description = "Default: 4.") int plants,
            @Option(names = "--customers", paramLabel = "N", defaultValue = "10", description = "Default: 10.")
                    int customers,
            @Mixin CaseFlags flags,
            @Mixin SolveFlags solve) {
        return new CaseRunner(context, flags, solve)
                .runGenerated(
                        "plants_" + plants + "_" + customers, (cases, kind) -> cases.plants(plants, customers, kind));
    }

    @Command(description = "The highest point of a convex function on a polytope. Synthetic.")
    int peak(
            @Option(names = "--inputs", paramLabel = "N", defaultValue = "6", description = "Default: 6.") int inputs,
            @Mixin CaseFlags flags,
            @Mixin SolveFlags solve) {
        return new CaseRunner(context, flags, solve)
                .runGenerated("peak_" + inputs, (cases, kind) -> cases.peak(inputs, kind));
    }
}
