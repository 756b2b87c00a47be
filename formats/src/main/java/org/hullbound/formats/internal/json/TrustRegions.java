package org.hullbound.formats.internal.json;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Categorical;
import org.hullbound.formats.table.TableFile;
import org.hullbound.formats.table.TableOptions;
import org.hullbound.formats.table.Tables;

/** Reads the points of a problem's trust regions. Copies of a surrogate share one reading of their table. */
final class TrustRegions {
    private record Selection(Path table, List<String> names, List<Categorical> asText) {}

    private final Map<Selection, List<double[]>> read = new HashMap<>();

    /**
     * Columns are found by the network's input names, or else by the variables' names. Where neither are there as they
     * stand, they may be what an exporter made of the columns' names.
     */
    List<double[]> points(Path table, Surrogate surrogate) {
        List<Categorical> categoricals = surrogate.predictor().categoricals();
        List<Selection> selections = Stream.of(
                        surrogate.predictor().inputNames(),
                        surrogate.inputs().stream().map(Variable::name).toList())
                .filter(names -> !names.isEmpty())
                .flatMap(names -> Stream.of(
                        new Selection(table, EncodedColumns.asText(names, categoricals), categoricals),
                        new Selection(table, names, List.of())))
                .distinct()
                .toList();
        Selection first = selections.get(0);
        if (read.containsKey(first)) {
            return read.get(first);
        }
        return lookUp(selections, TrustRegions::sameColumn)
                .or(() -> lookUp(selections, TrustRegions::renamedColumn))
                // This reading names the column that is missing.
                .orElseGet(
                        () -> EncodedColumns.points(open(table, first.names().get(0)), first.names(), first.asText()));
    }

    private Optional<List<double[]>> lookUp(
            List<Selection> selections, BiFunction<TableFile, String, Optional<String>> finder) {
        for (Selection wanted : selections) {
            if (read.containsKey(wanted)) {
                return Optional.of(read.get(wanted));
            }
            for (String clue : headerClues(wanted.names())) {
                Optional<List<double[]>> points = tryOpen(wanted.table(), clue)
                        .flatMap(table -> columns(table, wanted.names(), finder)
                                .map(found -> EncodedColumns.points(table, found, wanted.asText())));
                if (points.isPresent()) {
                    read.put(wanted, points.get());
                    return points;
                }
            }
        }
        return Optional.empty();
    }

    /** Names that may stand in the header, and so tell the right sheet and row from the others. */
    private static List<String> headerClues(List<String> names) {
        String first = names.get(0);
        return Stream.concat(
                        Stream.of(first, first.replace('_', ' ')),
                        names.stream().filter(name -> !name.contains("_")).limit(1))
                .distinct()
                .toList();
    }

    private static TableFile open(Path table, String clue) {
        return Tables.open(table, TableOptions.defaults().withKnownColumn(clue));
    }

    private static Optional<TableFile> tryOpen(Path table, String clue) {
        try {
            return Optional.of(open(table, clue));
        } catch (InvalidInputException e) {
            // Another clue may find a header. It will not mend a damaged file or a full heap.
            if (e.getCause() != null) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** A column for each name, unless one has none or two names would share one. */
    private static Optional<List<String>> columns(
            TableFile table, List<String> names, BiFunction<TableFile, String, Optional<String>> finder) {
        List<String> found = new ArrayList<>();
        names.forEach(name -> finder.apply(table, name).ifPresent(found::add));
        return found.size() == names.size()
                        && found.stream().distinct().count()
                                == names.stream().distinct().count()
                ? Optional.of(found)
                : Optional.empty();
    }

    private static Optional<String> sameColumn(TableFile table, String name) {
        try {
            return Optional.of(table.column(name));
        } catch (InvalidInputException missing) {
            return Optional.empty();
        }
    }

    private static Optional<String> renamedColumn(TableFile table, String name) {
        return sameColumn(table, name).or(() -> {
            String wanted = identifier(name);
            List<String> alike = table.columns().stream()
                    .filter(column -> identifier(column).equals(wanted))
                    .toList();
            return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        });
    }

    /** skl2onnx, Pyomo and PuLP replace each awkward character, and skl2onnx puts a {@code _} before a first digit. */
    private static String identifier(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "_")
                .replaceFirst("^_(?=\\d)", "");
    }
}
