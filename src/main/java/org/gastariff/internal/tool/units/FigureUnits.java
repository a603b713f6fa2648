package org.gastariff.internal.tool.units;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.proof.analysis.TermSet;
import org.gastariff.internal.proof.regions.Undecided;

/** Works out the unit of a rule's figure. Throws BadValue for a misfit inside it, and Undecided where a unit is not known. */
record FigureUnits(ListModel model, PriceList list, UnitReader reader, TermSet set, Function<String, Given> values)
        implements Formula.Translation<Given> {
    /** That of a charge's amounts. */
    static Dimensions paidIn(CalculationSpec charge, PriceList list, UnitReader reader) {
        return charge.paidIn().isEmpty()
                ? Dimensions.of(list.currency())
                : reader.read(charge.paidIn()).get(0);
    }

    @Override
    public Given written(Value text) {
        String fixed = text.fixedText();
        return fixed == null ? Given.taking(Given.Freedom.WRITTEN) : Conversions.of(fixed);
    }

    @Override
    public Given decimals(Value count) {
        return Given.of(Dimensions.ONE);
    }

    @Override
    public Given named(Formula.Named named) {
        Dimensions money = Dimensions.of(list.currency());
        Dimensions capacity = Dimensions.of(list.unit());
        Dimensions measured = list.excessPerDay() ? Dimensions.DAY : Dimensions.HOUR;
        return switch (named.word()) {
            case CELL, POINT_FIGURE -> Given.taking(Given.Freedom.WRITTEN);
            case CAPACITY_OF, LINKED_CAPACITY -> Given.of(capacity);
            case HIGHEST_EXCESS, TOTAL_EXCESS -> Given.of(capacity, capacity.times(measured));
            case PREMIUM -> Given.of(money.per(capacity));
            case QUANTITY -> set.kind() == null ? Given.of(Dimensions.KWH) : quantityOf(set.kind());
            case LINKED_QUANTITY, ENTRY_QUANTITY, EXIT_QUANTITY -> Given.of(Dimensions.KWH);
            case AMOUNT, COST -> Given.of(money);
            case AMOUNT_OF -> Given.of(amountOf(nameIn(named, 0)));
            case DAILY_CONTRACT ->
                orFor(Dimensions.DAY, List.of(amountOf(nameIn(named, 1)).per(capacity)));
            case DAYS, PRODUCT_DAYS, PRODUCT_DAYS_IN_FIRST_MONTH, PRODUCT_DAYS_IN_LAST_MONTH ->
                Given.of(Dimensions.DAY);
            case HOURS -> Given.of(Dimensions.HOUR);
            case DAYS_IN_MONTH -> Given.of(Dimensions.DAY.per(Dimensions.MONTH), Dimensions.DAY);
            case DAYS_IN_YEAR -> Given.of(Dimensions.DAY.per(Dimensions.YEAR));
            case HOURS_IN_YEAR -> Given.of(Dimensions.HOUR.per(Dimensions.YEAR));
            case SHARE_OF_YEAR -> Given.of(Dimensions.YEAR);
            case SHARE_OF_MONTH -> Given.of(Dimensions.MONTH, Dimensions.ONE);
            case SHARE_OF_DAY -> Given.of(Dimensions.DAY, Dimensions.ONE);
            case SHARE_OF_BOOKING -> Given.of(Dimensions.ONE);
            case SHARE_OF_PRODUCT -> shareOfProduct();
            case PARAMETER, MONTHLY_MEAN ->
                named.parameters().stream()
                        .map(this::parameter)
                        .reduce(FigureUnits::alike)
                        .orElseThrow();
            case MEAN_TRADE_PRICE, LOWEST_YELLOW_ZONE_PRICE, HIGHEST_YELLOW_ZONE_PRICE ->
                Given.of(reader.read("EUR/MWh"));
            case VALUE -> values.apply(nameIn(named, 0));
        };
    }

    private static String nameIn(Formula.Named word, int position) {
        String name = word.arguments().get(position).fixedText();
        if (name == null) {
            throw new Undecided("the rule works out a name in " + word.at());
        }
        return name;
    }

    private Dimensions amountOf(String charge) {
        return paidIn(list.calculation(charge, true), list, reader);
    }

    private static Given orFor(Dimensions time, List<Dimensions> units) {
        return Given.of(Given.each(units, List.of(Dimensions.ONE, time), Dimensions::per));
    }

    private Given quantityOf(EventSpec kind) {
        if (kind.cover() != EventSpec.Cover.NONE) {
            return Given.of(Dimensions.of(list.unit()));
        }
        List<Dimensions> units =
                kind.unit().isEmpty() ? List.of(Dimensions.ONE) : declared(kind.unit(), "the event " + kind.kind());
        return switch (kind.period()) {
            case DAY, DAYS -> orFor(Dimensions.DAY, units);
            case WITHIN_MONTH, MONTHS -> orFor(Dimensions.MONTH, units);
        };
    }

    private Given parameter(String name) {
        String unit = list.parameter(name).unit();
        return unit == null
                ? Given.taking(Given.Freedom.UNKNOWN)
                : Given.of(unit.isEmpty() ? List.of(Dimensions.ONE) : declared(unit, "the parameter " + name));
    }

    List<Dimensions> declared(String unit, String owner) {
        List<Dimensions> readings = reader.read(unit);
        if (readings.isEmpty()) {
            throw new Undecided("the unit " + Text.quoted(unit) + " of " + owner + " is not known");
        }
        return readings;
    }

    /** It shares out a price for the whole product, or for a year where a further factor may say what part of that the product costs. */
    private Given shareOfProduct() {
        List<Dimensions> readings = new ArrayList<>(List.of(Dimensions.ONE));
        List<List<Dimensions>> lengths = set.products().stream()
                .map(product -> reader.read(product == Product.WITHIN_DAY ? "d" : product.word()))
                .distinct()
                .toList();
        if (lengths.size() == 1) {
            readings.addAll(lengths.get(0));
        }
        if (set.settings().stream().filter(this::mayBeAShare).count() > 1) {
            readings.add(Dimensions.YEAR);
        }
        return Given.of(readings);
    }

    private boolean mayBeAShare(TermSet.Setting setting) {
        String written = setting.plainFactorIn(model);
        return setting.operation() == Operation.FACTOR
                && List.of("", "%").contains(setting.term().unit())
                && (written.isEmpty() || WrittenFigure.parse(written).compareTo(Fraction.ONE) < 0);
    }

    @Override
    public Given step(Given left, FigureOperator operator, Given right) {
        return switch (operator) {
            case TIMES -> product(beside(left, right, false), beside(right, left, false), Dimensions::times);
            case DIVIDED_BY -> product(left, beside(right, left, true), Dimensions::per);
            case PLUS, MINUS, MIN, MAX -> alike(left, right);
            case ROUNDED_TO -> left;
        };
    }

    /** 1000 converts the kWh that it multiplies. It may be a price too, but not as a divisor, and a percentage is none. */
    private static Given beside(Given number, Given other, boolean divides) {
        Dimensions conversion = number.conversion();
        if (conversion == null || other.freedom() != Given.Freedom.NONE) {
            return number;
        }
        if (divides || conversion.equals(Dimensions.ONE)) {
            return Given.of(number.readings()
                    .subList(
                            number.readings().indexOf(conversion),
                            number.readings().size()));
        }
        return other.isPlain() ? number : new Given(List.of(conversion), Given.Freedom.PRICE, null);
    }

    private static Given product(Given left, Given right, BinaryOperator<Dimensions> joined) {
        Set<Given.Freedom> both = EnumSet.of(left.freedom(), right.freedom());
        Given.Freedom freedom = both.contains(Given.Freedom.UNKNOWN)
                ? Given.Freedom.UNKNOWN
                : both.size() == 1 ? left.freedom() : Given.Freedom.PRICE;
        return new Given(Given.each(left.readings(), right.readings(), joined), freedom, null);
    }

    /** The figure with less freedom decides. */
    private static Given alike(Given left, Given right) {
        Given firm = right.freedom().compareTo(left.freedom()) < 0 ? right : left;
        Given other = firm.equals(left) ? right : left;
        if (firm.freedom() != Given.Freedom.NONE) {
            return new Given(firm.readings(), firm.takesAny() ? other.freedom() : firm.freedom(), null);
        }
        List<Dimensions> shared = other.among(firm.readings());
        if (shared.isEmpty()) {
            throw new BadValue(
                    "it adds or compares " + left.readings().get(0) + " and "
                            + right.readings().get(0),
                    "Bring both to one unit.");
        }
        return Given.of(shared);
    }
}
