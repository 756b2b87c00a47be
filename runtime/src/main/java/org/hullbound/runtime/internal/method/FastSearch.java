package org.hullbound.runtime.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.BranchAndCut;
import org.hullbound.bnb.Embedding;
import org.hullbound.bnb.Run;

/** Method {@code branch-and-cut}. */
final class FastSearch implements Approach {
    private final Run run;
    private final Catalog catalog;
    private final Survey survey;
    private final List<Treatment> treatments;

    FastSearch(Run run, Catalog catalog, Survey survey) {
        this.run = run;
        this.catalog = catalog;
        this.survey = survey;
        this.treatments = IntStream.range(0, survey.sites().size())
                .mapToObj(s -> Treatment.of(survey, s))
                .toList();
    }

    @Override
    public Method method() {
        return Method.BRANCH_AND_CUT;
    }

    @Override
    public String explanation() {
        String why = IntStream.range(0, treatments.size())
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
        return counts.isEmpty()
                ? "There are no surrogates."
                : counts.entrySet().stream()
                        .map(entry -> entry.getKey().describe(entry.getValue()))
                        .collect(Collectors.joining(", and ", why + " The search treats ", "."));
    }

    @Override
    public Outcome solve() {
        List<Embedding> embeddings = new ArrayList<>();
        for (int s = 0; s < treatments.size(); s++) {
            Embedding embedding = catalog.embedding(
                    run, survey.sites().get(s), treatments.get(s).encoders());
            if (embedding.needsBounds()) {
                survey.requireBoundedInputs(embedding.site());
            }
            embeddings.add(embedding);
        }
        BranchingRule rule = catalog.rule(run.options().branching().orElse("reliability"));
        new BranchAndCut(run, survey.program(), embeddings, rule).search();
        return Outcome.of(run, Status.NUMERICAL_TROUBLE);
    }
}
