package org.gastariff.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.FlowSeries;
import org.gastariff.internal.input.Party;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FlowFacts;
import org.gastariff.internal.runtime.engine.Overshoot;
import org.gastariff.internal.runtime.engine.Run;

/** Each series' flow against its booked capacity, with the days above it marked. */
public final class FlowCharts {
    /** The charts, and how many series there are in all. */
    public record Drawn(List<Chart> charts, int series) {}

    private record Candidate(String shipper, FlowFacts.Stretch stretch, long excessDays) {}

    private FlowCharts() {}

    /** Where there are too many, those with the most days in excess are drawn. */
    public static Drawn of(Engine engine, Portfolio portfolio, int most) {
        List<Candidate> chosen = new ArrayList<>();
        int count = 0;
        for (Party party : portfolio.parties()) {
            var facts = new FlowFacts(Run.accountOf(engine, portfolio, party));
            for (FlowSeries series : facts.pooled(party.series())) {
                for (FlowFacts.Stretch stretch : facts.stretchesOf(series)) {
                    count++;
                    chosen.add(new Candidate(
                            party.shipper(),
                            stretch,
                            stretch.days().stream()
                                    .filter(day -> stretch.overshoot(day) != null)
                                    .count()));
                    chosen.sort(Comparator.comparingLong(candidate -> -candidate.excessDays));
                    chosen.subList(Math.min(most, chosen.size()), chosen.size()).clear();
                }
            }
        }
        return new Drawn(chosen.stream().map(FlowCharts::draw).toList(), count);
    }

    private static Chart draw(Candidate candidate) {
        FlowFacts.Stretch stretch = candidate.stretch;
        PriceList list = stretch.list();
        Days days = stretch.period();
        double[] booked = days.each().stream()
                .mapToDouble(day -> plotted(stretch.cover().allDay(day)))
                .toArray();
        double[] flow = new double[booked.length];
        for (FlowSeries.FlowDay day : stretch.days()) {
            flow[new Days(days.first(), day.day()).count() - 1] = plotted(stretch.level(day));
        }
        double highest = DoubleStream.concat(Arrays.stream(flow), Arrays.stream(booked))
                .max()
                .orElse(0);
        var chart = new Chart(
                        candidate.shipper + ", " + stretch.point().operator() + ", "
                                + stretch.point().label() + " "
                                + stretch.point().direction() + ", "
                                + list.unit().word(),
                        days,
                        highest)
                .area("booked", "booked for whole days", booked)
                .line("flow", list.excessPerDay() ? "flow" : "highest hourly flow", flow);
        for (FlowSeries.FlowDay day : stretch.days()) {
            Overshoot over = stretch.overshoot(day);
            if (over != null) {
                chart.mark(
                        day.day(),
                        plotted(over.peak().flow()),
                        day.day() + ": " + Grid.shown(over.highest().rounded(1)) + " "
                                + list.unit().word() + " above the bookings");
            }
        }
        return chart;
    }

    public static double plotted(Fraction quantity) {
        return quantity.approximately().doubleValue();
    }
}
