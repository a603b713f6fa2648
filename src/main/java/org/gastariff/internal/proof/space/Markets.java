package org.gastariff.internal.proof.space;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Dimension;
import org.gastariff.internal.proof.regions.Interval;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Unknown;
import org.gastariff.internal.runtime.facts.Cuts;
import org.jspecify.annotations.Nullable;

/** The parameters and trades of a fact's day. Each gets its dimensions when a rule first asks for it. */
public final class Markets {
    private static final Fraction USUAL_NUMBER = Fraction.of(10);
    private static final int MOST_TRADES_LISTED = 10_000;

    /** A choice's options are its values, with the default or the empty text first; a number's say whether it is given. */
    private record Slot(
            ParameterSpec spec,
            Dimension onAnotherDay,
            Dimension choice,
            List<String> values,
            @Nullable Unknown number) {}

    private record Trades(Unknown yellow, Unknown others) {}

    private final Diagrams diagrams;
    private final PriceList list;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final Set<String> averaged = new HashSet<>();
    private @Nullable Trades trades;

    /** Only a booking can have been made on another day than its own. */
    private final boolean ofBookings;

    Markets(Diagrams diagrams, PriceList list, boolean ofBookings) {
        this.ofBookings = ofBookings;
        this.diagrams = diagrams;
        this.list = list;
    }

    private Slot slotOf(String asked) {
        String name = !ofBookings && list.parameter(asked).isWhenBooked()
                ? list.parameter(asked).source()
                : asked;
        return slots.computeIfAbsent(name, unused -> {
            ParameterSpec spec = list.parameter(name);
            ParameterValue usual = spec.byDefault();
            List<String> values = Stream.concat(
                            Stream.of(usual == null ? "" : usual.value()),
                            spec.isNumber()
                                    ? (usual == null ? Stream.of("given") : Stream.empty())
                                    : spec.choices().stream())
                    .distinct()
                    .toList();
            Dimension onAnotherDay = diagrams.choice(2);
            Dimension choice = diagrams.choice(values.size());
            Fraction number = requireNonNullElse(fractionOf(usual == null ? null : usual.number()), USUAL_NUMBER);
            return new Slot(
                    spec,
                    onAnotherDay,
                    choice,
                    values,
                    spec.isNumber()
                            ? diagrams.unknown(
                                    false, Interval.closed(fractionOf(spec.min()), fractionOf(spec.max())), number)
                            : null);
        });
    }

    private static @Nullable Fraction fractionOf(@Nullable BigDecimal number) {
        return number == null ? null : Fraction.of(number);
    }

    public Region given(String parameter) {
        Slot slot = slotOf(parameter);
        return diagrams.options(slot.choice, option -> !slot.values.get(option).isEmpty());
    }

    /** For a list with a default that the list of these inputs lacks. */
    public Region given(ParameterSpec own) {
        Region given = given(own.name());
        return own.byDefault() == null ? given : diagrams.all();
    }

    public Diagram<Object> valueOf(ParameterSpec own) {
        ParameterValue usual = own.byDefault();
        Fraction number = usual == null ? null : fractionOf(usual.number());
        return usual == null
                ? valueOf(own.name())
                : diagrams.choose(
                        given(own.name()),
                        valueOf(own.name()),
                        diagrams.constant(number != null ? Exact.of(number) : Exact.of(usual.value())));
    }

    /** Of the parameters that rules have asked for: each one's value, or whether a number is given. */
    Map<String, Diagram<String>> choices() {
        Map<String, Diagram<String>> choices = new LinkedHashMap<>();
        slots.forEach((name, slot) -> choices.put(
                name,
                diagrams.byOption(
                        slot.choice,
                        option -> diagrams.constant(
                                slot.values.get(option).isEmpty() ? "not given" : slot.values.get(option)))));
        return choices;
    }

    Map<Linear, String> numbers() {
        Map<Linear, String> numbers = new HashMap<>();
        slots.forEach(
                (name, slot) -> Stream.ofNullable(slot.number).forEach(number -> numbers.put(Linear.of(number), name)));
        if (trades != null) {
            numbers.putAll(Map.of(
                    trades(true),
                    "trades in the yellow zone",
                    trades(false),
                    "trades",
                    Linear.of(trades.others),
                    "other trades"));
        }
        return numbers;
    }

    /** Where all have a value. For a mean it also does if none has one today, and all have on another day. */
    public Region enoughOf(List<ParameterSpec> parameters, boolean forMean) {
        List<Region> each = parameters.stream().map(this::given).toList();
        Region all = each.stream().reduce(diagrams.all(), Region::and);
        Region none = each.stream().reduce(diagrams.all(), Region::minus);
        return !forMean
                ? all
                : all.or(parameters.stream()
                        .map(spec -> givenOnAnotherDay(spec.name()))
                        .reduce(none, Region::and));
    }

    private Region givenOnAnotherDay(String parameter) {
        Slot slot = slotOf(parameter);
        averaged.add(parameter);
        return diagrams.options(slot.onAnotherDay, option -> option == 1 || slot.spec.byDefault() != null);
    }

    /** It means nothing where the parameter is not given. */
    private Diagram<Object> valueOf(String parameter) {
        Slot slot = slotOf(parameter);
        return slot.number != null
                ? diagrams.constant(Quotient.of(slot.number))
                : diagrams.byOption(slot.choice, option -> diagrams.constant(Exact.of(slot.values.get(option))));
    }

