package org.gastariff.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.report.ListDescription;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.report.SettlementPage;
import org.gastariff.internal.report.Spreadsheet;
import org.gastariff.internal.report.TextSummary;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.tool.check.Check;
import org.gastariff.internal.tool.check.CheckReport;
import org.gastariff.internal.tool.diff.Change;
import org.gastariff.internal.tool.diff.Diff;
import org.gastariff.internal.tool.optimise.Plan;
import org.gastariff.internal.tool.prices.PriceSheet;
import org.gastariff.internal.tool.prices.PriceSheetReport;
import org.gastariff.internal.tool.verify.Claim;
import org.gastariff.internal.tool.verify.Letter;
import org.gastariff.internal.tool.verify.Verification;
import org.gastariff.internal.tool.verify.VerificationReport;
import org.gastariff.internal.tool.verify.Wording;
import org.gastariff.result.Format;
import org.gastariff.result.Settlement;
import org.jspecify.annotations.Nullable;

/** Gives each tool's result its public value and its formats. */
final class Reports {
    private Reports() {}

    static Report<ListContents> of(Rulebook rules) {
        PriceList list = rules.list();
        Map<String, String> events = new LinkedHashMap<>();
        list.events().forEach((kind, spec) -> events.put(kind, spec.about()));
        var contents = new ListContents(
                list.id(),
                list.title(),
                list.operator(),
                list.validity().first(),
                list.validity().last(),
                list.currency(),
                list.unit().word(),
                list.unchecked(),
                list.points().all().stream()
                        .map(point -> new ListContents.NetworkPoint(
                                point.id(), point.name(), point.direction(), point.type()))
                        .toList(),
                List.copyOf(list.capacityTypes()),
                list.products().stream().map(Product::word).toList(),
                Collections.unmodifiableMap(list.options()),
                list.namesOf(true),
                Collections.unmodifiableMap(list.clauses()),
                list.parameters().values().stream()
                        .map(spec -> new ListContents.DeclaredParameter(
                                spec.name(),
                                spec.about(),
                                spec.range(),
                                Optional.ofNullable(spec.byDefault()).map(ParameterValue::value)))
                        .toList(),
                Collections.unmodifiableMap(events),
                List.copyOf(list.readings().values()));
        return new Report<>(() -> contents, List.of())
                .asText(() ->
                        ListDescription.of(rules).stream().map(Grid::toText).collect(joining("\n")));
    }

    static Report<CheckResult> of(Check.All check) {
        return new Report<>(
                        () -> new CheckResult(
                                check.faults(),
                                check.lists().stream()
                                        .flatMap(list -> list.doubts().stream())
                                        .toList()),
                        List.of())
                .asText(() -> CheckReport.text(check));
    }

    static Report<ListDiff> of(Diff diff) {
        List<ListDiff.ListChange> changes = diff.changes().stream()
                .map(change -> new ListDiff.ListChange(
                        change.cases(),
                        change.subject(),
                        change.before(),
                        change.after(),
                        change.clause(),
                        Objects.toString(change.shown(), ""),
                        Optional.ofNullable(change.shown())
                                .map(Change.Shown::scenario)
                                .orElse(""),
                        change.certain()))
                .toList();
        return new Report<>(() -> new ListDiff(diff.isProvedSame(), changes, diff.doubts()), List.of())
                .asText(diff::text)
                .inShort(() -> Stream.concat(Stream.of(diff.verdict()), diff.remarks().stream())
                        .collect(joining("\n", "", "\n")))
                .as(Format.CSV, out -> CsvWriter.write(diff.grid(), out))
                .as(Format.JSON, out -> Json.write(diff.json(), out))
                .as(Format.XLSX, out -> Spreadsheet.write(List.of(diff.grid()), out))
                .as(
                        Format.HTML,
                        out -> diff.addTo(new Page("From " + diff.before() + " to " + diff.after()), "")
                                .write(out));
    }

    static Report<List<ProductPrice>> of(PriceSheet sheet) {
        var report = new PriceSheetReport(sheet);
        return new Report<>(() -> pricesIn(sheet), sheet.notices())
                .asText(report::text)
                .inShort(() -> "Priced "
                        + Text.count(
                                sheet.offers().stream()
                                        .mapToLong(offer -> offer.prices().size())
                                        .sum(),
                                "product") + ".\n")
                .as(Format.CSV, out -> CsvWriter.write(sheet.rows(), out))
                .as(Format.JSON, out -> Json.write(Json.object("prices", sheet.rows()), out))
                .as(Format.XLSX, out -> Spreadsheet.write(report.sheets(), out))
                .as(Format.HTML, out -> report.page().write(out));
    }

