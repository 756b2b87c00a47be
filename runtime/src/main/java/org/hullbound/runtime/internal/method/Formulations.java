package org.hullbound.runtime.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Shape;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Tightening;
import org.hullbound.bnb.internal.plan.Plan;
import org.hullbound.bnb.internal.plan.Planner;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.embedding.internal.analysis.Sides;

/** The single LPs and MIPs that can stand for a surveyed model. */
final class Formulations {
    private final Setup setup;
    private final Survey survey;
    private final Planner planner;

    Formulations(Setup setup, Survey survey) {
        this.setup = setup;
        this.survey = survey;
        this.planner = setup.planner();
    }

    /** One of the paper's formulations, on the predictors and bounds as the user gave them. */
    WholeFormulation published(Method method) {
        List<Site> sites = method == Method.FNN_MIP ? survey.wholeSites() : convexSites(method);
        boolean epigraph = method == Method.EPIGRAPH;
        Tightening tightening = setup.options().tightening();
        Plan plan = new Plan(
                epigraph ? LinearProgram.of(setup.model()) : survey.declaredProgram(),
                sites.stream()
                        .map(site -> namedOrPublished(site, epigraph ? Coverage.EASY_SIDE : Coverage.GRAPH))
                        .toList());
        String explanation = epigraph
                ? "Each network is replaced by its epigraph."
                : "Each unstable neuron gets a binary, with bounds from "
                        + (tightening == Tightening.LP ? "LPs." : "intervals.");
        return new WholeFormulation(setup, method, explanation, plan, tightening);
    }

    /** The best exact rows that are offered for each surrogate, where all have an offer. */
    Optional<WholeFormulation> smallest(String explanation, Tightening tightening) {
        List<Embedding> embeddings = IntStream.range(0, survey.sites().size())
                .mapToObj(this::exactRows)
                .flatMap(Optional::stream)
                .toList();
        Method method = survey.hardSites().isEmpty() ? Method.EPIGRAPH : Method.FNN_MIP;
        return embeddings.size() < survey.sites().size()
                ? Optional.empty()
                : Optional.of(new WholeFormulation(
                        setup, method, explanation, new Plan(survey.program(), embeddings), tightening));
    }

    /** Why {@link #smallest} is empty. */
    InvalidInputException whyNoSmallest() {
        Site site = IntStream.range(0, survey.sites().size())
                .filter(s -> exactRows(s).isEmpty())
                .mapToObj(survey.sites()::get)
                .findFirst()
                .orElseThrow();
        survey.box().requireBounds(site);
        return noRows(site);
    }

    Embedding namedOrPublished(Site site, Coverage... parts) {
        return planner.named(site).orElseGet(() -> published(site, parts));
    }

    Embedding published(Site site, Coverage... parts) {
        return planner.offers(Purpose.BASELINE, site, Sides.all(site), survey.box())
                .covering(parts)
                .orElseThrow(() -> noRows(site));
    }

    private static InvalidInputException noRows(Site site) {
        if (!(site.predictor() instanceof SmoothNetwork smooth)) {
            return Planner.noOffer(site);
        }
        return new InvalidInputException(
                "Surrogate '" + site.name() + "' is " + smooth.describe() + ", which no linear rows state exactly.",
                "Solve it with method auto. A link function leaves a MIP where its outputs are only bounded (of a softmax,"
                        + " with two classes) or two classes are compared.");
    }

    /** The whole sites, for a method that refuses any that is neither convex nor concave. */
    List<Site> convexSites(Method method) {
        for (Surrogate surrogate : setup.model().surrogates()) {
            Predictor predictor = surrogate.predictor();
            for (int o = 0; o < predictor.outputCount(); o++) {
                int output = o;
                if (predictor.shape(o) == Shape.GENERAL) {
                    String because = predictor
                            .asNetwork()
                            .flatMap(network -> network.spoilingWeight(output))
                            .map(weight -> ", because of " + weight.describe())
                            .orElse("");
                    throw new InvalidInputException(
                            "Method " + method.id() + " cannot take the network of surrogate '" + surrogate.name()
                                    + "': it is neither convex nor concave" + because + ".",
                            "Use method auto, branch-and-cut or fnn-mip, which take any network.");
                }
            }
        }
        return survey.wholeSites();
    }

    private Optional<Embedding> exactRows(int s) {
        Site site = survey.sites().get(s);
        return planner.named(site)
                .or(() -> planner.offers(Purpose.MIP, site, survey.sides().get(s), survey.box())
                        .best());
    }
}
