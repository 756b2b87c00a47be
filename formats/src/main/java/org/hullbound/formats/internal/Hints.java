package org.hullbound.formats.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Wording that error messages share. */
public final class Hints {
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_SUGGESTIONS = 3;

    private Hints() {}

    /** A user's text in quotes: cut short, and with no character that a terminal would act on or hide. */
    public static String quote(String text) {
        boolean cut = text.length() > LONGEST_QUOTE;
        return "'" + printable(cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    /** A question that offers the nearest names and ends in a space, or nothing where no name is near. */
    public static String didYouMean(String wanted, Collection<String> names) {
        record Scored(String name, int distance) {}
        String target = skeleton(wanted);
        int reach = Math.max(1, target.length() / 3);
        List<Scored> near = names.stream()
                .map(name -> new Scored(name, distance(target, skeleton(name), reach)))
                .filter(scored -> scored.distance() <= reach)
                .sorted(Comparator.comparingInt(Scored::distance))
                .limit(MOST_SUGGESTIONS)
                .toList();
        return near.isEmpty()
                ? ""
                : near.stream()
                        .filter(scored -> scored.distance() == near.get(0).distance())
                        .map(scored -> quote(scored.name()))
                        .collect(Collectors.joining(" or ", "Did you mean ", "? "));
    }

    /** Only the letters and digits, since writers turn {@code x[1]} into {@code x(1)} or {@code x_1}. */
    private static String skeleton(String name) {
        StringBuilder kept = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .limit(LONGEST_QUOTE)
                .forEach(c -> kept.appendCodePoint(Character.toLowerCase(c)));
        return kept.toString();
    }

    /** The edit distance, or some number above {@code reach} where it is larger than that. */
    private static int distance(String a, String b, int reach) {
        if (Math.abs(a.length() - b.length()) > reach) {
            return reach + 1;
        }
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
