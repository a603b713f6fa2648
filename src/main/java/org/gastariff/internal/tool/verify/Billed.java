package org.gastariff.internal.tool.verify;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Workers;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.packed.Unpacking;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.result.Notice;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;

/** Some invoices and the input of their months, each read once. */
final class Billed {
    final Engine engine;
    final List<Bill> bills;
    final Mapping mapping;
    final Notices notices = new Notices();
    final Days asked;
    final RunOptions options;
    final Portfolio portfolio;
    final List<Parties.Entry> entries;
    final Coverage coverage;

    /** Those of the invoices' lines. They wait for the faults of the input, from which they may follow. */
    final Faults faults = new Faults();

    private final List<String> documents;
    private final Map<String, Names> points = new HashMap<>();
    private final Map<String, Names> charges = new HashMap<>();

    /** With {@code asAsked}, months that the options name are settled although no invoice has them. */
    Billed(
            Engine engine,
            List<Source> sources,
            RunOptions given,
            List<BillSource> files,
            @Nullable NamedFile names,
            boolean asAsked) {
        this.engine = engine;
        asked = given.billed();
        documents = Stream.concat(
                        files.stream().map(BillSource::name),
                        Stream.ofNullable(names).map(NamedFile::name))
                .toList();
        NamedFile table = names == null ? null : Unpacking.onlyFileIn(names);
        mapping = table == null
                ? new Mapping(engine.catalog())
                : new Mapping(engine.catalog()).read(table.name(), table.content(), given.notation(), notices);
        bills = BillsInForce.of(
                files.stream()
                        .flatMap(file -> file.read(given, mapping, notices).stream())
                        .toList(),
                notices);
        options = given.billing(period(asAsked));
        portfolio = engine.read(sources, options);
        entries = Parties.of(this, faults);
        coverage = new Coverage(this, entries);
    }

    /** Credits for a month that no list covers are corrections, and must not stop the rest. */
    private Days period(boolean asAsked) {
        Set<Days> all = new HashSet<>(asAsked && asked.isBounded() ? List.of(asked) : List.of());
        Set<Days> credited = new HashSet<>();
        for (Bill bill : bills) {
            for (BillLine line : bill.lines()) {
                Days months = monthsOf(line);
                if (!months.overlaps(asked)) {
                    notices.add(
                            NoticeKind.INVOICE_PART_UNCHECKED,
                            line.place(),
                            "invoice lines outside the months to bill are not checked");
                } else if (!all.contains(months)) {
                    (line.amount().signum() < 0 && hasNoList(line.operator(), months.first()) ? credited : all)
                            .add(months);
                }
            }
        }
        return (all.isEmpty() ? credited : all)
                .stream()
                        .reduce(Days::spanning)
                        .orElseThrow(() -> new InputException(
                                Place.of(bills.get(0).file()), "the invoice has no line in the months to bill", ""));
    }

    private boolean hasNoList(String operator, LocalDate day) {
        return (operator.isEmpty()
                        ? engine.catalog().operators().stream()
                        : Stream.ofNullable(engine.catalog().findOperator(operator)))
                .allMatch(each -> each.findListOn(day) == null);
    }

    Days monthsOf(BillLine line) {
        Days months = line.time().months();
        if (months == null && asked.count() > 31) {
            throw new InputException(Fault.at(
                            line.place(),
                            "the invoice does not say which month this line is for",
                            "Bill one month only, or name the month's heading.")
                    .withHints(Setting.MONTH.hint(), Setting.COLUMN.hint("Heading=month")));
        }
        return months != null ? months : asked.wholeMonths();
    }

    /**
     * Has each party judged, on several threads, and hands over the results in order.
     *
     * @return that of our own settlement
     */
    <T> Summary judgeEach(Function<PartyBill, T> judge, BiConsumer<PartyBill, T> results) {
        Repeats repeats = bills.size() > 1 ? new Repeats(bills, notices) : null;
        try (var parties = new PartyBills(this, portfolio, entries);
                var judged = new Workers<Map.Entry<PartyBill, T>>(tasksOf(parties, judge), options.threads())) {
            judged.forEachRemaining(each -> {
                if (repeats != null) {
                    repeats.refuse(Item.linesOf(each.getKey().claims()));
                }
                results.accept(each.getKey(), each.getValue());
            });
            Summary summary = parties.summary();
            faults.throwIfAny();
            return summary;
        }
    }

    private static <T> Iterator<Supplier<Map.Entry<PartyBill, T>>> tasksOf(
            PartyBills parties, Function<PartyBill, T> judge) {
        return streamOf(parties)
                .<Supplier<Map.Entry<PartyBill, T>>>map(party -> () -> Map.entry(party, judge.apply(party)))
                .iterator();
    }

    private static <T> Stream<T> streamOf(Iterator<T> items) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
    }

    /** Prices these once more, and leaves the input's notices as they are. */
    <T> Stream<T> again(List<Parties.Entry> chosen, Function<PartyBill, T> judge) {
        var parties = new PartyBills(
                this,
                portfolio.only(chosen.stream()
                        .flatMap(entry -> Stream.ofNullable(entry.party()))
                        .toList()),
                chosen);
        var judged = new Workers<>(tasksOf(parties, judge), options.threads());
        return streamOf(judged).map(Map.Entry::getValue).onClose(judged::close).onClose(parties::close);
    }

    synchronized Names pointsOf(Operator operator) {
        return points.computeIfAbsent(
                operator.id(),
                id -> Names.of(operator.lists().stream()
                        .flatMap(list -> list.pointsOf(id).names().stream())
                        .toList()));
    }

    synchronized Names chargesOf(Operator operator) {
        return charges.computeIfAbsent(operator.id(), id -> Names.of(mapping.chargesOf(operator)));
    }

    /** Empty unless the list of one of its months is known to lack one of its charges. */
    static Optional<String> whyNotPriced(Operator operator, Claim claim) {
        for (PriceList list : operator.lists()) {
            for (int i = 0; i < claim.charges().size() && !list.notPriced().isEmpty(); i++) {
                String charge = claim.charges().get(i);
                String why = list.notPriced().get(charge);
                if (why != null && operator.daysOf(list).overlaps(claim.months())) {
                    return Optional.of(list.id() + " does not price " + charge + ": " + why.replaceFirst("\\.$", ""));
                }
            }
        }
        return Optional.empty();
    }

    boolean isUnknown(Operator operator, Claim claim) {
        return !mapping.chargesOf(operator).containsAll(claim.charges());
    }

    /** A shipper or operator may be given for the invoice alone, and its files may lie in the input's folder. */
    List<Notice> noticesWith(List<Notice> ofInput) {
        return Stream.concat(notices.toList().stream(), ofInput.stream().filter(notice -> !isOfADocument(notice)))
                .filter(notice -> !NoticeKind.OPTION_UNUSED.is(notice))
                .sorted(Comparator.comparing(notice -> !NoticeKind.CREDITED_IN_FULL.is(notice)))
                .toList();
    }

    private boolean isOfADocument(Notice notice) {
        String file = notice.place().file() + "/";
        return NoticeKind.FILE_LEFT_ALONE.is(notice)
                && documents.stream().anyMatch(name -> file.startsWith(name + "/"));
    }
}
