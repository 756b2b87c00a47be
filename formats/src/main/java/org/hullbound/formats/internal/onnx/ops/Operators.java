package org.hullbound.formats.internal.onnx.ops;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Every operator that can be run, by name. Those of other domains have the domain and a dot in front. */
public final class Operators {
    private final Map<String, Function<Call, List<Tensor>>> byName = new HashMap<>();
    private final Set<String> takingConditions = Set.of("Where", "Not", "Cast", "CastLike", "Mul", "Identity");

    public Operators() {
        ArithmeticOps.register(this);
        PiecewiseOps.register(this);
        ConstantOps.register(this);
        ProductOps.register(this);
        ReductionOps.register(this);
        ShapeOps.register(this);
        ScikitOps.register(this);
    }

    public List<Tensor> run(String name, Call call) {
        Function<Call, List<Tensor>> operator = byName.get(name);
        if (operator == null) {
            throw Call.unsupported("This op is not supported.");
        }
        if (!takingConditions.contains(name)
                && call.inputs().stream().flatMap(Optional::stream).anyMatch(Tensor::isCondition)) {
            throw Call.notPiecewiseLinear();
        }
        return operator.apply(call);
    }

    void add(String name, Function<Call, Tensor> operator) {
        addWithOutputs(name, call -> List.of(operator.apply(call)));
    }

    void addWithOutputs(String name, Function<Call, List<Tensor>> operator) {
        byName.put(name, operator);
    }
}
