package org.hullbound.cli.internal.cases;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hullbound.cases.CaseListener;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.cases.TrainingRecord;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;

/** Tells of each network that is trained for a case, and keeps the paper's training table. */
public final class TrainingLog implements CaseListener {
    private final Terminal terminal;
    private final Map<String, Map<SurrogateKind, TrainingRecord>> networks = new LinkedHashMap<>();
    private final Set<String> warnings = new HashSet<>();

    public TrainingLog(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void onTraining(String name, SurrogateKind kind) {
        terminal.note("Training " + name + " (" + kind + ") ...");
    }

    @Override
    public void onNetwork(TrainingRecord network) {
        networks.computeIfAbsent(network.name(), name -> new EnumMap<>(SurrogateKind.class))
                .putIfAbsent(network.kind(), network);
    }

    @Override
    public void onWarning(String warning) {
        if (warnings.add(warning)) {
            terminal.warn(warning);
        }
    }

    Listing table() {
        Listing.Builder table = Listing.builder()
                .text("Network", "Type")
                .numbers("Training time", "MSE")
                .text("On", "");
        networks.values().stream()
                .flatMap(pair -> pair.values().stream())
                .forEach(network -> table.row(
                        network.name(),
                        network.kind().name(),
                        Text.seconds(network.time()),
                        String.format(Locale.ROOT, "%.2e", network.mse()),
                        network.heldOut() ? "held-out rows" : "all rows",
                        network.cached() ? "cached" : ""));
        return table.build();
    }
}
