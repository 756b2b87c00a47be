package org.hullbound.runtime.internal.method;

import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Tightening;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Run;

/** Sets up the method that the options name, or for {@code auto}, the fastest exact one. */
final class Approaches {
    /** From this many integers, the backend's presolve and cuts can be worth more than a better view of the networks. */
    private static final int MANY_INTEGERS = 100;

    private final Run run;
    private final Catalog catalog;
    private final Survey survey;

    Approaches(Run run, Catalog catalog, Survey survey) {
        this.run = run;
        this.catalog = catalog;
        this.survey = survey;
    }

    Approach requested() {
        Method method = run.options().method();
        return switch (method) {
            case AUTO -> fastest();
            case BRANCH_AND_CUT -> search();
            case ICNN_BB -> new PaperSearch(run, catalog, survey, convexSites(method));
            case ICNN_MIP, FNN_MIP, EPIGRAPH -> published(method);
        };
    }

    Approach search() {
        return new FastSearch(run, catalog, survey);
    }

    /** One of the paper's formulations, on the networks and bounds as the user gave them. */
    WholeFormulation published(Method method) {
        List<Site> sites = method == Method.FNN_MIP ? survey.wholeSites() : convexSites(method);
        boolean epigraph = method == Method.EPIGRAPH;
        Tightening tightening = run.options().tightening();
        return new WholeFormulation(
                run,
                method,
                epigraph
                        ? "Each network is replaced by its epigraph."
                        : "Each undecided neuron gets a binary, with bounds from "
                                + (tightening == Tightening.LP ? "LPs." : "intervals."),
                epigraph ? Program.of(run.model()) : survey.declaredProgram(),
                sites.stream()
                        .map(site -> catalog.embedding(run, site, List.of(epigraph ? "epigraph" : "big-m")))
                        .toList(),
                tightening);
    }

    /** The smallest exact formulation: the epigraph where signs show it to be exact, and big-M elsewhere. */
    WholeFormulation smallest(String explanation, Tightening tightening) {
        List<Embedding> embeddings = IntStream.range(0, survey.sites().size())
                .mapToObj(s -> catalog.embedding(
                        run, survey.sites().get(s), List.of(survey.isEpigraphExact(s) ? "epigraph" : "big-m")))
                .toList();
        Method method = survey.hardSites().isEmpty() ? Method.EPIGRAPH : Method.FNN_MIP;
        return new WholeFormulation(run, method, explanation, survey.program(), embeddings, tightening);
    }

    private Approach fastest() {
        Model model = run.model();
        long integers = model.variables().stream().filter(model::isInteger).count();
        boolean backendCan = integers == 0 || run.backend().abilities().contains(Ability.MIP);
        if (!backendCan
                || run.options().branching().isPresent()
                || !run.options().encoders().isEmpty()) {
            return search();
        }
        List<Site> hard = survey.hardSites();
        if (hard.isEmpty()) {
            String why = survey.sites().isEmpty()
                    ? "There are no surrogates"
                    : "Nothing gains from an output leaving its network, so the epigraph is exact";
            return smallest(
                    why + ", and the backend solves one " + (integers == 0 ? "LP." : "MIP."), Tightening.INTERVAL);
        }
        int neurons =
                hard.stream().mapToInt(site -> site.network().neuronCount()).sum();
        if (integers >= MANY_INTEGERS
                && 2L * neurons <= integers
                && hard.stream().allMatch(survey::hasBoundedInputs)) {
            return smallest(
                    "The model's " + integers + " integers outweigh its " + neurons
                            + " undecided neurons, so the backend's MIP solver gets big-M with bounds from LPs.",
                    Tightening.LP);
        }
        return search();
    }

    private List<Site> convexSites(Method method) {
        for (Surrogate surrogate : run.model().surrogates()) {
            catalog.encoder("epigraph").whyRefused(surrogate.network()).ifPresent(reason -> {
                throw new InvalidInputException(
                        "Method " + method.id() + " cannot take the network of surrogate '" + surrogate.name() + "': "
                                + reason + ".",
                        "Use method auto, branch-and-cut or fnn-mip, which take any network.");
            });
        }
        return survey.wholeSites();
    }
}
