package org.hullbound.cli.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Places values along an axis, from 0 to 1, and picks round ones as ticks. */
final class Scale {
    private static final double MARGIN = 0.04;
    private static final int MOST_TICKS = 6;

    private final Axis.Spacing spacing;
    private final double start;
    private final double end;

    Scale(Axis axis, DoubleStream data) {
        spacing = axis.spacing();
        DoubleSummaryStatistics extent = axis.range()
                .map(range -> DoubleStream.of(range.lower(), range.upper()))
                .orElse(data)
                .map(this::straighten)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = extent.getCount() == 0 ? 0 : extent.getMin();
        double high = extent.getCount() == 0 ? 1 : extent.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = axis.range().isPresent() ? 0 : MARGIN * (high - low);
        if (high - low <= 1e-9 * size) {
            margin = spacing == Axis.Spacing.LINEAR && size > 0 ? 0.1 * size : 1;
        }
        start = low - margin;
        end = high + margin;
    }

    /** Not finite where the value has no place on the axis. */
    double position(double value) {
        return (straighten(value) - start) / (end - start);
    }

    List<Double> ticks() {
        if (spacing != Axis.Spacing.LOG) {
            return evenTicks(start, end);
        }
        if (end - start < 0.7) {
            return evenTicks(Math.pow(10, start), Math.pow(10, end));
        }
        int stride = (int) Math.ceil((end - start) / (MOST_TICKS + 1));
        int[] multiples = end - start < 2.5 ? new int[] {1, 2, 5} : new int[] {1};
        List<Double> ticks = new ArrayList<>();
        for (int power = stride * (int) Math.floor(start / stride); power <= end + 1e-9; power += stride) {
            for (int multiple : multiples) {
                ticks.add(BigDecimal.valueOf(multiple, -power).doubleValue());
            }
        }
        ticks.removeIf(tick -> Math.abs(position(tick) - 0.5) > 0.5 + 1e-9);
        return ticks;
    }

    private List<Double> evenTicks(double from, double to) {
        double least = Math.max((to - from) / MOST_TICKS, spacing == Axis.Spacing.WHOLE ? 1 : Double.MIN_NORMAL);
        if (!Double.isFinite(least)) {
            return List.of();
        }
        int power = (int) Math.floor(Math.log10(least));
        double rest = least / Math.pow(10, power);
        long multiple = rest <= 1 ? 1 : rest <= 2 ? 2 : rest <= 5 ? 5 : 10;
        double step = multiple * Math.pow(10, power);
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToObj(k -> BigDecimal.valueOf(k * multiple, -power).doubleValue())
                .toList();
    }

    private double straighten(double value) {
        return spacing == Axis.Spacing.LOG ? Math.log10(value) : value;
    }
}
