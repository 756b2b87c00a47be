package org.hullbound.it.cli;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hullbound.it.ManualPage;

/**
 * A command of the manual: a {@code $} line of a console block, or any line of a shell block.
 *
 * @param shown the lines of output that the page shows below it
 * @param runs false where it takes minutes, builds the project, or needs files that the project does not have
 */
record Example(String command, List<String> shown, boolean runs) {
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)#.*");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\S)+");
    private static final Pattern TOO_DEMANDING = Pattern.compile("\\./hullbound bench| --data | --plugins ");

    static List<Example> on(ManualPage page) {
        return page.blocks().stream()
                .flatMap(block -> switch (block.language()) {
                    case "console" -> ofSession(joined(block.code()));
                    case "sh" -> ofScript(joined(block.code()));
                    default -> Stream.<Example>empty();
                })
                .toList();
    }

    /** The program and its arguments, without the variables that are set in front of it. */
    List<String> words() {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group().replace("'", ""))
                .dropWhile(word -> word.matches("[A-Z_]+=.*"))
                .toList();
    }

    private static Stream<Example> ofSession(String block) {
        return Pattern.compile("(?m)^\\$ ").splitAsStream(block).skip(1).map(step -> {
            List<String> lines = step.lines().toList();
            return new Example(lines.get(0), lines.subList(1, lines.size()), true);
        });
    }

    private static Stream<Example> ofScript(String block) {
        return block.lines()
                .map(line -> COMMENT.matcher(line).replaceFirst("").strip())
                .filter(line -> !line.isEmpty())
                .map(line -> new Example(
                        line,
                        List.of(),
                        line.startsWith("./hullbound ")
                                && !TOO_DEMANDING.matcher(line).find()));
    }

    private static String joined(String block) {
        return block.replace("\\\n", " ");
    }
}
