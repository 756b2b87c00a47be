package org.hullbound.bnb.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Lifting;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Interval;
import org.hullbound.api.solve.Solution;

/** A linear program that encoders write into, with the encodings that they leave behind. For one thread. */
public final class EncodedProgram implements Formulation {
    private final LinearProgram program;
    private final IntConsumer tightening;
    private final Optional<Solution> debugSolution;
    private final BitSet firstColumns = new BitSet();
    private final List<Site> sites = new ArrayList<>();
    private final List<Encoded> encodings = new ArrayList<>();

    /** Adds to the given program. */
    public EncodedProgram(LinearProgram program, Optional<Solution> debugSolution) {
        this(program, debugSolution, column -> {});
    }

    /** As above, where {@code tightening} narrows a column's bounds whenever its range is asked for. */
    public EncodedProgram(LinearProgram program, Optional<Solution> debugSolution, IntConsumer tightening) {
        this.program = program;
        this.debugSolution = debugSolution;
        this.tightening = tightening;
    }

    public void embed(Embedding embedding) {
        Site site = embedding.site();
        for (SurrogateEncoder encoder : embedding.encoders()) {
            int first = program.columns();
            firstColumns.set(first);
            Encoding encoding = encoder.encode(site, this);
            program.indicators().tieLatest(program, first);
            if (!encoding.equals(Encoding.STATIC)) {
                IntStream own = IntStream.concat(Arrays.stream(site.inputs()), Arrays.stream(site.outputs()));
                List<Integer> watched = IntStream.concat(own, IntStream.range(first, program.columns()))
                        .boxed()
                        .toList();
                encodings.add(new Encoded(sites.size(), encoder.name(), encoding, watched));
            }
            DebugSolution.in(program, debugSolution).checkProgram(program, encoder.name());
        }
        sites.add(site);
    }

    /** The first column that was added by the same encoding as this one. A column from before the encodings is its own. */
    public int firstSibling(int column) {
        int first = firstColumns.previousSetBit(column);
        return first < 0 ? column : first;
    }

    public LinearProgram linear() {
        return program;
    }

    public List<Site> sites() {
        return Collections.unmodifiableList(sites);
    }

    public List<Encoded> encodings() {
        return Collections.unmodifiableList(encodings);
    }

    @Override
    public int addColumn(String name, double lower, double upper) {
        return program.addColumn(name, lower, upper);
    }

    @Override
    public int addBinary(String name) {
        return program.addBinary(name);
    }

    @Override
    public void addRow(String name, Row row) {
        program.addRow(name, row);
    }

    @Override
    public void define(Lifting lifting) {
        program.define(lifting);
    }

    @Override
    public void defineThreshold(int indicator, int column, double threshold) {
        program.indicators().add(indicator, column, threshold);
    }

    @Override
    public boolean isInteger(int column) {
        return program.isInteger(column);
    }

    @Override
    public List<Row> rowsOf(int column) {
        return program.rowsOf(column);
    }

    @Override
    public Interval range(int column) {
        tightening.accept(column);
        return new Interval(lower(column), upper(column));
    }

    @Override
    public void restrict(int column, double lower, double upper) {
        program.restrict(column, lower, upper);
    }

    @Override
    public double lower(int column) {
        return program.lower(column);
    }

    @Override
    public double upper(int column) {
        return program.upper(column);
    }
}
