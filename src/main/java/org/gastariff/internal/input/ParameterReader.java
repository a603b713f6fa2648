package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.table.Status;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;

/** Reads a parameters table, and the parameters that are set for a whole run. */
final class ParameterReader {
    /** Above all other columns together. */
    private static final int ONE_BOOKING = 5;

    private static final int WHOLE_RUN = Integer.MAX_VALUE;
    private static final Pattern ONE_SEPARATOR = Pattern.compile("-?\\d{1,3}[.,]\\d{3}");

    private final Portfolio portfolio;

    ParameterReader(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    static void applySettings(Portfolio portfolio) {
        ReadingContext context = portfolio.context();
        context.options().settings().forEach((written, value) -> {
            String name = Text.folded(written);
            try {
                List<Operator> operators = context.catalog().operators();
                List<PriceList> declaring = operators.stream()
                        .flatMap(operator -> operator.lists().stream())
                        .filter(list -> list.parameters().containsKey(name))
                        .toList();
                specsOf(name, declaring.isEmpty() ? context.catalog().lists() : declaring, "any price list");
                for (Operator operator : operators) {
                    if (!Collections.disjoint(operator.lists(), declaring)) {
                        ParameterValue setting = settingOf(
                                operator,
                                Days.ALL,
                                name,
                                value,
                                Numbers::standard,
                                Place.of(Setting.PARAMETER.hint(name)));
                        portfolio.market(operator).add(new ParameterRow(setting, Days.ALL, "", "", "", "", WHOLE_RUN));
                    }
                }
            } catch (BadValue problem) {
                context.faults().add(problem.at(Place.of(Setting.PARAMETER.hint(Text.printable(written)))));
            }
        });
    }

    void read(Table table) {
        table.forEachRow(portfolio.context().faults(), this::read);
    }

    private void read(TableRow row) {
        Operator operator = row.read("operator", portfolio.context().catalog()::operator);
        String direction = row.read("direction", Point::directionNamed);
        if (operator == null) {
            return;
        }
        String name = row.read(
                "name",
                text -> specsOf(Text.folded(text), operator.lists(), operator.id())
                        .get(0)
                        .name());
        String point = row.read("point", text -> knownPoint(text, operator));
        Days days = DayColumns.read(row, operator.calendar(), true);
        if (name == null || days == null) {
            return;
        }
        ParameterValue setting = row.read(
                "value",
                text -> settingOf(operator, days, name, text, number -> numberOf(row, name, number), row.place("")));
        if (setting == null || row.isFaulty()) {
            return;
        }
        noteDoubts(row, setting);
        int rank = (int) Stream.of("shipper", "point", "direction", "start")
                .filter(column -> !row.text(column).isEmpty())
                .count();
        portfolio
                .market(operator)
                .add(new ParameterRow(
                        setting,
                        days,
                        row.text("shipper"),
                        point == null ? "" : point,
                        direction == null ? "" : direction,
                        row.text("reference"),
                        2 * (rank + (row.text("reference").isEmpty() ? 0 : ONE_BOOKING))
                                + (row.standing().status() == Status.PRELIMINARY ? 0 : 1)));
        if (portfolio.context().options().settings().keySet().stream().anyMatch(name::equalsIgnoreCase)) {
            portfolio
                    .context()
                    .notices()
                    .add(
                            NoticeKind.PARAMETER_REPLACED,
                            row.place(""),
                            "the value of " + name + " that is set for the whole run takes the place of this row",
                            Setting.PARAMETER.hint(name));
        }
    }

    /** Parameters are of all sizes and often pasted in, so the file's other numbers say little about this one. */
    private void noteDoubts(TableRow row, ParameterValue setting) {
        BigDecimal number = setting.number();
        String written = row.text("value");
        Notices notices = portfolio.context().notices();
        if (number != null
                && number.scale() == 0
                && ONE_SEPARATOR.matcher(written).matches()) {
            notices.add(
                    NoticeKind.FILE_READING,
                    row.place("value"),
                    Text.quoted(written) + " is read as " + number + ", with a thousands separator");
        }
        if (number != null
                && setting.name().equals(ParameterSpec.VAT)
                && number.signum() > 0
                && number.compareTo(BigDecimal.ONE) < 0) {
            notices.add(
                    NoticeKind.FILE_READING,
                    row.place("value"),
                    ParameterSpec.VAT + " is in percent, so this is " + number + "%");
        }
    }

    /** A list does not declare its parameters' units, so none can be converted. */
    private static BigDecimal numberOf(TableRow row, String name, String text) {
        Measure measure = row.measureIn("value", text);
        Unit unit = measure.unit();
        if (unit != null && unit.kind() != Unit.Kind.SCALE) {
            row.table()
                    .say(
                            name + " is taken as written, and not converted from " + unit
                                    + "; the description of its list says what it expects",
                            Setting.DESCRIBED_LIST.hint("LIST"));
            return measure.number();
        }
        return measure.scaled();
    }

    private static String knownPoint(String name, Operator operator) {
        List<PriceList> lists = operator.lists();
        if (lists.stream().allMatch(list -> operator.pointsIn(list).find(name).isEmpty())) {
            operator.pointsIn(lists.get(lists.size() - 1)).named(name);
        }
        return name;
    }

    private static List<ParameterSpec> specsOf(String name, List<PriceList> lists, String owner) {
        List<ParameterSpec> specs = lists.stream()
                .filter(list -> list.parameters().containsKey(name))
                .map(list -> list.parameter(name))
                .toList();
        if (specs.isEmpty()) {
            Set<String> declared = new TreeSet<>();
            lists.forEach(list -> declared.addAll(list.parameters().keySet()));
            throw BadValue.unknown(name, "a parameter of " + owner, declared);
        }
        if (specs.stream().allMatch(ParameterSpec::isWhenBooked)) {
            throw new BadValue(
                    name + " is taken from " + specs.get(0).source() + " on the day of each booking",
                    "Give " + specs.get(0).source() + " instead.");
        }
        return specs;
    }

    /** The value must suit one of the lists that may use it; each list checks it again when it does. */
    private static ParameterValue settingOf(
            Operator operator,
            Days days,
            String name,
            String text,
            Function<String, BigDecimal> numbers,
            Place source) {
        List<PriceList> inForce = operator.lists().stream()
                .filter(list -> operator.daysOf(list).overlaps(days)
                        && list.parameters().containsKey(name))
                .toList();
        BadValue objection = null;
        for (ParameterSpec spec : specsOf(name, inForce.isEmpty() ? operator.lists() : inForce, operator.id())) {
            try {
                return spec.settingOf(text, numbers, source);
            } catch (BadValue problem) {
                objection = problem;
            }
        }
        throw requireNonNull(objection);
    }
}
