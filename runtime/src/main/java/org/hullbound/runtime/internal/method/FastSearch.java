package org.hullbound.runtime.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.cutting.BranchAndCut;
import org.hullbound.bnb.internal.presolve.Bounds;
import org.hullbound.bnb.internal.presolve.Presolve;
import org.hullbound.bnb.internal.presolve.Shear;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.embedding.internal.analysis.Simplifier;

/** Method {@code branch-and-cut}. */
final class FastSearch implements Approach {
    /** Shearing costs six LPs for each input, on an LP that itself grows with their number. */
    private static final int MAX_SHEARED_INPUTS = 200;

    private final Run run;
    private final Catalog catalog;
    private final Survey survey;
    private final Program outerModel;
    private final List<Site> sites;
    private final List<Treatment> treatments;

    FastSearch(Run run, Catalog catalog, Survey survey) {
        this.run = run;
        this.catalog = catalog;
        this.survey = survey;
        this.outerModel = Presolve.of(survey.program(), survey.sites());
        this.sites = new ArrayList<>(survey.sites());
        if (!survey.isInfeasible()) {
            shearHardSites();
        }
        this.treatments = IntStream.range(0, sites.size())
                .mapToObj(s -> Treatment.of(sites.get(s), outerModel, survey.isEpigraphExact(s)))
                .toList();
    }

    private void shearHardSites() {
        List<Site> hard = survey.hardSites().stream()
                .filter(site -> site.inputCount() > 1)
                .toList();
        if (!hard.isEmpty() && hard.stream().mapToInt(Site::inputCount).sum() <= MAX_SHEARED_INPUTS) {
            List<Site> sheared = Shear.apply(run, outerModel, hard, Treatment.FEW_INPUTS);
            for (int k = 0; k < hard.size(); k++) {
                sites.set(
                        sites.indexOf(hard.get(k)),
                        new Simplifier(run::checkLimits).simplify(sheared.get(k), outerModel));
            }
        }
    }

    @Override
    public Method method() {
        return Method.BRANCH_AND_CUT;
    }

    @Override
    public String explanation() {
        if (sites.isEmpty()) {
            return "There are no surrogates.";
        }
        String why = IntStream.range(0, sites.size())
                .mapToObj(survey::whyEpigraphInexact)
                .flatMap(Optional::stream)
                .findFirst()
                .map(reason -> "The epigraph alone may not be exact: " + reason + ".")
                .orElse("The epigraph alone is exact.");
        if (!run.options().encoders().isEmpty()) {
            return why + " The search uses the encoders "
                    + String.join(", ", run.options().encoders()) + ".";
        }
        Map<Treatment, Long> counts =
                treatments.stream().collect(Collectors.groupingBy(each -> each, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(entry -> entry.getKey().describe(entry.getValue()))
                .collect(Collectors.joining(", and ", why + " The search treats ", "."));
    }

    @Override
    public Optional<Program> backendMip() {
        return Optional.empty();
    }

    @Override
    public Outcome solve() {
        List<Embedding> embeddings = new ArrayList<>();
        for (int s = 0; s < sites.size(); s++) {
            Embedding embedding =
                    catalog.embedding(run, sites.get(s), treatments.get(s).encoders());
            if (embedding.needsBounds()) {
                Bounds.require(outerModel, embedding.site());
            }
            embeddings.add(embedding);
        }
        new BranchAndCut(
                        run,
                        outerModel,
                        embeddings,
                        catalog.rule(run.options().branching().orElse("reliability")))
                .search();
        return Outcome.of(run, Status.NUMERICAL_TROUBLE);
    }
}
