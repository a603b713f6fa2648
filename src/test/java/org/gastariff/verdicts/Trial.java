package org.gastariff.verdicts;

import static java.util.stream.Collectors.joining;
import static org.gastariff.verdicts.DrawnList.ID;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.Tariffs;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.language.FactType;
import org.gastariff.tools.ListDiff;
import org.gastariff.tools.ListDiff.ListChange;
import org.gastariff.tools.ListProof;
import org.gastariff.tools.Tools;

/** One seed's list, edits and portfolios, with settle as the judge of what the tools say about them. */
final class Trial {
    private static final int PORTFOLIOS = 60;
    private static final int PORTFOLIOS_FOR_AN_EDIT = 24;
    private static final int EDITS_OF_DATA = 4;
    private static final String EARLIEST = "2029-01-01";
    private static final String LATEST = "2031-12-31";

    /** The question of check that answers for a rule error, by its code. */
    private static final Map<String, String> QUESTIONS = Map.of("rule-gap", "gaps", "rule-clash", "clashes");

    /** A list that compiles. */
    private record Version(DrawnList list, Tariffs tariffs) {
        Outcome settle(Portfolio portfolio) {
            return Outcome.of(tariffs, portfolio);
        }

        Portfolio example(String yaml) {
            return Portfolio.ofExample(yaml, list.descriptor().text("operator", ""));
        }
    }

    private final long seed;
    private final Score score;
    private final Dice dice;
    private final DrawnList list;

    Trial(long seed, Score score) {
        this.seed = seed;
        this.score = score;
        this.dice = new Dice(seed);
        this.list = DrawnList.of(dice.fork());
    }

    void run() {
        score.count("lists");
        Version original = compiled(list, list.tariffs(), "lists");
        if (original == null) {
            return;
        }
        boolean alone = dice.percent(70);
        Version judged = alone ? original : withNeighbours(original);
        List<Portfolio> portfolios = draw(alone ? list : list.validFor(EARLIEST, LATEST), "", PORTFOLIOS);
        judgeCheck(judged, portfolios);
        portfolios.forEach(portfolio -> judgeSplit(judged, portfolio));
        List<Edit> edits = new ArrayList<>(List.of(Edit.ADDED_RULE, dice.any(Edit.OF_RULES)));
        Stream.generate(() -> dice.any(Edit.OF_DATA)).limit(EDITS_OF_DATA).forEach(edits::add);
        edits.forEach(edit -> judge(edit, original));
    }

    /** The same rules hold before and after it, so that input can start earlier, and a month can have two lists. */
    private Version withNeighbours(Version original) {
        LocalDate first = LocalDate.parse(list.descriptor().text("valid-from", ""));
        LocalDate last = LocalDate.parse(list.descriptor().text("valid-to", ""));
        Tariffs earlier =
                Tariffs.ofTexts(list.validFor(EARLIEST, first.minusDays(1)).textsAs("earlier"));
        Tariffs later = Tariffs.ofTexts(list.validFor(last.plusDays(1), LATEST).textsAs("later"));
        return new Version(list, original.tariffs.with(earlier).with(later));
    }

    private Version compiled(DrawnList drawn, Tariffs tariffs, String counted) {
        try {
            return new Version(drawn, tariffs.compiled());
        } catch (RuleException malformed) {
            score.count(counted + " that do not compile");
            return null;
        }
    }

    private List<Portfolio> draw(DrawnList suited, String aim, int count) {
        score.count("portfolios", count);
        return Stream.generate(new Portfolios(dice.fork(), suited, aim)::draw)
                .limit(count)
                .toList();
    }

    private void judge(Edit edit, Version original) {
        score.count("edits");
        DrawnList drawn = edit.of(list, dice.fork());
        Version edited = compiled(drawn, original.tariffs.with(drawn.tariffs()), "edits");
        if (edited == null) {
            return;
        }
        String aim = touched(drawn);
        List<Portfolio> portfolios = new ArrayList<>(draw(list, aim, PORTFOLIOS_FOR_AN_EDIT / 2));
        portfolios.addAll(draw(drawn, aim, PORTFOLIOS_FOR_AN_EDIT / 2));
        List<ListDiff> diffs = List.of(diff(original, edited), diff(edited, original));
        for (Portfolio portfolio : portfolios) {
            Outcome before = original.settle(portfolio);
            Outcome after = edited.settle(portfolio);
            if (!before.isLike(after)) {
                score.count("portfolios that an edit changes");
                diffs.forEach(diff -> judgeDiff(diff, drawn, portfolio, before, after));
            }
            if (edit == Edit.ADDED_RULE && before.isPriced() && after.isPriced()) {
                List<String> named = drawn.rules().stream()
                        .filter(rule -> !list.rules().contains(rule))
                        .flatMap(rule -> rule.targets().stream())
                        .toList();
                Set<String> changing = Reported.restingOn(named, rulesOfBoth(drawn));
                boolean local = before.linesUnlike(after).stream().allMatch(line -> changing.contains(line.charge()));
                require(local, "an added rule changes only the charges that it names", drawn, portfolio, before, after);
            }
        }
        if (edit == Edit.CELL || edit == Edit.ROW || edit == Edit.DROPPED_RULE) {
            judgeCheck(edited, portfolios);
        }
    }

    /** The lines that differ, and the types of fact of the rules that they belong to or declare something for. */
    private String touched(DrawnList drawn) {
        String lines = String.join("\n", list.linesNotIn(drawn)) + "\n" + String.join("\n", drawn.linesNotIn(list));
        return lines
                + Stream.concat(list.rules().stream(), drawn.rules().stream())
                        .filter(rule -> rule.text().lines().anyMatch(lines::contains)
                                || rule.targets().stream().anyMatch(name -> lines.contains(name + ": ")))
                        .map(rule -> "\n" + rule.subject() + rule.text())
                        .collect(joining());
    }

