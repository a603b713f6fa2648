package org.gastariff.internal.tool.diff;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.lists.EntryKeys;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.GeneralReading;
import org.gastariff.internal.lists.ListKey;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** What two lists declare differently, apart from their rules. Each key of list.yaml has its treatment here. */
final class Declarations {
    /** How a change to a key of list.yaml is found, in the order of the report. */
    private enum Treatment {
        CURRENCY(found -> found.compare("the currency", PriceList::currency)),
        UNIT(found ->
                found.compareMeasure("the unit of capacity", list -> list.unit().word())),
        GAS_DAY(found -> found.compareMeasure(
                "the start of the gas day",
                list -> list.calendar().dayStart() + " " + list.calendar().zone())),
        EXCESS(Declarations::compareExcess),
        IDENTITY(Declarations::compareIdentity),
        CALCULATIONS(found ->
                found.eachOfBoth(PriceList::calculations, EntryKeys.OfCalculation.values(), found::compareCalculation)),
        EVENTS(found -> found.eachOfBoth(PriceList::events, EntryKeys.OfEvent.values(), found::compareEvent)),
        PARAMETERS(Declarations::compareParameters),
        OFFERS(Declarations::compareOffers),
        NAMES(found -> found.acceptances.compareNames()),
        READINGS(Declarations::compareReadings),
        NOT_PRICED(found -> found.compareWording(
                "the charges that it is known to lack",
                list -> list.notPriced().isEmpty() ? "none" : new TreeMap<>(list.notPriced()))),
        UNCHECKED(found -> found.compareWording(
                "the notice that the list is unchecked", list -> list.unchecked() ? "given" : "none")),
        /** It shows on no line and in no notice. The rules' clause numbers are compared with the rules. */
        PROSE(found -> {});

        @SuppressWarnings("ImmutableEnumChecker") // They hold no state.
        private final Consumer<Declarations> comparison;

        Treatment(Consumer<Declarations> comparison) {
            this.comparison = comparison;
        }

        static Treatment of(ListKey key) {
            return switch (key) {
                case CURRENCY -> CURRENCY;
                case CAPACITY_UNIT -> UNIT;
                case TIME_ZONE, GAS_DAY_START -> GAS_DAY;
                case EXCESS_PER, WITHIN_DAY_COVERS, EXCESS_POOLED_AT -> EXCESS;
                case OPERATOR, VALID_FROM, VALID_TO, GIVES_WAY -> IDENTITY;
                case CHARGES, VALUES -> CALCULATIONS;
                case EVENTS -> EVENTS;
                case PARAMETERS -> PARAMETERS;
                case CAPACITY_TYPES, PRODUCTS, WHOLE_DAY_WITHIN_DAY, OPTIONS -> OFFERS;
                case NOT_PRICED -> NOT_PRICED;
                case OPERATOR_ALIASES, OPERATORS -> NAMES;
                case READINGS -> READINGS;
                case UNCHECKED -> UNCHECKED;
                case FORMAT, TITLE, OPERATOR_NAME, CLAUSES -> PROSE;
            };
        }
    }

    private static final Consumer<Declarations> VALUES = Declarations::compareValues;

    final List<Change> changes = new ArrayList<>();
    final List<Change> rewordings = new ArrayList<>();
    final List<String> doubts = new ArrayList<>();

    private final ComparedList old;
    private final ComparedList now;
    private final Acceptances acceptances;
    private boolean movesAmounts;

    Declarations(ComparedList old, ComparedList now) {
        this.old = old;
        this.now = now;
        this.acceptances = new Acceptances(old, now, changes);
        Stream.of(ListKey.values())
                .map(Treatment::of)
                .distinct()
                .sorted()
                .forEach(treatment -> treatment.comparison.accept(this));
    }

    /** Whether an input that both accept may have other lines for these changes alone. */
    boolean movesAmounts() {
        return movesAmounts;
    }

    private boolean compare(String subject, Function<PriceList, Object> setting, List<Change> found) {
        Object before = setting.apply(old.list());
        Object after = setting.apply(now.list());
        return !before.equals(after) && found.add(Change.declared(subject, before, after));
    }

    private void compare(String subject, Function<PriceList, Object> setting) {
        compare(subject, setting, changes);
    }

    private void compareMeasure(String subject, Function<PriceList, Object> setting) {
        movesAmounts |= compare(subject, setting, changes);
    }

    private void compareWording(String subject, Function<PriceList, Object> setting) {
        compare(subject, setting, rewordings);
    }

    /** Each key of each entry that both lists have. */
    private <K> void eachOfBoth(
            Function<PriceList, Map<String, ?>> section, K[] keys, BiConsumer<String, K> comparison) {
        section.apply(now.list()).keySet().stream()
                .filter(section.apply(old.list())::containsKey)
                .forEach(name -> Stream.of(keys).forEach(key -> comparison.accept(name, key)));
    }

    private Set<String> namesInEither(Function<PriceList, Map<String, ?>> section) {
        Set<String> names = new LinkedHashSet<>(section.apply(old.list()).keySet());
        names.addAll(section.apply(now.list()).keySet());
        return names;
    }

