package org.hullbound.cases.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Network;
import org.hullbound.cases.CaseListener;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.cases.TrainingRecord;
import org.hullbound.formats.Networks;
import org.hullbound.formats.OutputFiles;
import org.hullbound.training.Trainer;
import org.hullbound.training.TrainingOptions;
import org.hullbound.training.TrainingResult;

/** Gets a recipe's network from the bundle, from the cache, or by training it, in that order. */
public final class NetworkStore {
    private final boolean useBundle;
    private final Path cache;
    private final CaseListener listener;

    public NetworkStore(boolean useBundle, Path cache, CaseListener listener) {
        this.useBundle = useBundle;
        this.cache = cache;
        this.listener = listener;
    }

    public static Path usualCache() {
        return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .findFirst()
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
                .resolve("hullbound");
    }

    public Network network(Recipe recipe, SurrogateKind kind) {
        return (useBundle ? bundled(recipe.bundleName(kind)) : Optional.<Network>empty()).orElseGet(() -> {
            Table table = recipe.table().get();
            String key = recipe.name() + "." + kind.id() + "." + fingerprint(table, recipe.options(kind));
            return cached(recipe, kind, key).orElseGet(() -> trained(recipe, kind, table, key));
        });
    }

    private static Optional<Network> bundled(String name) {
        try (InputStream in = NetworkStore.class.getResourceAsStream("networks/" + name)) {
            return in == null ? Optional.empty() : Optional.of(Networks.read(in, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<Network> cached(Recipe recipe, SurrogateKind kind, String key) {
        Network network;
        TrainingRecord entry;
        try (InputStream in = Files.newInputStream(cache.resolve(key + ".properties"))) {
            Properties facts = new Properties();
            facts.load(in);
            network = Networks.read(cache.resolve(key + ".json"));
            entry = new TrainingRecord(
                    recipe.name(),
                    kind,
                    Duration.ofMillis(Long.parseLong(facts.getProperty("milliseconds", ""))),
                    Double.parseDouble(facts.getProperty("mse", "")),
                    Boolean.parseBoolean(facts.getProperty("heldOut")),
                    true);
        } catch (IOException | InvalidInputException | IllegalArgumentException missingOrDamaged) {
            return Optional.empty();
        }
        listener.onNetwork(entry);
        return Optional.of(network);
    }

    private Network trained(Recipe recipe, SurrogateKind kind, Table table, String key) {
        listener.onTraining(recipe.name(), kind);
        TrainingResult result = recipe.train(table, kind);
        TrainingRecord entry = new TrainingRecord(
                recipe.name(),
                kind,
                result.elapsed(),
                result.fit().mse(),
                result.validation().isPresent(),
                false);
        try {
            Files.createDirectories(cache);
            Networks.write(result.network(), cache.resolve(key + ".json"));
            OutputFiles.write(
                    cache.resolve(key + ".properties"),
                    "milliseconds=" + entry.time().toMillis() + "\nmse=" + entry.mse() + "\nheldOut=" + entry.heldOut()
                            + "\n");
        } catch (IOException | InvalidInputException e) {
            listener.onWarning(
                    "The cache " + cache + " cannot be written, so networks will be trained again next time.");
        }
        listener.onNetwork(entry);
        return result.network();
    }

    /** Covers all that decides the network, so that changed data or a new release never meets an old one. */
    private static String fingerprint(Table table, TrainingOptions options) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
        digest.update(
                (Trainer.class.getPackage().getImplementationVersion() + options + table.columns()).getBytes(UTF_8));
        for (double[] row : table.rows()) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * row.length);
            bytes.asDoubleBuffer().put(row);
            digest.update(bytes);
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
    }
}
