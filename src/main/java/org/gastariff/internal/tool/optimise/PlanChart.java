package org.gastariff.internal.tool.optimise;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.report.Chart;
import org.gastariff.internal.report.FlowCharts;

/** A point's products, stacked under its flow with the longest at the bottom. */
final class PlanChart {

    private PlanChart() {}

    static Chart of(PointPlan plan) {
        Demand demand = plan.demand();
        var days = new Days(demand.flows().firstKey(), demand.flows().lastKey());
        double[] flow = daily(days, demand.flows());
        double[] stack = daily(days, demand.existing());
        Deque<Map.Entry<String, double[]>> layers = new ArrayDeque<>();
        if (Arrays.stream(stack).anyMatch(booked -> booked > 0)) {
            layers.push(Map.entry("existing", stack.clone()));
        }
        plan.purchases().stream()
                .collect(groupingBy(
                        purchase -> purchase.product() == null ? "days" : purchase.productWord(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((product, purchases) -> {
                    for (Purchase purchase : purchases) {
                        purchase.days()
                                .within(days)
                                .each()
                                .forEach(day -> stack[new Days(days.first(), day).count() - 1] += purchase.capacity());
                    }
                    layers.push(Map.entry(product, stack.clone()));
                });
        var chart = new Chart(
                demand.toString(),
                days,
                DoubleStream.concat(Arrays.stream(stack), Arrays.stream(flow))
                        .max()
                        .orElse(0));
        layers.forEach(layer -> chart.area(layer.getKey(), layer.getKey(), layer.getValue()));
        return chart.line("flow", "highest hourly flow", flow);
    }

    private static double[] daily(Days days, Map<LocalDate, Fraction> values) {
        return days.each().stream()
                .mapToDouble(day -> FlowCharts.plotted(values.getOrDefault(day, Fraction.ZERO)))
                .toArray();
    }
}
