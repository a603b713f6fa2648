package org.gastariff.generated;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.pricing.Worksheet;

/**
 * Makes up conditions in every spelling, each with its meaning in fractions of BigIntegers, and holds Drools to that.
 * It shares no arithmetic with the product.
 */
public final class GeneratedConditions {
    private static final int RULES = 150;
    private static final int BOOKINGS = 120;
    private static final List<String> SIGNS = List.of("<", "<=", "==", "!=", ">=", ">");
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int ATOM = 3;

    private static final List<String> TEXTS = List.of(
            "null",
            "true",
            "007",
            "7",
            "7.0",
            "1e3",
            "end",
            "then",
            "when",
            "this",
            "point",
            "a, b",
            "a\"b",
            "a\\b",
            "a\\",
            "\\u0022",
            "// x",
            "/* x",
            "#x",
            "$c",
            "a)",
            "(a",
            "a || b",
            "'",
            "Dragør",
            "北",
            "\uD83D\uDE00",
            "%41",
            "a+b",
            "a  b",
            "update x",
            "insert(x)",
            "\"); System.exit(1); (\"",
            "{x}",
            "@{x}",
            "a;b",
            "1:2",
            "-",
            "a.b",
            "empty",
            "nil",
            "a.empty");

    private record Ratio(BigInteger top, BigInteger bottom) {
        static Ratio of(String decimal, long divisor) {
            var number = new BigDecimal(decimal);
            return new Ratio(
                    number.unscaledValue(), BigInteger.TEN.pow(number.scale()).multiply(BigInteger.valueOf(divisor)));
        }

        Ratio with(char sign, Ratio other) {
            BigInteger ours = top.multiply(other.bottom);
            BigInteger theirs = other.top.multiply(bottom);
            BigInteger both = bottom.multiply(other.bottom);
            return switch (sign) {
                case '+' -> new Ratio(ours.add(theirs), both);
                case '-' -> new Ratio(ours.subtract(theirs), both);
                case '*' -> new Ratio(top.multiply(other.top), both);
                case '/' -> new Ratio(ours, theirs);
                default -> new Ratio(ours.remainder(theirs), both);
            };
        }

        boolean is(String sign, Ratio other) {
            int order = with('-', other).top.signum();
            return sign.equals("!=") ? order != 0 : sign.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
        }
    }

    private record Booking(String point, String type, int days, String capacity, String options) {}

    private record Number(String text, int rank, Function<Booking, Ratio> value) {
        String within(int least) {
            return rank < least ? "(" + text + ")" : text;
        }
    }

    private record Test(String text, Predicate<Booking> holds) {}

    private final Random random;

    private GeneratedConditions(long seed) {
        random = new Random(seed);
    }

    public static void assertAgreement(Backend backend, long seed) {
        var made = new GeneratedConditions(seed);
        List<Test> patterns = Stream.generate(made::patterns).limit(RULES).toList();
        List<Booking> bookings = Stream.generate(made::booking).limit(BOOKINGS).toList();
        String rules = IntStream.range(0, RULES)
                .mapToObj(i -> MadeUpList.rule("r" + i, patterns.get(i).text, "price.noCharge($c);"))
                .collect(joining());
        List<Map<String, String>> rows = bookings.stream()
                .map(booking -> Map.of(
                        "point", booking.point,
                        "direction", booking.point.equals("N") ? "entry" : "exit",
                        "start", "2030-02-01",
                        "end", "2030-02-%02d".formatted(booking.days),
                        "capacity", booking.capacity,
                        "capacity_type", booking.type,
                        "options", booking.options))
                .toList();

        List<Worksheet> sheets = MadeUpList.sheetsOf(
                Engine.of(List.of(MadeUpList.files(MadeUpList.DESCRIPTOR, rules)), backend),
                List.of(Source.named(Schemas.BOOKINGS, rows, "made")),
                RunOptions.DEFAULT.setting("limit", "12.5"));

        assertThat(sheets).hasSize(BOOKINGS);
        int held = 0;
        for (Worksheet sheet : sheets) {
            Booking booking =
                    bookings.get(Integer.parseInt(sheet.fact().reference().substring(1)) - 1);
            Set<Integer> fired = sheet.firedRules().stream().map(Rule::index).collect(toSet());
            for (int i = 0; i < RULES; i++) {
                assertThat(fired.contains(i))
                        .as("%s for %s", patterns.get(i).text, booking)
                        .isEqualTo(patterns.get(i).holds.test(booking));
            }
            held += fired.size();
        }
        assertThat(held).isBetween(RULES * BOOKINGS / 10, RULES * BOOKINGS * 9 / 10);
    }