    private static List<ProductPrice> pricesIn(PriceSheet sheet) {
        List<ProductPrice> all = new ArrayList<>();
        sheet.offers()
                .forEach(offer -> offer.prices()
                        .forEach((period, prices) -> prices.forEach((charge, price) -> all.add(new ProductPrice(
                                offer.point().id(),
                                offer.point().direction(),
                                offer.type(),
                                period.product().word(),
                                period.days().first(),
                                period.days().last(),
                                charge,
                                price)))));
        return List.copyOf(all);
    }

    static Report<Settlement> of(Settlement correction, List<Source> sources) {
        var report = new Report<>(() -> correction, correction.summary().notices())
                .inShort(() -> TextSummary.overview(correction.summary()))
                .as(
                        Format.HTML,
                        out -> SettlementPage.of("Correction", correction, () -> SettlementPage.fingerprintsOf(sources))
                                .page()
                                .write(out));
        Stream.of(Format.TEXT, Format.CSV, Format.JSON, Format.XLSX)
                .forEach(format -> report.as(
                        format,
                        out -> LineWriter.of(format, out)
                                .writeAll(correction.lines().iterator(), correction::summary)));
        return report;
    }

    static Report<InvoiceCheck> of(Verification result, Catalog catalog, Invoices.@Nullable Letter letter) {
        var forms = new VerificationReport(result);
        var report = new Report<>(() -> checkOf(result), result.notices())
                .asText(forms::text)
                .inShort(forms::overview)
                .as(Format.CSV, out -> CsvWriter.write(forms.lines(), out))
                .as(Format.JSON, out -> Json.write(forms.json(), out))
                .as(Format.XLSX, out -> Spreadsheet.write(forms.sheets(), out));
        if (letter == null) {
            return report;
        }
        var details = new Letter.Details(
                new Wording(letter.language()).language(),
                letter.sender(),
                letter.recipient(),
                letter.invoiceNumber(),
                letter.date());
        return report.as(
                Format.HTML,
                out -> out.write(Letter.of(result, catalog, details).html().getBytes(UTF_8)));
    }

    private static InvoiceCheck checkOf(Verification result) {
        return new InvoiceCheck(
                result.agrees(),
                result.findings().stream()
                        .map(finding -> {
                            Claim claim = finding.claim();
                            return new InvoiceCheck.CheckedLine(
                                    Text.wordOf(finding.status()),
                                    claim.shipper(),
                                    claim.operator(),
                                    claim.month(),
                                    claim.charge(),
                                    claim.reference(),
                                    claim.point(),
                                    claim.direction(),
                                    finding.billed(),
                                    finding.expected(),
                                    claim.currency(),
                                    finding.cause());
                        })
                        .toList(),
                result.slips().stream().map(Object::toString).toList(),
                result.restsOnAGuess() ? CsvWriter.textOf(result.proposal()) : "");
    }

    static Report<BookingPlan> of(Plan plan, boolean withExisting) {
        return new Report<>(() -> bookingsIn(plan), plan.notices())
                .asText(plan::text)
                .as(Format.CSV, out -> CsvWriter.write(plan.bookings(withExisting), out))
                .as(Format.JSON, out -> Json.write(plan.json(withExisting), out))
                .as(Format.XLSX, out -> Spreadsheet.write(List.of(plan.bookings(withExisting), plan.costs()), out))
                .as(Format.HTML, out -> plan.page().write(out));
    }

    private static BookingPlan bookingsIn(Plan plan) {
        Grid bookings = plan.bookings(false);
        Grid costs = plan.costs();
        return new BookingPlan(IntStream.range(0, bookings.rows().size())
                .mapToObj(row -> {
                    Map<String, String> cells = new HashMap<>();
                    Json.row(bookings.columns(), bookings.rows().get(row))
                            .forEach((column, cell) -> cells.put(column, cell.toString()));
                    Map<String, Object> cost =
                            Json.row(costs.columns(), costs.rows().get(row));
                    return new BookingPlan.PlannedBooking(
                            Door.open().bookingOf(cells),
                            (BigDecimal) requireNonNull(cost.get("cost")),
                            String.valueOf(cost.get("currency")));
                })
                .toList());
    }
}
