package org.hullbound.cases.internal.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.runtime.Plugins;

/** What a benchmark's figures depend on: versions, hardware and options. Immutable. */
public final class Conditions {
    private static final String SWITCHED_OFF = "Switched off";
    private static final String NOTHING = "nothing";

    private final Map<String, String> binding;
    private final Map<String, String> notes;

    private Conditions(Map<String, String> binding, Map<String, String> notes) {
        this.binding = binding;
        this.notes = notes;
    }

    /** Those of this plan, on this machine. */
    public static Conditions of(Plan plan, Plugins plugins) {
        Map<String, String> binding = new LinkedHashMap<>();
        binding.put(
                "hullbound",
                Objects.requireNonNullElse(Conditions.class.getPackage().getImplementationVersion(), "unknown"));
        for (LinearBackend backend : plugins.backends()) {
            if (plan.contenders().stream()
                    .anyMatch(contender -> contender.backend().equals(backend.name()))) {
                binding.put("Backend " + backend.name(), backend.version());
            }
        }
        binding.put("Processor", processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        putOptions(binding, plan);
        return new Conditions(binding, Map.of())
                .with("Java", System.getProperty("java.vm.name") + " " + Runtime.version())
                .with("Heap", (Runtime.getRuntime().maxMemory() >> 20) + " MiB")
                .with(
                        "System",
                        System.getProperty("os.name") + " " + System.getProperty("os.version") + ", "
                                + System.getProperty("os.arch"))
                .with("Warm-up", seconds(plan.warmUp()) + " for each method")
                .with("Repeats", Integer.toString(plan.repeats()))
                .with("Date", LocalDate.now(ZoneOffset.UTC).toString());
    }

    /** Adds a fact for the record. Unlike a version or an option, it may differ when a benchmark resumes. */
    public Conditions with(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(notes);
        more.put(name, value);
        return new Conditions(binding, more);
    }

    public Map<String, String> all() {
        Map<String, String> all = new LinkedHashMap<>(binding);
        all.putAll(notes);
        return Collections.unmodifiableMap(all);
    }

    Optional<String> differenceFrom(Map<String, String> recorded) {
        Map<String, String> saved = new HashMap<>(recorded);
        // A folder that does not say had everything on.
        saved.putIfAbsent(SWITCHED_OFF, NOTHING);
        return binding.entrySet().stream()
                .filter(now -> !saved.getOrDefault(now.getKey(), now.getValue()).equals(now.getValue()))
                .map(now -> "'" + now.getKey() + "' was " + saved.get(now.getKey()) + " and is now " + now.getValue())
                .findFirst();
    }

    private static void putOptions(Map<String, String> binding, Plan plan) {
        SolveOptions options = plan.options();
        binding.put("Time limit", seconds(plan.timeLimit()));
        binding.put("Node limit", options.nodeLimit() == Long.MAX_VALUE ? "none" : Long.toString(options.nodeLimit()));
        binding.put("Threads", Integer.toString(options.threads()));
        binding.put("Gap", plain(options.gap()));
        binding.put("Tau", plain(options.tau()));
        binding.put("Tightening", options.tightening().name().toLowerCase(Locale.ROOT));
        binding.put("Branching", options.branching().orElse("each method's own"));
        binding.put(
                "Encoders", options.encoders().isEmpty() ? "each method's own" : String.join(", ", options.encoders()));
        binding.put(
                SWITCHED_OFF,
                options.switchedOff().isEmpty() ? NOTHING : String.join(", ", new TreeSet<>(options.switchedOff())));
    }

    private static String seconds(Duration time) {
        return plain(time.toNanos() / 1e9) + " s";
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String processor() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException notLinux) {
            return fallback;
        }
    }
}
