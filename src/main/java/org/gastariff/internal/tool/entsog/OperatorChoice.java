package org.gastariff.internal.tool.entsog;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListId;
import org.jspecify.annotations.Nullable;

/** Picks the operator and the days that a list's id means, out of an export that may hold many. */
final class OperatorChoice {
    private OperatorChoice() {}

    static List<Tariff> ofOperator(List<Tariff> all, ListId id, TariffImport.Export export, Catalog known) {
        Map<String, List<Tariff>> byKey =
                all.stream().collect(groupingBy(tariff -> tariff.seller().key(), TreeMap::new, Collectors.toList()));
        String wanted = TariffExport.slugOf(export.operator().isEmpty() ? id.operator() : export.operator());
        List<Predicate<Tariff.Seller>> tests = List.of(
                seller -> export.operator().isEmpty() && byKey.size() == 1,
                seller -> TariffExport.slugOf(seller.key()).equals(wanted)
                        || TariffExport.slugOf(seller.name()).equals(wanted),
                seller -> Optional.ofNullable(known.findOperator(seller.key()))
                        .filter(operator -> operator.id().equals(wanted))
                        .isPresent(),
                seller -> ("-" + TariffExport.slugOf(seller.name()) + "-").contains("-" + wanted + "-"));
        for (Predicate<Tariff.Seller> test : tests) {
            List<List<Tariff>> fitting = byKey.values().stream()
                    .filter(rows -> test.test(rows.get(0).seller()))
                    .toList();
            if (fitting.size() == 1) {
                return fitting.get(0);
            }
        }
        Place place = Place.of(export.name());
        if (byKey.isEmpty()) {
            throw new InputException(place, "the export has no rows", "");
        }
        throw new InputException(Fault.at(
                        place,
                        Text.quoted(wanted) + " does not name one of the export's operators",
                        byKey.values().stream()
                                .map(rows -> rows.get(0).seller().key() + " ("
                                        + rows.get(0).seller().name() + ")")
                                .collect(joining(", ", "It has ", ". Choose one.")))
                .withHints(Setting.EXPORT_OPERATOR.hint()));
    }

    /** At most twelve months, from the first tariff period that starts in the year, or else runs in it. */
    static Days validity(List<Tariff> tariffs, int year, @Nullable LocalDate from, String file) {
        var calendarYear = new Days(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
        List<Days> all = tariffs.stream()
                .map(Tariff::period)
                .distinct()
                .sorted(Comparator.comparing(Days::first))
                .toList();
        Days opening = Stream.concat(
                        all.stream().filter(period -> calendarYear.contains(period.first())),
                        all.stream().filter(calendarYear::overlaps))
                .filter(period -> from == null || period.contains(from))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of(file),
                        "the export has no tariff period for " + requireNonNullElse(from, year),
                        all.stream().map(Days::toString).collect(joining(", ", "It has ", "."))));
        LocalDate start = opening.first().getYear() < year && opening.count() > calendarYear.count() + 1
                ? calendarYear.first()
                : opening.first();
        var twelveMonths =
                new Days(requireNonNullElse(from, start), start.plusYears(1).minusDays(1));
        LocalDate last = all.stream()
                .filter(twelveMonths::overlaps)
                .map(Days::last)
                .max(Comparator.naturalOrder())
                .orElse(opening.last());
        return twelveMonths.within(new Days(start, last));
    }
}