    public Linear trades(boolean yellowZoneOnly) {
        if (trades == null) {
            trades = new Trades(
                    diagrams.unknown(true, Interval.NOT_NEGATIVE, Fraction.ZERO),
                    diagrams.unknown(true, Interval.NOT_NEGATIVE, Fraction.ZERO));
        }
        return yellowZoneOnly
                ? Linear.of(trades.yellow)
                : Linear.of(trades.yellow).plus(Linear.of(trades.others));
    }

    /** A change on the day of the cut comes from the first parameter that the rules read, or else from trades. */
    void addTo(Example example, Sample sample, Cuts cuts) {
        LocalDate cut = example.cut();
        String cutting = cut == null ? "" : cuttingOf(cuts);
        for (Slot slot : slots.values()) {
            String name = slot.spec.name();
            String value = valueIn(slot, sample);
            ParameterValue usual = slot.spec.byDefault();
            boolean isUsual = value.isEmpty() || (usual != null && usual.value().equals(value));
            if (!isUsual) {
                example.mention(name + "=", name + "=" + value);
            }

            if (slot.spec.isWhenBooked()) {
                addWhenBooked(example, slot, sample);
            } else if (cut != null && name.equals(cutting)) {
                addChange(example, name, value, someValueOf(slot, sample), cut);
            } else if (!isUsual) {
                addUnusual(example, name, value);
            } else if (value.isEmpty() && averaged.contains(name) && sample.optionOf(slot.onAnotherDay) == 1) {
                LocalDate day = example.day().plusDays(example.day().getDayOfMonth() == 1 ? 1 : -1);
                example.add(
                        Schemas.PARAMETERS, "name", name, "value", someValueOf(slot, sample), "start", day, "end", day);
            }
        }
        addTrades(example, sample, cut != null && cutting.isEmpty() && !cuts.daily());
    }

    private String cuttingOf(Cuts cuts) {
        return cuts.daily() || cuts.changing().isEmpty()
                ? ""
                : slotOf(cuts.changing().get(0).name()).spec.name();
    }

    /** A setting for the whole run would also reach the day of booking. */
    private void addUnusual(Example example, String name, String value) {
        LocalDate day = example.day();
        if (slots.values().stream().anyMatch(other -> other.spec.source().equals(name))) {
            example.add(Schemas.PARAMETERS, "name", name, "value", value, "start", day, "end", Days.endOfMonth(day));
        } else {
            example.set(name, value);
        }
    }

    private void addWhenBooked(Example example, Slot slot, Sample sample) {
        String value = valueIn(slot, sample);
        Slot source = slots.get(slot.spec.source());
        ParameterValue usual = slot.spec.byDefault();
        if (usual != null
                && usual.value().equals(value)
                && (source == null || valueIn(source, sample).equals(value))) {
            return;
        }
        LocalDate made = example.dayOfBooking();
        if (!value.isEmpty()) {
            example.add(Schemas.PARAMETERS, "name", slot.spec.source(), "value", value, "start", made, "end", made);
        }
    }

    private static String valueIn(Slot slot, Sample sample) {
        String value = slot.values.get(sample.optionOf(slot.choice));
        return value.isEmpty() || slot.number == null ? value : Example.decimal(sample.valueOf(slot.number));
    }

    private static String someValueOf(Slot slot, Sample sample) {
        return slot.number != null
                ? Example.decimal(sample.valueOf(slot.number))
                : slot.spec.choices().get(0);
    }

    private static void addChange(Example example, String name, String value, String otherwise, LocalDate cut) {
        boolean factIsBefore = example.day().isBefore(cut);
        String before = factIsBefore || !value.isEmpty() ? value : otherwise;
        String after = !factIsBefore || !value.isEmpty() ? value : otherwise;
        example.mention("a parameter that changes on " + cut);
        if (!before.isEmpty()) {
            example.add(Schemas.PARAMETERS, "name", name, "value", before, "end", cut.minusDays(1));
        }
        if (!after.isEmpty()) {
            example.add(Schemas.PARAMETERS, "name", name, "value", after, "start", cut);
        }
    }

    private void addTrades(Example example, Sample sample, boolean toCut) {
        int yellow = trades == null ? 0 : countOf(sample, trades.yellow);
        int all = trades == null ? 0 : yellow + countOf(sample, trades.others);
        for (int i = 0; i < all; i++) {
            example.add(
                    Schemas.TRADES,
                    "gas_day",
                    example.day(),
                    "price",
                    sample.varied(USUAL_NUMBER),
                    "quantity",
                    1,
                    "yellow_zone",
                    i < yellow);
        }
        if (all > 0) {
            example.mention(Text.count(all, "trade") + " (" + yellow + " in the yellow zone)");
        } else if (toCut) {
            example.add(Schemas.TRADES, "gas_day", example.day().minusDays(1), "price", USUAL_NUMBER, "quantity", 1);
        }
    }

    private static int countOf(Sample sample, Unknown count) {
        return sample.valueOf(count)
                .min(Fraction.of(MOST_TRADES_LISTED))
                .rounded(0)
                .intValue();
    }
}
