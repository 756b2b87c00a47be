package org.hullbound.runtime.internal.method;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.paper.EnvelopeBounding;
import org.hullbound.bnb.internal.paper.WithinTau;
import org.hullbound.bnb.internal.plan.Plan;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.search.Answer;

/** Method {@code icnn-bb}. */
final class PaperSearch implements Approach {
    private final Setup setup;
    private final Survey survey;
    private final EnvelopeBounding bounding;

    PaperSearch(Setup setup, Survey survey, Formulations formulations) {
        List<Site> sites = formulations.convexSites(Method.ICNN_BB);
        this.setup = setup;
        this.survey = survey;
        this.bounding = new EnvelopeBounding(
                survey.declaredProgram(),
                sites.stream()
                        .map(site -> formulations.published(site, Coverage.EASY_SIDE))
                        .toList(),
                sites.stream()
                        .map(site -> formulations.namedOrPublished(site, Coverage.EASY_SIDE, Coverage.HARD_SIDE))
                        .toList(),
                setup.catalog().rule(setup.options().branching().orElse("widest")),
                new WithinTau(setup.model(), setup.options().tau()));
    }

    @Override
    public Method method() {
        return Method.ICNN_BB;
    }

    @Override
    public String explanation() {
        return "The epigraph at the root, then envelopes over halved boxes, until each output is within "
                + setup.options().tau() + " of its network, relatively.";
    }

    @Override
    public Optional<LinearProgram> backendMip() {
        return hasIntegers()
                ? Optional.of(new Plan(survey.declaredProgram(), bounding.atRoot())
                        .encode(setup.context(), Optional.empty())
                        .linear())
                : Optional.empty();
    }

    private boolean hasIntegers() {
        return survey.box().integers().length > 0;
    }

    @Override
    public Outcome solve(Scoreboard board) {
        Answer answer = board.search(bounding, !hasIntegers() && setup.context().verifiesLps());
        Optional<Solution> near = bounding.best().solution().filter(point -> !point.isFeasible());
        Outcome exact = board.outcome(answer);
        if (near.isEmpty() || answer.unbounded() || exact.status() == Status.OPTIMAL) {
            return exact;
        }
        double error = setup.model().surrogates().stream()
                .mapToDouble(near.get()::error)
                .max()
                .orElse(0);
        if (setup.context().stopReason().isPresent() || !answer.open().isEmpty()) {
            setup.context()
                    .warn(String.format(
                            Locale.ROOT,
                            "The best point within tau has objective %.8g. It is off a network by %.3g, so it is not reported as a solution.",
                            near.get().objective(),
                            error));
            return exact;
        }
        setup.context()
                .warn(String.format(
                        Locale.ROOT,
                        "The point is off a network by %.3g, and its objective may be out of reach. Method auto gives an exact point.",
                        error));
        return new Outcome(Status.APPROXIMATE, near);
    }
}
