package org.hullbound.cases.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Shape;
import org.hullbound.formats.table.TableFile;
import org.hullbound.formats.table.TableOptions;
import org.hullbound.formats.table.Tables;
import org.hullbound.training.TrainingOptions;

/** The networks of the paper's three cases: its sizes and shapes, with the trainer's own defaults. */
public final class Recipes {
    private Recipes() {}

    public static Recipe food(Optional<Path> data, int layers, int width) {
        return new Recipe(
                "food_" + layers + "_" + width,
                () -> data.map(folder -> Tables.read(file(folder, "food", "WFP_dataset.csv")))
                        .orElseGet(SyntheticFood::baskets),
                options(Shape.CONCAVE, layers, width));
    }

    public static Recipe well(Optional<Path> data, int number) {
        String name = "well_" + number;
        return new Recipe(
                name,
                () -> Tables.read(file(data.orElseThrow(), "oil", name + ".csv"), List.of("PWH", "QOIL")),
                options(Shape.CONCAVE, 2, 20).withValidationShare(0));
    }

    public static Recipe riser(Optional<Path> data) {
        return new Recipe(
                "riser",
                () -> Tables.read(
                        file(data.orElseThrow(), "oil", "flowline_1.csv"),
                        List.of("QOIL", "QGAS", "QWAT", "PUS", "PDS")),
                options(Shape.CONVEX, 2, 50));
    }

    public static Recipe wine(Optional<Path> data) {
        return new Recipe("wine", () -> wineTable(data.orElseThrow()), options(Shape.CONVEX, 3, 20));
    }

    /** The features, then the quality. */
    public static Table wineTable(Path folder) {
        TableFile file = Tables.open(
                file(folder, "wine", "red_wine_quality.csv"),
                TableOptions.defaults().withKnownColumn("quality"));
        String quality = file.column("quality");
        return file.numbers(
                Stream.concat(file.columns().stream().filter(name -> !name.equals(quality)), Stream.of(quality))
                        .toList());
    }

    static TrainingOptions options(Shape shape, int layers, int width) {
        return TrainingOptions.defaults().withShape(shape).withHidden(Collections.nCopies(layers, width));
    }

    static Path file(Path folder, String caseName, String name) {
        Path file = folder.resolve(caseName).resolve(name);
        if (!Files.exists(file)) {
            throw new InvalidInputException(
                    file + ": There is no such file.",
                    "Fetch it from the source that docs/cases.md names, and put it there.");
        }
        return file;
    }
}