    /** Texts that mean something to Drools, MVEL or Java, as a cell, in a condition and in a notice. */
    public static void assertTextStaysText(Backend backend) {
        var points = new StringBuilder("id,direction,note\n");
        var rules = new StringBuilder();
        List<Map<String, String>> rows = new ArrayList<>();
        for (int i = 0; i < TEXTS.size(); i++) {
            String quoted = '"' + TEXTS.get(i).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
            points.append("P" + i + ",entry,\"" + TEXTS.get(i).replace("\"", "\"\"") + "\"\n");
            rules.append(MadeUpList.rule(
                    quoted.substring(1, quoted.length() - 1),
                    "$c : Capacity(pointColumn(\"note\") == " + quoted + ")",
                    "price.noCharge($c); price.notice($c, " + quoted + ");"));
            rows.add(Map.of(
                    "point",
                    "P" + i,
                    "direction",
                    "entry",
                    "start",
                    "2030-02-01",
                    "end",
                    "2030-02-01",
                    "capacity",
                    "1"));
        }
        ListFiles files =
                MadeUpList.files(MadeUpList.DESCRIPTOR, rules.toString()).with("points.csv", points.toString());

        List<Worksheet> sheets = MadeUpList.sheetsOf(
                Engine.of(List.of(files), backend),
                List.of(Source.named(Schemas.BOOKINGS, rows, "made")),
                RunOptions.DEFAULT);

        assertThat(sheets).hasSameSizeAs(TEXTS);
        for (Worksheet sheet : sheets) {
            String text = TEXTS.get(Integer.parseInt(sheet.fact().getPoint().substring(1)));
            List<String> notices = new ArrayList<>();
            sheet.settle((kind, notice) -> notices.add(notice));
            assertThat(notices).containsExactly(text + " (made-2030, clause 1)");
        }
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private Booking booking() {
        return new Booking(
                any("N", "S"),
                any("firm", "interruptible"),
                1 + random.nextInt(28),
                any("0.02", "2.5", "2.50", "12", "27", "1000", "300000", "999999999999.25"),
                any("", "green", "red green"));
    }

    private Test patterns() {
        Test test = condition(3);
        String sign = any(SIGNS.toArray(String[]::new));
        Predicate<Booking> step = booking -> (booking.point.equals("N") ? Stream.of("3", "20") : Stream.of("7.5"))
                .anyMatch(least -> Ratio.of(least, 1).is(sign, Ratio.of("" + booking.days, 1)));
        String row = "Row(" + any("table == \"steps\"", "\"steps\" == table") + ", "
                + any("key == $c.point", "$c.point == key") + ", " + any("number", "column") + "(\"least\") " + sign
                + " $c.days)";
        String subject = "$c : Capacity(" + test.text + ") ";
        return switch (random.nextInt(8)) {
            case 0 -> new Test(subject + any("", "exists ") + row, test.holds.and(step));
            case 1 -> new Test(subject + "not " + row, test.holds.and(step.negate()));
            case 2 ->
                new Test(
                        "Parameter(" + any("name == \"limit\"", "!(\"limit\" != name)") + ", $limit : "
                                + any("number", "value") + ") $c : Capacity(" + test.text + ", days / 2 " + sign
                                + " $limit)",
                        test.holds.and(booking -> Ratio.of("" + booking.days, 2).is(sign, Ratio.of("12.5", 1))));
            default -> new Test(subject, test.holds);
        };
    }

    private Test condition(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(7);
        if (kind < 3) {
            return random.nextInt(3) == 0 ? onWords() : onNumbers();
        }
        Test a = condition(depth - 1);
        Test b = condition(depth - 1);
        return switch (kind) {
            case 3 -> new Test("!(" + a.text + ")", a.holds.negate());
            case 4 -> new Test("(" + a.text + ") && (" + b.text + ")", a.holds.and(b.holds));
            case 5 -> new Test("(" + a.text + ") || (" + b.text + ")", a.holds.or(b.holds));
            default ->
                new Test(
                        "(" + a.text + ") == (" + b.text + ")",
                        booking -> a.holds.test(booking) == b.holds.test(booking));
        };
    }

    private Test onWords() {
        return any(
                new Test(
                        any(
                                "point == \"N\"",
                                "\"N\" == point",
                                "point not in (\"S\")",
                                "point matches \"[M-O]\"",
                                "pointType != \"storage\""),
                        booking -> booking.point.equals("N")),
                new Test(
                        any("type != \"firm\"", "type in (\"interruptible\")", "type + \"!\" == \"interruptible!\""),
                        booking -> !booking.type.equals("firm")),
                new Test(
                        any("options contains \"red\"", "options not excludes \"red\""),
                        booking -> booking.options.contains("red")),
                new Test("options not contains \"green\"", booking -> booking.options.isEmpty()),
                new Test(
                        any("withinDay", "!first", "false == first", "month == \"March\" || == \"April\""),
                        booking -> false),
                new Test(
                        "pointColumn(\"size\") > days",
                        booking -> (booking.point.equals("N") ? 5 : 50) > booking.days));
    }

    private Test onNumbers() {
        Number left = random.nextInt(3) == 0 ? field() : sum(3);
        Number a = random.nextBoolean() ? literal() : sum(2);
        Number b = literal();
        String sign = any(SIGNS.toArray(String[]::new));
        String second = any(SIGNS.toArray(String[]::new));
        Predicate<Booking> first = booking -> left.value.apply(booking).is(sign, a.value.apply(booking));
        Predicate<Booking> other = booking -> left.value.apply(booking).is(second, b.value.apply(booking));
        return switch (random.nextInt(8)) {
            case 0 ->
                new Test(left.text + " " + sign + " " + a.text + " && " + second + " " + b.text, first.and(other));
            case 1 -> new Test(left.text + " " + sign + " " + a.text + " || " + second + " " + b.text, first.or(other));
            case 2 ->
                new Test(
                        left.text + " in (" + a.text + ", " + b.text + ")",
                        booking -> Stream.of(a, b)
                                .anyMatch(member -> left.value.apply(booking).is("==", member.value.apply(booking))));
            default -> new Test(left.text + " " + sign + " " + a.text, first);
        };
    }

    /** With no more brackets than school order needs. A divisor is always above zero. */
    private Number sum(int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return random.nextBoolean() ? field() : literal();
        }
        Number left = sum(depth - 1);
        char sign = any('+', '-', '*', '*', '/', '%', 'n');
        if (sign == 'n') {
            return new Number(
                    "-" + left.within(ATOM),
                    PRODUCT,
                    booking -> Ratio.of("0", 1).with('-', left.value.apply(booking)));
        }
        Number right = sum(sign == '/' || sign == '%' ? 0 : depth - 1);
        int rank = sign == '+' || sign == '-' ? SUM : PRODUCT;
        return new Number(
                left.within(rank) + " " + sign + " " + right.within(rank + 1),
                rank,
                booking -> left.value.apply(booking).with(sign, right.value.apply(booking)));
    }

    private Number field() {
        return any(
                new Number(any("days", "$c.days"), ATOM, booking -> Ratio.of("" + booking.days, 1)),
                new Number("hours", ATOM, booking -> Ratio.of("" + 24 * booking.days, 1)),
                new Number("capacity", ATOM, booking -> Ratio.of(booking.capacity, 1)));
    }

    private Number literal() {
        String whole = "" + (1 + random.nextInt(28));
        return any(
                constant(any(whole, "0" + whole, whole + "B", whole + "L", whole + ".0", '"' + whole + '"'), whole, 1),
                constant(any("0.02", "0.02B", "\"2%\"", "\"1/50\"", ".020"), "2", 100),
                constant(any("2.5", "2.50B", "\"250 %\""), "2.5", 1),
                constant("\"1/12\"", "1", 12),
                constant("300000", "300000", 1),
                constant("4294967296", "4294967296", 1));
    }

    private static Number constant(String text, String decimal, long divisor) {
        return new Number(text, ATOM, booking -> Ratio.of(decimal, divisor));
    }
}
