package org.hullbound.solver.gurobi.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.jspecify.annotations.Nullable;

/** Finds Gurobi's jar and tries its licence, once and only when asked. */
public final class GurobiLoader {
    private static final String GUROBI = "com.gurobi.";
    private static final String BINDING = GurobiLoader.class.getPackageName() + ".binding.";
    private static final long IDLE_SECONDS = 30;
    private static final String MISSING_JAR = """
            Gurobi's jar was not found.
            Put the gurobi.jar of Gurobi 11 or later in the plugins directory (--plugins DIR), \
            or add the Maven dependency com.gurobi:gurobi to your application.""";

    private record Outcome(
            Optional<GurobiLibrary> library, @Nullable Environments environments, Optional<String> whyUnavailable) {
        Outcome(Optional<GurobiLibrary> library, String whyUnavailable) {
            this(library, null, Optional.of(whyUnavailable));
        }
    }

    private final @Nullable ClassLoader plugins;
    private @Nullable Outcome outcome;

    /** Looks beside this class first, and then in the given class loader. */
    public GurobiLoader(@Nullable ClassLoader plugins) {
        this.plugins = plugins;
    }

    public Optional<GurobiLibrary> library() {
        return outcome().library();
    }

    public Optional<String> whyUnavailable() {
        return outcome().whyUnavailable();
    }

    public LinearSolver open(Workload workload) {
        Environments environments = outcome().environments();
        if (environments == null) {
            throw new BackendUnavailableException(whyUnavailable().orElseThrow());
        }
        return environments.open(workload);
    }

    private synchronized Outcome outcome() {
        if (outcome == null) {
            outcome = load();
        }
        return outcome;
    }

    private Outcome load() {
        ClassLoader loader = GurobiLoader.class.getClassLoader();
        if (!seesGurobi(loader)) {
            if (plugins == null || !seesGurobi(plugins)) {
                return new Outcome(Optional.empty(), MISSING_JAR);
            }
            loader = new Bridge(loader, plugins);
        }
        Optional<GurobiLibrary> library = Optional.empty();
        try {
            library = Optional.of(Class.forName(BINDING + "JavaLibrary", true, loader)
                    .asSubclass(GurobiLibrary.class)
                    .getConstructor()
                    .newInstance());
            Environments environments =
                    new Environments(library.get(), CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS));
            environments.open(Workload.repeatedLps()).close();
            return new Outcome(library, environments, Optional.empty());
        } catch (BackendUnavailableException e) {
            return new Outcome(library, String.valueOf(e.getMessage()));
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            return new Outcome(
                    library,
                    "Gurobi's jar was found, but cannot be loaded: " + e
                            + ".\nUse the Maven artifact com.gurobi:gurobi, which holds its native libraries,"
                            + " or put Gurobi's own on java.library.path.");
        }
    }

    private static boolean seesGurobi(ClassLoader loader) {
        return loader.getResource("com/gurobi/gurobi/GRBEnv.class") != null;
    }

    /** Our class loader cannot see a dropped-in jar, so the binding is defined anew where it sees both. */
    private static final class Bridge extends ClassLoader {
        private final ClassLoader plugins;

        Bridge(ClassLoader own, ClassLoader plugins) {
            super(own);
            this.plugins = plugins;
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(GUROBI)) {
                return plugins.loadClass(name);
            }
            if (!name.startsWith(BINDING)) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : define(name);
        }

        private Class<?> define(String name) throws ClassNotFoundException {
            try (InputStream stream = getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (stream == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = stream.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
