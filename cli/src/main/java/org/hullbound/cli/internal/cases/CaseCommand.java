package org.hullbound.cli.internal.cases;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullbound.api.InvalidInputException;
import org.hullbound.cases.food.FoodAid;
import org.hullbound.cases.oil.OilRouting;
import org.hullbound.cases.wine.WineBlending;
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
            @Mixin CaseFlags flags) {
        Matcher size = NETWORK_SIZE.matcher(network);
        if (!size.matches()) {
            throw new InvalidInputException(
                    "--network: '" + network + "' is not a size.", "Give layers and neurons, such as 3_100.");
        }
        int layers = Integer.parseInt(size.group(1));
        int width = Integer.parseInt(size.group(2));
        if (!flags.source.hasData()) {
            context.terminal()
                    .note("The foods, their suppliers and the palatability scores are synthetic."
                            + " Give --data for the real ones.");
        }
        return new CaseRunner(context, flags, "food_" + layers + "_" + width)
                .run((cases, kind) -> cases.food(layers, width, kind), FoodAid::model, Answers::food);
    }

    @Command(description = "Which oil well feeds which manifold.")
    int oil(
            @Option(
                            names = "--wells",
                            paramLabel = "N",
                            defaultValue = "6",
                            description = "The paper has 6 (default) to 12.")
                    int wells,
            @Mixin CaseFlags flags) {
        return new CaseRunner(context, flags, "oil_2_" + wells)
                .run((cases, kind) -> cases.oil(wells, kind), OilRouting::model, Answers::oil);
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
            @Mixin CaseFlags flags) {
        int growers = suppliers == null ? 5 * blends : suppliers;
        context.terminal()
                .note(
                        flags.source.hasData()
                                ? "The suppliers' grapes are drawn from the data. Their stock and prices are synthetic."
                                : "The suppliers are synthetic.");
        return new CaseRunner(context, flags, "wine_" + blends + "_" + growers)
                .run((cases, kind) -> cases.wine(blends, growers, kind), WineBlending::model, Answers::wine);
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
            @Mixin CaseFlags flags) {
        return new CaseRunner(context, flags, "plants_" + plants + "_" + customers)
                .runGenerated((cases, kind) -> cases.plants(plants, customers, kind));
    }

    @Command(description = "What to spend on each of many customers, under one budget. Synthetic.")
    int campaign(
            @Option(names = "--customers", paramLabel = "N", defaultValue = "50", description = "Default: 50.")
                    int customers,
            @Option(names = "--channels", paramLabel = "N", defaultValue = "3", description = "Default: 3.")
                    int channels,
            @Mixin CaseFlags flags) {
        return new CaseRunner(context, flags, "campaign_" + customers + "_" + channels)
                .runGenerated((cases, kind) -> cases.campaign(customers, channels));
    }

    @Command(description = "The highest point of a convex function on a polytope. Synthetic.")
    int peak(
            @Option(names = "--inputs", paramLabel = "N", defaultValue = "6", description = "Default: 6.") int inputs,
            @Mixin CaseFlags flags) {
        return new CaseRunner(context, flags, "peak_" + inputs).runGenerated((cases, kind) -> cases.peak(inputs, kind));
    }
}
