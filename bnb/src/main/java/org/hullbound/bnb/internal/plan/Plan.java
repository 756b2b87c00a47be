package org.hullbound.bnb.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.EncodedProgram;
import org.hullbound.bnb.internal.program.LinearProgram;

/**
 * What a relaxation is made of.
 *
 * @param program the rows and columns around the surrogates. It is only read: each thread encodes into a copy
 * @param embeddings each surrogate's encoders
 */
public record Plan(LinearProgram program, List<Embedding> embeddings) {
    public Plan {
        embeddings = List.copyOf(embeddings);
    }

    public EncodedProgram encode(SolveContext context, Optional<Solution> debugSolution) {
        EncodedProgram encoded = new EncodedProgram(program.copy(), debugSolution);
        for (Embedding embedding : embeddings) {
            context.checkLimits();
            encoded.embed(embedding);
        }
        return encoded;
    }

    /** A sentence for each choice of encoders, with the reason for the first surrogate that got it. */
    public String describe() {
        Map<String, List<Embedding>> byEncoders = embeddings.stream()
                .collect(Collectors.groupingBy(Plan::encoderNames, LinkedHashMap::new, Collectors.toList()));
        return byEncoders.entrySet().stream()
                .map(group -> subject(group.getValue()) + group.getKey() + ": "
                        + group.getValue().get(0).reason() + ".")
                .collect(Collectors.joining(" "));
    }

    private static String subject(List<Embedding> group) {
        String first = "Surrogate '" + group.get(0).site().name() + "'";
        return group.size() == 1 ? first + " gets " : first + ", like " + (group.size() - 1) + " more, gets ";
    }

    private static String encoderNames(Embedding embedding) {
        return embedding.encoders().stream().map(SurrogateEncoder::name).collect(Collectors.joining(" + "));
    }
}
