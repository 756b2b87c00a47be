package org.hullbound.it;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.network.Network;
import org.hullbound.formats.Networks;

/** A page of the manual: the README, one under {@code docs}, or an example's README. A new one is found by itself. */
public record ManualPage(Path file, String text) {
    public static final Path ROOT = Path.of(System.getProperty("hullbound.root"));

    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```");
    private static final Pattern INDENTED_COMMAND =
            Pattern.compile("(?m)^ {4}(?:[A-Z_]+=\\S+ )*(?:mvn|\\S*hullbound) (?:.*\\\\\\n)*.*");

    /** A block of code. An indented command counts as one of {@code sh}. */
    public record Block(String language, String code) {}

    public static Stream<ManualPage> all() {
        return Stream.of(
                        Stream.of(ROOT.resolve("README.md")),
                        list(ROOT.resolve("docs"))
                                .filter(file -> file.toString().endsWith(".md")),
                        list(ROOT.resolve("examples")).map(example -> example.resolve("README.md")))
                .flatMap(files -> files)
                .filter(Files::exists)
                .map(ManualPage::read);
    }

    public static ManualPage read(Path file) {
        try {
            return new ManualPage(file, Files.readString(file).replace("\r\n", "\n"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Puts into a folder what the pages take for granted: the examples, a table and a network. */
    public static void furnish(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(ROOT.relativize(file)));
            }
        }
        // With noise there is little to learn, so training stops early.
        Random noise = new Random(1);
        Files.writeString(
                folder.resolve("runs.csv"),
                IntStream.range(0, 64)
                        .mapToObj(k -> k / 8 + "," + k % 8 + "," + (30 - Math.abs(k / 8 - 3) + noise.nextInt(4)))
                        .collect(Collectors.joining("\n", "heat,time,yield\n", "\n")));
        Network tiny = Networks.read(ROOT.resolve("examples/tiny/fuel.json"));
        Networks.write(tiny, folder.resolve("network.json"));
    }

    /** The first group of each match. */
    public static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    public List<Block> blocks() {
        Stream<Block> fenced = FENCED.matcher(text).results().map(block -> new Block(block.group(1), block.group(2)));
        Stream<Block> indented =
                INDENTED_COMMAND.matcher(prose()).results().map(block -> new Block("sh", block.group()));
        return Stream.concat(fenced, indented).toList();
    }

    public List<String> blocks(String language) {
        return blocks().stream()
                .filter(block -> block.language().equals(language))
                .map(Block::code)
                .toList();
    }

    /** The page without its fenced blocks. */
    public String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }

    private static Stream<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList().stream();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
