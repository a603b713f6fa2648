package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.table.Cue;
import org.gastariff.internal.io.table.Status;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableRow;
import org.jspecify.annotations.Nullable;

/** A table's lines, with the marks that say which are credits and which are cancelled. What one means may depend on the others. */
final class Postings {
    private static final Pattern MARK_LAST =
            Pattern.compile("(.*[\\d€)-]|.*\\d ?\\p{L}{2,3}\\.?(?= )) ?(\\p{L}{1,6})\\.?");
    private static final Pattern MARK_FIRST = Pattern.compile("(\\p{L}{1,6})\\.? (.*\\d.*)");

    private final List<Posting> all = new ArrayList<>();

    /** A side of an account. */
    enum Side {
        DEBIT,
        CREDIT;

        static @Nullable Side of(String mark) {
            if (mark.matches("\\+1?|1") || Cue.DEBIT_MARK.is(mark) || Cue.DEBIT_WORD.is(mark)) {
                return DEBIT;
            }
            return mark.matches("[-\u2212]1?") || Cue.CREDIT_MARK.is(mark) || Cue.CREDIT_WORD.is(mark) ? CREDIT : null;
        }
    }

    /** A cell such as "336,33 H", taken apart. */
    record Marked(String figure, @Nullable Side side) {
        static Marked of(String cell) {
            if (cell.isEmpty()
                    || !(Character.isLetter(cell.charAt(0)) || !Character.isDigit(cell.charAt(cell.length() - 1)))) {
                return new Marked(cell, null);
            }
            Matcher last = MARK_LAST.matcher(cell);
            Matcher first = MARK_FIRST.matcher(cell);
            if (last.matches() && isMark(last.group(2))) {
                return new Marked(last.group(1).strip(), Side.of(last.group(2)));
            }
            return first.matches() && isMark(first.group(1))
                    ? new Marked(first.group(2), Side.of(first.group(1)))
                    : new Marked(cell, null);
        }

        /** Beside a figure, these are crowns and thousands. */
        private static boolean isMark(String word) {
            return !word.matches("(?i:kr)|k") && Side.of(word) != null;
        }
    }

    /** {@code status} is the word that cancels or reverses it, or empty; {@code others} are its unused cells. */
    private record Posting(BillLine line, @Nullable Side side, String status, List<String> others) {}

    int size() {
        return all.size();
    }

    void add(TableRow row, BillLine line, @Nullable Side inCell) {
        Side inColumn = row.read(
                "sign",
                mark -> Optional.ofNullable(Side.of(mark))
                        .orElseThrow(() -> new BadValue(
                                Text.quoted(mark) + " is no mark for debit or credit",
                                "Write S or H, D or C, or + or -.")));
        if (inCell != null && inColumn != null && inCell != inColumn) {
            row.refuse("sign", new BadValue("the mark contradicts that beside the amount", "Correct one of them."));
        }
        List<String> others = row.unusedTexts();
        all.add(new Posting(
                line,
                row.table().has("status") && Cue.CREDIT_WORD.is(row.text("status"))
                        ? Side.CREDIT
                        : inCell != null ? inCell : inColumn,
                statusOf(row, line, others),
                others));
    }

    private static String statusOf(TableRow row, BillLine line, List<String> others) {
        String status = row.text("status");
        String flag = row.text("cancelled");
        if (status.isEmpty() && flag.isEmpty() && others.isEmpty()) {
            return "";
        }
        if (Status.of(status) == Status.CANCELLED || Cue.REVERSAL.is(status)) {
            return status;
        }
        if ((Cue.CANCELLED.isIn(status) || Cue.CANCELLATION.isIn(status)) && !Cue.NEGATION.isIn(status)) {
            row.refuse(
                    "status",
                    new BadValue(
                            Text.quoted(status) + " does not say whether the row counts",
                            "Write 'cancelled', or leave the cell empty."));
        }
        if (!status.isEmpty() && Side.of(status) == null && Status.of(status) != Status.FINAL) {
            row.table().say("rows with the status " + Text.quoted(status) + " count as billed");
        }
        if (isFlagged(row, flag)) {
            return line.amount().signum() < 0 ? "reversal" : "cancelled";
        }
        return others.stream()
                .filter(cell -> Cue.CANCELLED.is(cell) || Cue.REVERSAL.is(cell))
                .findFirst()
                .orElse("");
    }

    /** By a yes, or the date on which it was cancelled. */
    private static boolean isFlagged(TableRow row, String flag) {
        if (flag.matches("[-0.,]*") || Cue.NO.is(flag)) {
            return false;
        }
        if (!Cue.YES.is(flag) && !Cue.CANCELLED.is(flag) && !flag.matches("\\d+([-./])\\d+\\1\\d{2,4}(?![.,\\d]).*")) {
            row.refuse(
                    "cancelled",
                    new BadValue(
                            Text.quoted(flag) + " does not say whether the row counts",
                            "Write yes or no, or have the column ignored."));
        }
        return true;
    }

