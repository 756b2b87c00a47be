package org.hullbound.solver.highs.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Unpacks the HiGHS in our jar into a new directory that only this user can enter, loads it, and removes it. */
final class BundledLibrary {
    private static final String DIRECTORY_PREFIX = "hullbound-highs-";

    private BundledLibrary() {}

    static NativeLibrary load() throws IOException {
        URL resource = BundledLibrary.class.getResource("ortools-" + Platform.RESOURCE_PREFIX + "/" + fileName());
        if (resource == null) {
            throw new IOException("this jar has none for " + Platform.RESOURCE_PREFIX
                    + " (the Maven option -Pall-platforms bundles all five builds)");
        }
        if (Platform.isLinux()) {
            loadSystemRuntimes();
        }
        try {
            return unpackAndLoad(resource, Path.of(System.getProperty("java.io.tmpdir")));
        } catch (IOException | UnsatisfiedLinkError e) {
            // Hardened machines forbid running code from the temporary directory.
            return unpackAndLoad(resource, Path.of(System.getProperty("user.home")));
        }
    }

    /** This build looks for its runtimes in the working directory first, unless they are already loaded. */
    private static void loadSystemRuntimes() {
        for (String runtime : List.of("libpthread.so.0", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6")) {
            NativeLibrary.getInstance(runtime);
        }
    }

    private static NativeLibrary unpackAndLoad(URL resource, Path parent) throws IOException {
        if (Platform.isWindows()) {
            removeLeftovers(parent);
        }
        Path directory = Files.createTempDirectory(parent, DIRECTORY_PREFIX);
        try (InputStream stream = resource.openStream()) {
            Path file = directory.resolve(fileName());
            Files.copy(stream, file);
            if (Platform.isLinux()) {
                // Read from a file, it is held once. From a stream it would be held twice, which a small heap cannot
                // afford.
                byte[] library = Files.readAllBytes(file);
                PrintImports.silence(library);
                Files.write(file, library);
            }
            return NativeLibrary.getInstance(file.toAbsolutePath().toString());
        } finally {
            remove(directory);
        }
    }

    /** Windows keeps a loaded library's file, so a later run removes it. */
    private static void removeLeftovers(Path parent) {
        Instant stale = Instant.now().minus(Duration.ofMinutes(1));
        try (DirectoryStream<Path> directories = Files.newDirectoryStream(parent, DIRECTORY_PREFIX + "*")) {
            for (Path directory : directories) {
                if (Files.getLastModifiedTime(directory).toInstant().isBefore(stale)) {
                    remove(directory);
                }
            }
        } catch (IOException e) {
            // Another run is tidying up too.
        }
    }

    private static void remove(Path directory) {
        try {
            Files.deleteIfExists(directory.resolve(fileName()));
            Files.deleteIfExists(directory);
        } catch (IOException e) {
            // Still in use: see removeLeftovers.
        }
    }

    private static String fileName() {
        if (Platform.isWindows()) {
            return "highs.dll";
        }
        return Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
    }
}
