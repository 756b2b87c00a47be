package org.hullbound.formats.internal.linear;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;

/** Gives a model's variables and rows distinct names that no reader takes for a number, an operator or a keyword. */
public final class SafeNames {
    private static final int LONGEST = 200;

    /** Some readers take the start of {@code inflow} for infinity, and {@code e1} for an exponent. */
    private static final Pattern PORTABLE = Pattern.compile("(?i)(?!inf|nan|e\\d|e$)[a-z_][a-z0-9_.,()#]*");

    private static final Pattern FAITHFUL =
            Pattern.compile("(?i)(?!inf$|infinity$|nan$)[\\p{L}_][\\p{L}\\p{M}\\p{N}_.,()\\[\\]#'@]*");

    private static final Set<String> KEYWORDS = Set.of(
            ("min minimize minimise minimum max maximize maximise maximum subject such st st. s.t s.t. bound bounds"
                            + " free bin binary binaries gen general generals int ints integer integers semi semis"
                            + " sos sos1 sos2 pwl pwlobj gencons scenario lazy user end name rows columns rhs ranges endata"
                            + " objsense marker")
                    .split(" ", -1));

    private final Pattern allowed;
    private final List<String> variables;

    private SafeNames(Model model, Pattern allowed) {
        this.allowed = allowed;
        this.variables = distinct(model.variables().stream().map(Variable::name).toList());
    }

    /** Names for any solver's reader. */
    public static SafeNames portable(Model model) {
        return new SafeNames(model, PORTABLE);
    }

    /** Names for our own reader, which can keep brackets and other scripts. */
    public static SafeNames faithful(Model model) {
        return new SafeNames(model, FAITHFUL);
    }

    public String of(Variable variable) {
        return ofColumn(variable.index());
    }

    public String ofColumn(int column) {
        return variables.get(column);
    }

    /** A safe name for each of these. Those that are safe already are served first, and so never change. */
    public List<String> distinct(List<String> wanted) {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        String[] names = new String[wanted.size()];
        for (int i = 0; i < names.length; i++) {
            if (isSafe(wanted.get(i)) && taken.add(wanted.get(i))) {
                names[i] = wanted.get(i);
            }
        }
        for (int i = 0; i < names.length; i++) {
            if (names[i] == null) {
                String base = mended(wanted.get(i));
                names[i] = base;
                while (!taken.add(names[i])) {
                    names[i] = base + "_" + (1 + repeats.merge(base, 1, Integer::sum));
                }
            }
        }
        return List.of(names);
    }

    private boolean isSafe(String name) {
        return name.length() <= LONGEST
                && allowed.matcher(name).matches()
                && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT));
    }

    private String mended(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace('[', '(')
                .replace(']', ')')
                .replaceAll("[^A-Za-z0-9_.,()#]", "_");
        String cut = plain.substring(0, Math.min(plain.length(), LONGEST - 1));
        return isSafe(cut) ? cut : "_" + cut;
    }
}
