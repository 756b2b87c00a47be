package org.hullbound.runtime;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.Plugin;

/** Runs {@link ServiceLoader} over the class path and over each plugin jar, turning every failure into a warning. */
final class PluginFinder {
    /** ServiceLoader does not promise to get past a failure. */
    private static final int MOST_FAILURES = 100;

    private record Source(String name, ClassLoader loader) {}

    private record Found<P>(P plugin, Source source) {
        String origin() {
            return plugin.getClass().getName() + " in " + source.name();
        }
    }

    private final List<Source> sources = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** The context class loader while plugins are made. Through it a built-in one finds a library that was dropped in. */
    private ClassLoader everything;

    private PluginFinder() {
        everything = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), PluginFinder.class.getClassLoader());
        sources.add(new Source("the class path", everything));
    }

    static PluginFinder onClassPath() {
        return new PluginFinder();
    }

    static PluginFinder onClassPathAndIn(Path directory) {
        PluginFinder finder = new PluginFinder();
        finder.addJars(jarsIn(directory));
        return finder;
    }

    List<String> warnings() {
        return warnings;
    }

    <P extends Plugin> List<P> find(Class<P> type, String kind) {
        Map<String, Found<P>> byName = new LinkedHashMap<>();
        Thread thread = Thread.currentThread();
        ClassLoader context = thread.getContextClassLoader();
        thread.setContextClassLoader(everything);
        try {
            sources.forEach(source -> load(type, kind, source, byName));
        } finally {
            thread.setContextClassLoader(context);
        }
        return byName.values().stream().map(Found::plugin).toList();
    }

    private <P extends Plugin> void load(Class<P> type, String kind, Source source, Map<String, Found<P>> byName) {
        Iterator<P> plugins = ServiceLoader.load(type, source.loader()).iterator();
        int failures = 0;
        while (failures < MOST_FAILURES) {
            try {
                if (!plugins.hasNext()) {
                    return;
                }
                register(new Found<>(plugins.next(), source), kind, byName);
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                failures++;
                warnings.add("Skipped a broken " + kind + " in " + source.name() + ": " + describe(e)
                        + ". Build it for this version of hullbound and Java, and supply the libraries that it needs.");
            }
        }
    }

    private <P extends Plugin> void register(Found<P> found, String kind, Map<String, Found<P>> byName) {
        Class<?> type = found.plugin().getClass();
        String name = found.plugin().name();
        if (name == null || name.isBlank()) {
            warnings.add("Skipped the " + kind + " " + found.origin() + ": it has no name.");
            return;
        }
        Found<P> first = byName.putIfAbsent(name.toLowerCase(Locale.ROOT), found);
        // Every source sees the providers of named modules.
        if (first != null && !(type.getModule().isNamed() && type.isInstance(first.plugin()))) {
            warnings.add("Two " + kind + "s are named '" + name + "'. Using " + first.origin() + ", and not "
                    + found.origin() + ". Remove or rename one.");
        }
    }

    private void addJars(List<Path> jars) {
        Map<Path, URL> sound = new LinkedHashMap<>();
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile())) {
                var unused = file.getManifest();
                sound.put(jar, jar.toUri().toURL());
            } catch (IOException e) {
                warnings.add("Skipped " + jar + ", which cannot be read as a jar: " + e.getMessage()
                        + ". Replace or remove it.");
            }
        }
        everything = new URLClassLoader("hullbound-plugins", sound.values().toArray(URL[]::new), everything);
        sound.forEach((jar, url) -> sources.add(new Source(jar.toString(), new OneJarsServices(jar, url, everything))));
    }

    private static List<Path> jarsIn(Path directory) {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            String fault = Files.exists(directory)
                    ? "This is not a directory that can be read."
                    : "There is no such directory.";
            throw new InvalidInputException(fault, "Name the directory that holds the plugin jars.", e)
                    .at(directory.toString());
        }
    }

    private static String describe(Throwable failure) {
        String text = failure instanceof ServiceConfigurationError
                ? String.valueOf(failure.getMessage())
                : failure.toString();
        Throwable cause = failure.getCause();
        return cause == null ? text : text + " (" + cause + ")";
    }

    /** Loads any class, but shows only one jar's service files, so that a fault can be laid at that jar's door. */
    private static final class OneJarsServices extends ClassLoader {
        private final Path jar;
        private final URL url;

        OneJarsServices(Path jar, URL url, ClassLoader parent) {
            super(parent);
            this.jar = jar;
            this.url = url;
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            try (JarFile file = new JarFile(jar.toFile())) {
                return Collections.enumeration(
                        file.getEntry(name) == null
                                ? List.of()
                                : List.of(URI.create("jar:" + url + "!/" + name).toURL()));
            }
        }
    }
}
