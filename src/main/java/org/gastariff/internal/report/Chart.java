package org.gastariff.internal.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gastariff.internal.base.time.Days;

/** A chart of daily figures as SVG coordinates. Its doubles are pixels, and never reach an amount. */
public final class Chart {
    public static final int WIDTH = 900;
    public static final int HEIGHT = 230;
    public static final int LEFT = 84;
    public static final int BOTTOM = 205;
    private static final int TOP = 10;
    private static final int RIGHT = 890;
    private static final int MOST_TICKS = 7;

    /** A path, with the style class that colours it and its name in the legend. */
    public record Shape(String style, String label, String path) {}

    /** A position with its text. */
    public record Label(int x, int y, String text) {}

    private final String title;
    private final Days days;
    private final double step;
    private final double top;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Label> marks = new ArrayList<>();

    public Chart(String title, Days days, double highest) {
        this.title = title;
        this.days = days;
        double magnitude = Math.pow(10, Math.floor(Math.log10(Math.max(highest, 4) / 4)));
        double rough = Math.max(highest, 4) / 4 / magnitude;
        this.step = magnitude * (rough <= 1 ? 1 : rough <= 2 ? 2 : rough <= 5 ? 5 : 10);
        this.top = step * Math.max(1, Math.ceil(highest / step));
    }

    /** Fills from the axis up to each day's value, so add the tallest first. */
    public Chart area(String style, String label, double[] daily) {
        shapes.add(new Shape(style, label, "M" + LEFT + " " + BOTTOM + steps(daily) + "V" + BOTTOM + "Z"));
        return this;
    }

    public Chart line(String style, String label, double[] daily) {
        shapes.add(new Shape(style, label, "M" + LEFT + " " + y(daily[0]) + steps(daily)));
        return this;
    }

    public void mark(LocalDate day, double value, String text) {
        marks.add(new Label((int) Math.round(x(new Days(days.first(), day).count() - 0.5)), y(value), text));
    }

    private String steps(double[] daily) {
        var path = new StringBuilder();
        for (int day = 0; day < daily.length; day++) {
            if (day + 1 == daily.length || y(daily[day + 1]) != y(daily[day])) {
                path.append('V').append(y(daily[day])).append('H').append(Math.round(10 * x(day + 1)) / 10.0);
            }
        }
        return path.toString();
    }

    private double x(double day) {
        return LEFT + (RIGHT - LEFT) * day / days.count();
    }

    private int y(double value) {
        return (int) Math.round(BOTTOM - (BOTTOM - TOP) * value / top);
    }

    public String title() {
        return title;
    }

    public List<Shape> shapes() {
        return shapes;
    }

    public List<Label> marks() {
        return marks;
    }

    public List<Label> levels() {
        return IntStream.rangeClosed(0, (int) Math.round(top / step))
                .mapToObj(level -> new Label(LEFT - 6, y(level * step), Grid.shown(Math.round(level * step))))
                .toList();
    }

    public List<Label> dates() {
        List<LocalDate> each = days.each();
        List<LocalDate> firsts =
                each.stream().filter(day -> day.getDayOfMonth() == 1).toList();
        List<LocalDate> candidates = firsts.size() > 2 ? firsts : each;
        int every = (candidates.size() + MOST_TICKS - 1) / MOST_TICKS;
        return IntStream.range(0, candidates.size())
                .filter(i -> i % every == 0)
                .mapToObj(candidates::get)
                .map(day -> new Label((int) x(new Days(days.first(), day).count() - 1), BOTTOM + 18, day.toString()))
                .filter(label -> label.x < RIGHT - 60)
                .toList();
    }
}