    private void compareExcess() {
        compareMeasure("an overrun is measured", list -> list.excessPerDay() ? "by the day" : "by the hour");
        compareMeasure(
                "a within-day booking covers",
                list -> list.excess().withinDayCoversAll() ? "all its quantity" : "its hours");
        compareMeasure(
                "points pooled for overruns",
                list -> list.excess().pools().entrySet().stream()
                        .map(pool -> pool.getKey().id() + list.sellerAfter(pool.getKey()) + " "
                                + pool.getKey().direction() + " at "
                                + pool.getValue().id())
                        .sorted()
                        .toList());
    }

    /** Two lists are meant for different days, and two versions of one are not. */
    private void compareIdentity() {
        if (old.list().id().equals(now.list().id())) {
            compare("the gas days that are priced", PriceList::validity);
        }
        compareWording(
                "beside a list that contradicts it",
                list -> list.head().givesWay() ? "it gives way" : "both are refused");
        compare("the operator", list -> list.operators().stream().sorted().collect(joining(", ")));
    }

    private void compareOffers() {
        acceptances.compareOffers(old, now);
        acceptances.compareOffers(now, old);
        movesAmounts |= !old.list().products().equals(now.list().products());
        if (old.list().products().isEmpty() && now.list().products().isEmpty()) {
            compareMeasure(
                    "bookings of whole days that name the product within-day",
                    list -> list.wholeDayWithinDay() ? "within-day" : "sold by their length");
        }
    }

    private void compareCalculation(String name, EntryKeys.OfCalculation key) {
        boolean showsInTheRules = switch (key) {
            case TERMS, OPTIONAL_TERMS, RANGES, ON_EVERY_BOOKING, LABELS -> true;
            case PAID_IN -> false;
        };
        if (!showsInTheRules
                && Stream.of(old, now)
                        .allMatch(side -> side.list().namesOf(true).contains(name))) {
            Function<PriceList, String> unit =
                    list -> list.calculation(name, true).paidIn();
            compareMeasure(name + " is paid in", unit.andThen(paid -> paid.isEmpty() ? "money" : paid));
        }
    }

    private void compareEvent(String kind, EntryKeys.OfEvent key) {
        Function<PriceList, EventSpec> spec =
                list -> requireNonNull(list.events().get(kind));
        compareMeasure(
                "the " + Text.wordOf(key) + " of events of the kind " + kind, list -> valueOf(spec.apply(list), key));
        if (!SharedInputs.isAlike(spec.apply(old.list()), spec.apply(now.list()))) {
            doubts.add("events of the kind " + kind + " have another form, so their prices are not compared");
        }
    }

    private static String valueOf(EventSpec kind, EntryKeys.OfEvent key) {
        return switch (key) {
            case ABOUT -> "";
            // Only a unit of energy converts a quantity.
            case UNIT -> Unit.named(kind.unit()).isEnergyOrItsRate() ? kind.unit() : "none";
            case PERIOD -> Text.wordOf(kind.period());
            case QUANTITY -> Text.wordOf(kind.quantity());
            case COST -> Text.wordOf(kind.cost());
            case POINT -> Text.wordOf(kind.point());
            case DIRECTION -> Text.wordOf(kind.direction());
            case CAPACITY -> Text.wordOf(kind.cover());
        };
    }

    private void compareParameters() {
        Stream.of(EntryKeys.OfParameter.values())
                .map(Declarations::comparisonOf)
                .distinct()
                .forEach(each -> each.accept(this));
    }

    private static Consumer<Declarations> comparisonOf(EntryKeys.OfParameter key) {
        return switch (key) {
            case TYPE, CHOICES, MIN, MAX, WHEN_BOOKED -> VALUES;
            case DEFAULT -> Declarations::compareVat;
            case ABOUT, UNIT -> Treatment.PROSE.comparison;
        };
    }

    private void compareValues() {
        namesInEither(PriceList::parameters).forEach(acceptances::compareValues);
    }

    /** The engine itself reads this default. The others count only through the rules. */
    private void compareVat() {
        compare(
                "the default of " + ParameterSpec.VAT,
                list -> SharedInputs.defaultOf(list.parameter(ParameterSpec.VAT)));
    }

    private void compareReadings() {
        namesInEither(PriceList::readings).stream()
                .filter(id -> Stream.of(old, now)
                        .anyMatch(side -> !side.list().readings().containsKey(id)))
                .forEach(id -> compareReading(id, EntryKeys.OfReading.TEXT));
        eachOfBoth(PriceList::readings, EntryKeys.OfReading.values(), this::compareReading);
    }

    private void compareReading(String id, EntryKeys.OfReading key) {
        Function<PriceList, Object> value = switch (key) {
            case TEXT ->
                list -> Optional.ofNullable(list.readings().get(id))
                        .map(reading -> '"' + reading.text() + '"')
                        .orElse("none");
            case UNCHECKED ->
                list -> requireNonNull(list.readings().get(id)).unchecked() ? "marked as unchecked" : "not marked";
            case SHOWN_ON ->
                list -> "shown on "
                        + linesOf((list.equals(old.list()) ? old : now)
                                .model()
                                .generalReadings()
                                .get(id));
        };
        compareWording("the reading " + id, value);
    }

    private static String linesOf(@Nullable GeneralReading shown) {
        if (shown == null || shown.bookingsOnly()) {
            return shown == null ? "the lines of its rules" : "bookings";
        }
        return shown.points().isEmpty() ? "every line" : "lines at " + String.join(", ", new TreeSet<>(shown.points()));
    }
}