    private void judgeCheck(Version version, List<Portfolio> portfolios) {
        ListProof proof = Tools.of(version.tariffs).threads(1).prove(ID).content();
        List<String> answers = Stream.of("gaps", "clashes", "failures")
                .map(proof.answers()::get)
                .toList();
        boolean found = answers.stream().anyMatch(answer -> answer.endsWith("found"));
        score.count("check: "
                + (found ? "faults found" : answers.contains("not proved") ? "not proved" : "no faults, proved"));
        for (Portfolio portfolio : portfolios) {
            Outcome outcome = version.settle(portfolio);
            score.count("runs for check: " + outcome.kind());
            boolean foreseen = outcome.ruleErrors().stream()
                    .noneMatch(error -> proof.answers().get(questionOf(error)).equals("none, proved"));
            require(
                    foreseen,
                    "no run meets a fault that is proved absent",
                    version.list,
                    portfolio,
                    outcome,
                    proof.answers());
        }
        for (ListProof.ShownFault shown : proof.faults()) {
            Fault stated = shown.fault();
            if (!shown.exampleInput().isEmpty() && !isHole(stated, version.list)) {
                Portfolio witness = version.example(shown.exampleInput());
                Outcome outcome = version.settle(witness);
                boolean fails = outcome.ruleErrors().stream()
                        .anyMatch(error -> error.rule().equals(stated.rule())
                                && questionOf(error).equals(questionOf(stated)));
                require(fails, "an example of check fails as stated", version.list, witness, outcome, stated);
            }
        }
    }

    private static String questionOf(Fault fault) {
        return QUESTIONS.getOrDefault(fault.code(), "failures");
    }

    /** A number between two classes of an Invoice's table is a gap that stops no run. No other gap names a rule. */
    private static boolean isHole(Fault fault, DrawnList drawn) {
        return questionOf(fault).equals("gaps")
                && drawn.rules().stream()
                        .anyMatch(rule -> rule.name().equals(fault.rule()) && rule.subject() == FactType.INVOICE);
    }

    private ListDiff diff(Version older, Version newer) {
        ListDiff diff = Tools.of(newer.tariffs).diff(older.tariffs, ID, ID).content();
        boolean whole = diff.doubts().isEmpty() && diff.changes().stream().allMatch(ListChange::certain);
        score.count("diff: "
                + (diff.provedSame() ? "proved the same" : whole ? "proved the same in all else" : "not proved"));
        for (ListChange change : diff.changes()) {
            if (!change.exampleInput().isEmpty()) {
                Portfolio example = newer.example(change.exampleInput());
                Outcome before = older.settle(example);
                Outcome after = newer.settle(example);
                DrawnList edited = older.list == list ? newer.list : older.list;
                require(
                        !before.isLike(after),
                        "an example of diff shows a difference",
                        edited,
                        example,
                        before,
                        after,
                        change);
            }
        }
        return diff;
    }

    /** For a portfolio on which the two lists differ. */
    private void judgeDiff(ListDiff diff, DrawnList drawn, Portfolio portfolio, Outcome before, Outcome after) {
        require(!diff.provedSame(), "lists that are proved the same settle alike", drawn, portfolio, before, after);
        if (!diff.provedSame() && diff.doubts().isEmpty()) {
            boolean reported = new Reported(diff.changes(), rulesOfBoth(drawn)).explains(before, after);
            require(reported, "what changes lies within a reported difference", drawn, portfolio, before, after, diff);
        }
    }

    private List<DrawnRule> rulesOfBoth(DrawnList drawn) {
        return Stream.concat(list.rules().stream(), drawn.rules().stream())
                .distinct()
                .toList();
    }

    private void judgeSplit(Version version, Portfolio whole) {
        List<Tree> months =
                whole.rows("events").stream().flatMap(Trial::byMonth).toList();
        boolean tellsApart =
                list.rules().stream().anyMatch(rule -> rule.subject() == FactType.EVENT && rule.says("\\bfirst\\b"));
        boolean byId = whole.rows("parameters").stream().anyMatch(row -> row.has("reference"));
        if (months.size() > whole.rows("events").size() && !tellsApart && !byId) {
            Outcome asOne = version.settle(whole);
            Outcome split = version.settle(whole.with("events", months));
            require(asOne.isLike(split), "an event split into months costs the same", list, whole, asOne, split);
        }
    }

    private static Stream<Tree> byMonth(Tree event) {
        var first = (LocalDate) event.get("start");
        var last = (LocalDate) event.get("end");
        return Stream.iterate(
                        first,
                        day -> !day.isAfter(last),
                        day -> day.withDayOfMonth(1).plusMonths(1))
                .map(day -> {
                    LocalDate end = YearMonth.from(day).atEndOfMonth();
                    return event.copy()
                            .set("id", event.get("id") + "/" + day)
                            .set("start", day)
                            .set("end", end.isAfter(last) ? last : end);
                });
    }

    private void require(boolean holds, String property, DrawnList edited, Object... evidence) {
        score.judge(
                property,
                seed,
                holds,
                () -> list
                        + list.linesNotIn(edited).stream()
                                .map(line -> "before the edit: " + line + "\n")
                                .collect(joining())
                        + edited.linesNotIn(list).stream()
                                .map(line -> "after the edit:  " + line + "\n")
                                .collect(joining())
                        + Stream.of(evidence)
                                .map(part -> part.toString().strip() + "\n")
                                .collect(joining()));
    }
}
