package org.hullbound.solver.highs.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;

/** Loads native HiGHS, once for the process. */
public final class HighsLibrary {
    private static final String PROPERTY = "hullbound.highs.library";
    private static final String VARIABLE = "HULLBOUND_HIGHS_LIBRARY";

    /** The layout of the callback's data is that of this version and later ones. */
    private static final int OLDEST_MINOR_VERSION = 12;

    private static final Optional<String> FAILURE = load();

    private HighsLibrary() {}

    public static Optional<String> whyUnavailable() {
        return FAILURE;
    }

    public static String version() {
        return CApi.Highs_versionMajor() + "." + CApi.Highs_versionMinor() + "." + CApi.Highs_versionPatch();
    }

    private static Optional<String> load() {
        String named = System.getProperty(PROPERTY, System.getenv(VARIABLE));
        boolean bundled = named == null || named.isBlank();
        try {
            if (!Platform.is64Bit()) {
                throw new IOException("it needs a 64-bit JVM");
            }
            Native.register(CApi.class, bundled ? BundledLibrary.load() : open(Path.of(named)));
            checkBuild();
            return Optional.empty();
        } catch (IOException | LinkageError | RuntimeException e) {
            String cause = String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
            return Optional.of((bundled ? "The bundled HiGHS" : "HiGHS at " + named) + " cannot be loaded: " + cause
                    + ".\nName the shared library of HiGHS 1." + OLDEST_MINOR_VERSION + " or later in " + VARIABLE
                    + " or -D" + PROPERTY + (bundled ? "" : ", unset both to use the bundled one")
                    + ", or use the backend ojalgo.");
        }
    }

    private static NativeLibrary open(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no such file");
        }
        return NativeLibrary.getInstance(file.toAbsolutePath().toString());
    }

    private static void checkBuild() throws IOException {
        if (CApi.Highs_versionMajor() != 1 || CApi.Highs_versionMinor() < OLDEST_MINOR_VERSION) {
            throw new IOException("its version is " + version());
        }
        if (CApi.Highs_getSizeofHighsInt(CApi.NULL) != Integer.BYTES) {
            throw new IOException("it was built with 64-bit indices (HIGHSINT64)");
        }
    }
}
