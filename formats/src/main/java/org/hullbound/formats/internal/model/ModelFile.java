package org.hullbound.formats.internal.model;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.Dialect;
import org.hullbound.formats.internal.linear.Footprint;
import org.hullbound.formats.internal.lp.LpReader;
import org.hullbound.formats.internal.mps.MpsReader;
import org.hullbound.formats.internal.text.InputFiles;
import org.hullbound.formats.internal.text.Text;

/** An LP or MPS file that has been read. It gives advice that fits its format and its writer. */
public final class ModelFile {
    /** Pyomo numbers the objective too, which tells its labels from a user's own {@code x1} and {@code x2}. */
    private static final Pattern PYOMO_NUMBERED_OBJECTIVE =
            Pattern.compile("(?m)^((min|max) *\\n[xo]\\d+:| N +[xo]\\d+)$");

    private final String name;
    private final boolean mps;
    private final Dialect dialect;
    private final boolean numberedObjective;
    private final Model model;

    /**
     * The file's name tells the format, or failing that its content. The expected names are those that a problem file
     * ties to networks, and so are known to be variables.
     */
    public ModelFile(Text file, Set<String> expectedNames) {
        String extension = InputFiles.extension(file.name());
        this.name = file.name();
        this.mps = extension.equals("mps") || (!extension.equals("lp") && MpsReader.startsLikeMps(file));
        this.dialect = Dialect.of(file);
        this.numberedObjective =
                PYOMO_NUMBERED_OBJECTIVE.matcher(Dialect.opening(file)).find();
        Footprint.requireRoomBySample(file, mps);
        this.model = mps ? MpsReader.read(file, expectedNames) : LpReader.read(file, expectedNames);
    }

    public String name() {
        return name;
    }

    public Model model() {
        return model;
    }

    /** Where the writer has put numbers in the place of the user's names: that fact, and how to keep the names. */
    public Optional<String> renaming() {
        return switch (dialect) {
            case PYOMO ->
                numberedObjective
                        ? renamed("Pyomo", "x\\d+|ONE_VAR_CONSTANT", "io_options={'symbolic_solver_labels': True}")
                        : Optional.empty();
            case PULP -> renamed("PuLP", "X\\d{7}|__dummy", "rename=False");
            case OR_TOOLS -> renamed("OR-Tools", "V\\d+|auto_v_\\d+|Constant", "named variables and no obfuscation");
            case GUROBI -> renamed("Gurobi", "C\\d+|Constant", "named variables");
            case HIGHS -> renamed("HiGHS", "c\\d+", "names of plain letters, digits and _");
            default -> Optional.empty();
        };
    }

    /** How to add a variable to the file by hand. */
    public String howToAdd(String variable) {
        String shown = Hints.printable(variable);
        return mps
                ? "under BOUNDS, like " + Hints.quote("LO " + shown + " 1") + " and "
                        + Hints.quote("UP " + shown + " 5")
                : "under Bounds, like " + Hints.quote("1 <= " + shown + " <= 5");
    }

    private Optional<String> renamed(String writer, String labels, String setting) {
        return model.variables().stream()
                        .map(Variable::name)
                        .allMatch(Pattern.compile(labels).asMatchPredicate())
                ? Optional.of(writer + " has numbered the variables itself. Write the model with " + setting + ".")
                : Optional.empty();
    }
}
