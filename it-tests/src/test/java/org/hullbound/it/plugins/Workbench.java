package org.hullbound.it.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds and runs a user's code in a scratch folder, against the packaged jars and apart from this test's classes. */
record Workbench(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("hullbound.root"));

    /** What an application gets from {@code hullbound-runtime} and {@code hullbound-solver-highs}. */
    static final List<Path> LIBRARY = jars(
            "hullbound-api",
            "hullbound-runtime",
            "hullbound-bnb",
            "hullbound-embedding",
            "hullbound-solver-highs",
            "jna",
            "jspecify",
            "slf4j-api");

    record Outcome(int code, String out, String err) {}

    static List<Path> jars(String... names) {
        return Arrays.stream(names)
                .map(name -> ROOT.resolve("cli/target/hullbound/lib/" + name + ".jar"))
                .toList();
    }

    /** These jars, with Guice and what it needs. */
    static List<Path> withGuice(List<Path> jars) {
        Stream<Path> guice = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> jar.getFileName()
                        .toString()
                        .matches("(guice|guava|failureaccess|jakarta\\.inject|aopalliance)-.*"));
        return Stream.concat(jars.stream(), guice).toList();
    }

    /** Compiles all sources under a folder, and returns the folder of classes. */
    Path compile(Path sources, List<Path> classPath) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        try (Stream<Path> files = Files.walk(sources)) {
            Stream<String> flags =
                    Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", join(classPath), "-d", classes.toString());
            tool("javac", Stream.concat(flags, files.map(Path::toString).filter(file -> file.endsWith(".java"))));
        }
        return classes;
    }

    static void jar(Path jar, Path classes, Path resources) {
        tool(
                "jar",
                Stream.of("-cf", jar, "-C", classes, ".", "-C", resources, ".").map(Object::toString));
    }

    Outcome hullbound(Map<String, String> environment, Object... arguments) throws IOException, InterruptedException {
        return java(
                ROOT,
                environment,
                Stream.concat(Stream.of("-jar", jars("hullbound-cli").get(0)), Stream.of(arguments)));
    }

    Outcome run(Path classes, List<Path> classPath, String mainClass) throws IOException, InterruptedException {
        return java(folder, Map.of(), Stream.of("-cp", classes + File.pathSeparator + join(classPath), mainClass));
    }

    private Outcome java(Path directory, Map<String, String> environment, Stream<Object> arguments)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(java, "-XX:TieredStopAtLevel=1"), arguments)
                        .map(Object::toString)
                        .toList())
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(out, UTF_8), Files.readString(err, UTF_8));
    }

    private static void tool(String name, Stream<String> arguments) {
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        int code = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertThat(code).as("%s said: %s", name, messages).isZero();
    }

    private static String join(List<Path> classPath) {
        return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
