package org.hullbound.formats.internal.onnx.ops;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Every operator that can be run, by name. Those of other domains have the domain and a dot in front. */
public final class Operators {
    private final Map<String, Function<Call, List<Tensor>>> byName = new HashMap<>();

    public Operators() {
        ArithmeticOps.register(this);
        CastOps.register(this);
        PiecewiseOps.register(this);
        SmoothOps.register(this);
        WindowOps.register(this);
        LogicOps.register(this);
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
        return operator.apply(call).stream()
                .map(result -> result.equals(Tensor.UNKNOWN) ? result : settled(call, result))
                .toList();
    }

    private static Tensor settled(Call call, Tensor result) {
        Tensor rounded = result.rounded();
        Tensor value = rounded.cases()
                .flatMap(cases -> cases.continuous(call.circuit()))
                .orElse(rounded);
        CastOps.keepInType(call, value);
        return value;
    }

    void add(String name, Function<Call, Tensor> operator) {
        addWithOutputs(name, call -> List.of(operator.apply(call)));
    }

    void addWithOutputs(String name, Function<Call, List<Tensor>> operator) {
        byName.put(name, operator);
    }
}
