package org.hullbound.runtime.internal.method;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.paper.EnvelopeSearch;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Run;

/** Method {@code icnn-bb}. */
final class PaperSearch implements Approach {
    private final Run run;
    private final Survey survey;
    private final List<Embedding> atRoot;
    private final EnvelopeSearch search;

    PaperSearch(Run run, Catalog catalog, Survey survey, List<Site> sites) {
        this.run = run;
        this.survey = survey;
        this.atRoot = sites.stream()
                .map(site -> catalog.embedding(site, List.of("epigraph")))
                .toList();
        this.search = new EnvelopeSearch(
                run,
                survey.declaredProgram(),
                atRoot,
                sites.stream()
                        .map(site -> catalog.embedding(run, site, List.of("epigraph", "envelope")))
                        .toList(),
                catalog.rule(run.options().branching().orElse("widest")));
    }

    @Override
    public Method method() {
        return Method.ICNN_BB;
    }

    @Override
    public String explanation() {
        return "The epigraph at the root, then envelopes over halved boxes, until each output is within "
                + run.options().tau() + " of its network, relatively.";
    }

    @Override
    public Optional<Program> backendMip() {
        Program root = survey.declaredProgram();
        if (root.integers().length == 0) {
            return Optional.empty();
        }
        atRoot.forEach(root::embed);
        return Optional.of(root);
    }

    @Override
    public Outcome solve() {
        Optional<Solution> near = search.search().filter(point -> !point.isFeasible());
        Outcome exact = Outcome.of(run, Status.NUMERICAL_TROUBLE);
        if (near.isEmpty() || exact.status() == Status.OPTIMAL) {
            return exact;
        }
        double error = run.model().surrogates().stream()
                .mapToDouble(near.get()::error)
                .max()
                .orElse(0);
        if (run.stopReason().isPresent()) {
            run.warn(String.format(
                    Locale.ROOT,
                    "The best point within tau has objective %.8g. It is off a network by %.3g, so it is not reported as a solution.",
                    near.get().objective(),
                    error));
            return exact;
        }
        run.warn(String.format(
                Locale.ROOT,
                "The point is off a network by %.3g, and its objective may be out of reach. Method auto gives an exact point.",
                error));
        return new Outcome(Status.APPROXIMATE, near);
    }
}