    /** Each line with its sign, in order; one that does not count is null. */
    List<@Nullable BillLine> resolved(Table table, Faults faults) {
        if (all.stream()
                .allMatch(posting -> posting.side == null && posting.status.isEmpty() && posting.others.isEmpty())) {
            return all.stream().<@Nullable BillLine>map(Posting::line).toList();
        }
        int column = columnOfMarks();
        List<@Nullable Side> sides = new ArrayList<>();
        all.forEach(posting -> sides.add(
                posting.side != null
                        ? posting.side
                        : column >= 0
                                ? Side.of(posting.others.get(column))
                                : posting.others.stream().anyMatch(Cue.CREDIT_WORD::is) ? Side.CREDIT : null));
        boolean creditsAreUnsigned = IntStream.range(0, size())
                .anyMatch(i ->
                        sides.get(i) == Side.CREDIT && all.get(i).line.amount().signum() > 0);
        List<BillLine> lines = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            BillLine line = all.get(i).line;
            if (sides.get(i) == Side.CREDIT && line.amount().signum() < 0 && creditsAreUnsigned && !line.credit()) {
                faults.add(Fault.at(
                        line.place(),
                        "this credit has a minus and others have none, so it may take a credit back",
                        "Write all credits in one way, and mark a charge as a debit."));
            }
            lines.add(
                    sides.get(i) == Side.CREDIT ? line.with(line.amount().abs().negate(), true) : line);
        }
        long credits = sides.stream().filter(side -> side == Side.CREDIT).count();
        if (credits > 0) {
            table.say("marked as credits: " + Text.count(credits, "row") + " of " + size()
                    + (credits == size()
                            ? ". If these are the buyer's books, where an invoice is a credit, have the marks ignored"
                            : ""));
        }
        return withoutCancelled(lines, table, faults).stream()
                .<@Nullable BillLine>map(line -> line.orElse(null))
                .toList();
    }

    /** Under any heading. -1 if there is none. */
    private int columnOfMarks() {
        return IntStream.range(0, all.isEmpty() ? 0 : all.get(0).others.size())
                .filter(column -> areMarks(all.stream()
                        .map(posting -> posting.others.get(column))
                        .filter(cell -> !cell.isEmpty())
                        .collect(toSet())))
                .findFirst()
                .orElse(-1);
    }

    /** Letters and signs are marks only if both sides occur, as a lone H may be the gas quality. */
    private static boolean areMarks(Set<String> cells) {
        String initials = cells.stream()
                .map(cell -> cell.substring(0, 1).toUpperCase(Locale.ROOT))
                .distinct()
                .sorted()
                .collect(joining());
        return Set.of("HS", "CD", "DK", "GR", "CI", "+-").contains(initials)
                && cells.stream().allMatch(cell -> Side.of(cell) != null);
    }

    /** A cancelled row is often followed by one that takes it back, and only one of the two may be marked. Both go, or neither. */
    private List<Optional<BillLine>> withoutCancelled(List<BillLine> lines, Table table, Faults faults) {
        List<Optional<BillLine>> kept =
                new ArrayList<>(lines.stream().map(Optional::of).toList());
        List<Integer> marked = IntStream.range(0, size())
                .filter(i -> !all.get(i).status.isEmpty())
                .boxed()
                .toList();
        if (marked.isEmpty()) {
            return kept;
        }
        Map<List<Object>, Deque<Integer>> open = new HashMap<>();
        IntStream.range(0, size())
                .forEach(i -> open.computeIfAbsent(
                                keyOf(lines.get(i), 1, !all.get(i).status.isEmpty()), unused -> new ArrayDeque<>())
                        .add(i));
        Function<List<Object>, Deque<Integer>> like = key -> open.getOrDefault(key, new ArrayDeque<>());
        for (int i : marked) {
            BillLine line = lines.get(i);
            boolean negative = line.amount().signum() < 0;
            boolean reverses = Cue.REVERSAL.is(all.get(i).status);
            if (kept.get(i).isEmpty()) {
                continue;
            }
            like.apply(keyOf(line, 1, true)).remove(i);
            Integer twin = like.apply(keyOf(line, -1, true)).poll();
            twin = twin != null || (negative && !reverses)
                    ? twin
                    : like.apply(keyOf(line, -1, false)).poll();
            if (twin != null) {
                kept.set(twin, Optional.empty());
            } else if (reverses
                    && !negative
                    && line.amount().signum() > 0
                    && like.apply(keyOf(line, 1, false)).stream().limit(1).anyMatch(other -> other < i)) {
                faults.add(Fault.at(
                        line.place(),
                        Text.quoted(all.get(i).status)
                                + " may cancel this row alone, or take back an earlier one of the same amount",
                        "Write 'cancelled', or give the amount a minus."));
            }
            kept.set(
                    i,
                    twin == null && reverses && negative
                            ? Optional.of(line.with(line.amount(), true))
                            : Optional.empty());
        }
        List<Long> rows = IntStream.range(0, size())
                .filter(i -> kept.get(i).isEmpty())
                .mapToObj(i -> lines.get(i).place().row())
                .toList();
        if (!rows.isEmpty()) {
            table.say(
                    NoticeKind.ROWS_LEFT_OUT,
                    "left out " + Text.count(rows.size(), "row") + " as cancelled, first row " + rows.get(0));
        }
        return kept;
    }

    private static List<Object> keyOf(BillLine line, int sign, boolean marked) {
        return List.of(
                marked,
                line.shipper(),
                line.reference(),
                Optional.ofNullable(line.period()),
                line.amount().multiply(BigDecimal.valueOf(sign)).stripTrailingZeros());
    }

    BillLine get(int index) {
        return all.get(index).line;
    }
}
