package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.result.Explanation;
import org.gastariff.result.Reading;
import org.jspecify.annotations.Nullable;

/** A verification as a letter to the operator, which can be sent as it is. */
public record Letter(
        LetterLanguage wording,
        List<String> sender,
        List<String> recipient,
        String date,
        String subject,
        List<String> opening,
        List<List<String>> sums,
        List<String> request,
        List<Entry> entries,
        String fingerprint,
        boolean guessed,
        boolean onDraft) {
    private static final int DAYS_FOR_THE_REPLY = 14;

    private static final int MOST_CALCULATIONS = 31;

    /** What the invoices do not say. Anything empty is taken from them or the input. */
    public record Details(
            String language,
            List<String> sender,
            List<String> recipient,
            String invoiceNumber,
            LocalDate date,
            LocalDate replyBy) {}

    /** One line in dispute, or a group with the heading and amount of each of its members. */
    public record Entry(
            String title,
            String about,
            List<List<String>> members,
            String billed,
            String right,
            String difference,
            List<String> remarks,
            String cause,
            List<Sum> sums) {}

    /** One of our lines: a row for each step with its words, figure and clause, and the result. */
    public record Sum(String heading, List<List<String>> steps, String result) {}

    /** The chosen day, or else the usual one. */
    public static LocalDate replyDay(LocalDate date, @Nullable LocalDate chosen) {
        if (chosen == null) {
            LocalDate usual = date.plusDays(DAYS_FOR_THE_REPLY);
            return usual.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0
                    ? usual.with(TemporalAdjusters.next(DayOfWeek.MONDAY))
                    : usual;
        }
        if (chosen.isBefore(date)) {
            throw new BadValue("the day for the reply, " + chosen + ", is before the letter's date, " + date);
        }
        return chosen;
    }

    public static Letter of(Verification result, Details details, boolean onDraft) {
        var words = new LetterLanguage(details.language);
        Bill.Heading heading = result.bills().get(0).heading();
        List<Claim> claims = result.found().subjects();
        List<PriceList> lists = claims.stream()
                .map(claim -> result.catalog()
                        .operator(claim.operator())
                        .nearestListTo(claim.months().first()))
                .distinct()
                .toList();
        String invoice = invoiceOf(result, details, words);
        String months = claims.stream()
                .map(Claim::months)
                .distinct()
                .sorted(Comparator.comparing(Days::first))
                .map(words::period)
                .collect(joining(", "));
        List<Finding> disputed = result.disputed().stream()
                .sorted(Comparator.comparing(finding -> finding.difference().signum() < 0))
                .toList();
        boolean objects = !disputed.isEmpty() || !result.slips().isEmpty();
        List<String> opening = new ArrayList<>(List.of(words.say(
                "checked",
                invoice,
                months,
                lists.stream()
                        .map(list -> words.day(list.validity().first()))
                        .distinct()
                        .collect(joining(", ")))));
        lists.stream()
                .filter(PriceList::hasUncheckedFigures)
                .forEach(list -> opening.add(words.say("second-hand", list.title())));
        opening.addAll(verdictOn(result, words));
        boolean severalShippers = claims.stream().map(Claim::shipper).distinct().count() > 1;
        boolean overcharged =
                disputed.stream().anyMatch(finding -> finding.difference().signum() > 0);
        return new Letter(
                words,
                firstOf(
                        details.sender,
                        heading.buyer(),
                        claims.stream().map(Claim::shipper).distinct().toList()),
                firstOf(
                        details.recipient,
                        heading.seller(),
                        claims.stream()
                                .map(claim -> result.catalog()
                                        .operator(claim.operator())
                                        .nameOn(claim.months().first()))
                                .distinct()
                                .toList()),
                words.day(details.date),
                words.say(objects ? "subject" : "subject-agreed", invoice, months),
                opening,
                sumsOf(disputed, words),
                objects
                        ? List.of(
                                words.say(overcharged ? "request" : "request-correction") + " "
                                        + words.say("reply", words.day(details.replyBy)),
                                words.say("reservation"))
                        : List.of(),
                disputed.stream()
                        .map(finding -> entryOf(finding, result, severalShippers, words))
                        .toList(),
                result.rulesFingerprint(),
                result.restsOnAGuess(),
                onDraft);
    }

    private static List<String> verdictOn(Verification result, LetterLanguage words) {
        List<Finding> disputed = result.disputed();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(words.say(
                disputed.isEmpty()
                        ? (!result.unchecked().isEmpty()
                                ? "agrees-so-far"
                                : result.rightAsGroups().isEmpty() ? "agrees" : "agrees-in-sum")
                        : disputed.size() == 1 ? "disagrees-once" : "disagrees",
                disputed.size()));
        if (!result.rightAsGroups().isEmpty()) {
            paragraphs.add(words.say(
                    "in-sum",
                    result.rightAsGroups().stream()
                            .map(finding -> numbersOf(finding.items(), result, words))
                            .collect(joining("; "))));
        }
        if (!result.unchecked().isEmpty()) {
            paragraphs.add(words.say(
                    "not-checked",
                    numbersOf(
                            result.unchecked().stream()
                                    .flatMap(finding -> finding.items().stream())
                                    .toList(),
                            result,
                            words)));
        }
        result.slips()
                .forEach(slip -> paragraphs.add(words.say(
                        "arithmetic",
                        slip.labelIn(words),
                        words.number(slip.stated()),
                        words.number(slip.computed()))));
        return paragraphs;
    }

    private static List<String> firstOf(List<String> given, List<String> stated, List<String> known) {
        return !given.isEmpty() ? given : !stated.isEmpty() ? stated : known;
    }

    private static String invoiceOf(Verification result, Details details, LetterLanguage words) {
        String stated = result.bills().stream()
                .map(Bill::heading)
                .filter(heading -> !heading.number().isEmpty())
                .map(heading -> heading.date() == null
                        ? heading.number()
                        : words.say("dated", heading.number(), words.day(heading.date())))
                .collect(joining(", "));
        return (words.say("invoice") + " " + (details.invoiceNumber.isEmpty() ? stated : details.invoiceNumber))
                .strip();
    }

    private static List<List<String>> sumsOf(List<Finding> disputed, LetterLanguage words) {
        List<List<String>> rows = new ArrayList<>();
        disputed.stream()
                .collect(groupingBy(finding -> finding.claim().currency(), TreeMap::new, Collectors.toList()))
                .forEach((currency, findings) -> {
                    Function<Integer, BigDecimal> sum = sign -> findings.stream()
                            .map(Finding::difference)
                            .filter(difference -> difference.signum() == sign)
                            .reduce(BigDecimal.valueOf(0, Line.DECIMALS), BigDecimal::add);
                    BigDecimal over = sum.apply(1);
                    BigDecimal under = sum.apply(-1);
                    if (over.signum() != 0 && under.signum() != 0) {
                        rows.add(List.of(words.say("overcharged"), words.money(over, currency)));
                        rows.add(List.of(words.say("undercharged"), words.money(under, currency)));
                    }
                    BigDecimal net = over.add(under);
                    if (over.signum() != 0 || under.signum() != 0) {
                        rows.add(List.of(
                                words.say(net.signum() < 0 ? "net-under" : "net-over"),
                                words.money(net.abs(), currency)));
                    }
                });
        return rows;
    }

    /** Each by the invoice's own number for it, or else by its row. */
    private static String numbersOf(List<BillLine> items, Verification result, LetterLanguage words) {
        return items.stream()
                        .limit(MOST_CALCULATIONS)
                        .map(item -> {
                            String number = item.position().isEmpty()
                                    ? words.say("row", item.place().row())
                                    : words.say("position", item.position());
                            return result.bills().size() == 1
                                    ? number
                                    : result.bills().stream()
                                            .filter(bill -> bill.file()
                                                            .equals(item.place().file())
                                                    && !bill.heading().number().isEmpty())
                                            .map(bill -> words.say(
                                                    "within",
                                                    number,
                                                    bill.heading().number()))
                                            .findFirst()
                                            .orElse(number);
                        })
                        .collect(joining(", "))
                + (items.size() > MOST_CALCULATIONS ? ", …" : "");
    }

    private static Entry entryOf(Finding finding, Verification result, boolean severalShippers, LetterLanguage words) {
        Claim claim = finding.claim();
        List<String> places = finding.lines().stream()
                .map(line -> line.fact().situation())
                .filter(at -> !at.points().isEmpty())
                .map(at ->
                        (at.points().get(0).name() + " " + words.word(at.scope().direction())).strip())
                .distinct()
                .toList();
        String about = Stream.of(
                        numbersOf(finding.items(), result, words),
                        severalShippers ? claim.shipper() : "",
                        claim.reference().isEmpty() ? "" : words.say("contract", claim.reference()),
                        places.size() == 1 ? places.get(0) : result.pointNameOf(claim),
                        claim.start().isEmpty()
                                ? words.period(claim.months())
                                : words.day(LocalDate.parse(claim.start())))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        List<String> headings =
                finding.items().stream().map(BillLine::charge).distinct().toList();
        String written = headings.size() == 1 ? headings.get(0) : claim.charge();
        String title =
                written.equalsIgnoreCase(claim.charge()) && !finding.lines().isEmpty()
                        ? claim.charges().stream().map(words::word).collect(joining(", "))
                        : written;
        return new Entry(
                title.isEmpty() ? title : title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1),
                about,
                finding.isGroup()
                        ? finding.items().stream()
                                .limit(MOST_CALCULATIONS)
                                .map(item -> List.of(
                                        numbersOf(List.of(item), result, words) + ": " + item.charge(),
                                        words.money(item.amount(), claim.currency())))
                                .toList()
                        : List.of(),
                words.money(finding.billed(), claim.currency()),
                words.money(finding.expected(), claim.currency()),
                words.money(finding.difference(), claim.currency()),
                remarksOn(finding, words),
                causeOf(finding, words),
                finding.lines().stream()
                        .limit(MOST_CALCULATIONS)
                        .map(line -> sumOf(line, finding.lines().size() > 1, words))
                        .toList());
    }

    /** Empty where the kind of finding says all. */
    private static String causeOf(Finding finding, LetterLanguage words) {
        if (finding.likely().isEmpty()) {
            return finding.status() == Finding.Status.DIFFERING ? words.say("no-cause") : "";
        }
        return words.say(
                "cause",
                finding.likely().stream()
                        .map(cause -> cause.inLetter(words))
                        .collect(joining(words.say("cause-or") + " ")));
    }

    private static List<String> remarksOn(Finding finding, LetterLanguage words) {
        List<String> remarks = new ArrayList<>(List.of(words.say(Text.wordOf(finding.status()))));
        if (finding.isGroup()) {
            remarks.add(words.say("group", finding.items().size()));
        }
        BiConsumer<String, Discrepancy.@Nullable Pair> say = (key, pair) -> {
            if (pair != null) {
                remarks.add(words.say(
                        key,
                        (words.number(pair.billed()) + " " + pair.unit()).strip(),
                        (words.number(pair.ours()) + " " + pair.unit()).strip()));
            }
        };
        say.accept("quantity-differs", finding.discrepancy().quantity());
        say.accept("rate-differs", finding.discrepancy().rate());
        finding.lines().stream()
                .flatMap(line -> line.readings().stream())
                .filter(Reading::unchecked)
                .distinct()
                .forEach(reading -> remarks.add(words.say("unchecked-figure", reading.text())));
        if (finding.lines().size() > MOST_CALCULATIONS) {
            remarks.add(words.say("abridged", MOST_CALCULATIONS, finding.lines().size()));
        }
        return remarks;
    }

    private static Sum sumOf(Line line, boolean amongOthers, LetterLanguage words) {
        List<Explanation.Part> parts = line.explain().parts();
        List<List<String>> steps = new ArrayList<>();
        for (Explanation.Part part : parts) {
            if (parts.size() > 1) {
                steps.add(List.of(words.period(new Days(part.start(), part.end())), "", ""));
            }
            addSteps(part.calculation(), "", steps, words);
        }
        return new Sum(
                amongOthers
                        ? Stream.of(
                                        words.word(line.charge()),
                                        line.reference(),
                                        words.period(new Days(line.start(), line.end())))
                                .filter(part -> !part.isEmpty())
                                .collect(joining(", "))
                        : "",
                steps,
                words.formula(parts.stream()
                                .map(part -> part.calculation().formula())
                                .collect(joining(" + "))) + " = " + words.money(line.amount(), line.currency()));
    }

    private static void addSteps(
            Explanation.Calculation calculation, String indent, List<List<String>> steps, LetterLanguage words) {
        for (Explanation.Step step : calculation.steps()) {
            Operation operation = Operation.inExplanation(step.operation());
            if (operation.makesAnAmount() || operation.isBound()) {
                steps.add(List.of(
                        indent + words.word(step.label()),
                        (words.formula(step.formula()) + " " + step.unit()).strip(),
                        step.clause()));
                step.workings().forEach(working -> addSteps(working, indent + "\u2003", steps, words));
            }
        }
    }

    public String html() {
        return Page.render("letter.jte", this);
    }
}
