package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.packed.Unpacking;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FinishedRun;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/** Some invoices, beside our own settlement of their months, with each of their lines put into our words. */
public final class Billed {
    final List<Bill> bills;
    final Mapping mapping;
    final Notices notices;
    private final List<String> documents;
    final RunOptions options;
    final Portfolio portfolio;
    final FinishedRun ours;

    private final Catalog catalog;

    /** With {@code asAsked}, months that the options name are settled although no invoice has them. */
    public Billed(
            Engine engine,
            List<Source> sources,
            RunOptions given,
            List<NamedFile> files,
            @Nullable NamedFile names,
            boolean asAsked) {
        catalog = engine.catalog();
        notices = new Notices();
        documents = Stream.concat(files.stream(), Stream.ofNullable(names))
                .map(NamedFile::name)
                .toList();
        NamedFile table = names == null ? null : Unpacking.onlyFileIn(names);
        mapping = table == null
                ? new Mapping(catalog)
                : new Mapping(catalog).read(table.name(), table.content(), given.notation(), notices);
        bills = BillsInForce.of(
                files.stream()
                        .flatMap(file -> InvoiceFiles.billsIn(
                                file,
                                each -> Bill.allIn(each.name(), each.content(), given.notation(), mapping, notices),
                                notices)
                                .stream())
                        .toList(),
                notices);

        options = given.billing(periodOf(given, asAsked));
        portfolio = engine.read(sources, options);
        ours = new Run(engine, portfolio).collect();
    }

    /** Credits for a month that no list covers are corrections, and must not stop the rest. */
    private Days periodOf(RunOptions given, boolean asAsked) {
        Days asked = given.billed();
        boolean bounded =
                asked.first().isAfter(Days.ALL.first()) && asked.last().isBefore(Days.ALL.last());
        List<Days> all = new ArrayList<>(asAsked && bounded ? List.of(asked) : List.of());
        List<Days> credited = new ArrayList<>();
        for (BillLine line : lines()) {
            Days months = monthsOf(line, asked);
            if (months.overlaps(asked)) {
                boolean unlisted = catalog.operators().stream()
                        .filter(operator ->
                                line.operator().isEmpty() || operator.equals(catalog.findOperator(line.operator())))
                        .allMatch(operator -> operator.findListOn(months.first()) == null);
                (line.amount().signum() < 0 && unlisted ? credited : all).add(months);
            } else {
                notices.add(
                        NoticeKind.INVOICE_PART_UNCHECKED,
                        line.place(),
                        "invoice lines outside the months to bill are not checked");
            }
        }
        if (all.isEmpty() && credited.isEmpty()) {
            throw new InputException(
                    Place.of(bills.get(0).file()), "the invoice has no line in the months to bill", "");
        }
        return (all.isEmpty() ? credited : all)
                .stream()
                        .reduce((a, b) -> new Days(Days.earlier(a.first(), b.first()), Days.later(a.last(), b.last())))
                        .orElseThrow();
    }

    static Days monthsOf(BillLine line, Days asked) {
        Days period = line.period();
        if (period == null && asked.count() > 31) {
            throw new InputException(Fault.at(
                            line.place(),
                            "the invoice does not say which month this line is for",
                            "Bill one month only, or name the month's heading.")
                    .withHints(Setting.MONTH.hint(), Setting.COLUMN.hint("Heading=month")));
        }
        Days days = requireNonNullElse(period, asked);
        return new Days(days.first().withDayOfMonth(1), Days.endOfMonth(days.last()));
    }

    List<BillLine> lines() {
        return bills.stream().flatMap(bill -> bill.lines().stream()).toList();
    }

    /** The lines in these months, under what each is for. */
    Map<Claim, List<Item>> claims(Days asked) {
        Map<Claim, List<Item>> claims = new Claims(this).in(asked);
        if (bills.size() > 1) {
            Repeats.refuse(bills, Item.linesOf(claims), notices);
        }
        return claims;
    }

    /** Empty unless the list of one of its months is known to lack one of its charges. */
    Optional<String> whyNotPriced(Claim claim) {
        Operator operator = portfolio.context().catalog().operator(claim.operator());
        for (PriceList list : operator.lists()) {
            for (String charge : claim.charges()) {
                String why = list.notPriced().get(charge);
                if (why != null && operator.daysOf(list).overlaps(claim.months())) {
                    return Optional.of(list.id() + " does not price " + charge + ": " + why.replaceFirst("\\.$", ""));
                }
            }
        }
        return Optional.empty();
    }

    boolean isUnknown(Claim claim) {
        return !mapping.chargesOf(catalog.operator(claim.operator())).containsAll(claim.charges());
    }

    /** A shipper or operator may be given for the invoice alone, and its files may lie in the input's folder. */
    List<Notice> allNotices() {
        return Stream.concat(
                        notices.toList().stream(),
                        ours.summary().notices().stream().filter(notice -> !isOfADocument(notice)))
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
