package org.gastariff.internal.tool.units;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Currency;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.PriceList;

/** Reads the units of list.yaml, such as EUR/(kWh/h)/a, ct per kWh or DKK/kWh/h/year. {@link Unit} knows their words for money and gas. */
final class UnitReader {
    private static final Pattern TOKEN = Pattern.compile("[/*·×()]|[^/*·×()\\s]+");
    private static final int LONGEST = 80;
    private static final Map<String, List<Dimensions>> WORDS = new HashMap<>();

    static {
        name("- factor share ratio count number piece each product booking event invoice", Dimensions.ONE);
        name("% percent", Dimensions.PERCENT);
        name("h hr hour std stunde", Dimensions.HOUR);
        name("d day tag dag døgn", Dimensions.DAY);
        name("week woche uge", Dimensions.DAY.scaled(Fraction.of(7)));
        name("month mo mon monat måned md", Dimensions.MONTH);
        name("quarter quartal kvartal", Dimensions.MONTH.scaled(Fraction.of(3)));
        name("season half-year", Dimensions.MONTH.scaled(Fraction.of(6)));
        name("a y yr year annum jahr år", Dimensions.YEAR);
        name("period", Dimensions.ONE, Dimensions.HOUR, Dimensions.DAY, Dimensions.MONTH, Dimensions.YEAR);
        name("gj", Dimensions.KWH.scaled(Fraction.of(2500, 9)));
        name("mj", Dimensions.KWH.scaled(Fraction.of(5, 18)));
        name("p pence", Dimensions.of("GBP").times(Dimensions.PERCENT));
        Stream.of("meter", "point", "station").forEach(thing -> name(thing, Dimensions.of(thing)));
    }

    private final PriceList list;
    private final Map<String, List<Dimensions>> known = new HashMap<>();

    UnitReader(PriceList list) {
        this.list = list;
    }

    private static void name(String words, Dimensions... meanings) {
        Stream.of(words.split(" ")).forEach(word -> WORDS.put(word, List.of(meanings)));
    }

    /** What it can mean, the likeliest first; nothing if it cannot be read. EUR/kWh/d may be for a capacity, or for gas in store. */
    List<Dimensions> read(String text) {
        return known.computeIfAbsent(text, unused -> {
            String plain = text.replaceAll("(?i)\\s+(per|pro|je|pr\\.?)\\s+", "/")
                    .replaceAll("(?i)\\s*\\bp\\. ?a\\.?$", "/a")
                    .replaceAll("\\s*/\\s*", "/");
            return text.length() > LONGEST
                    ? List.of()
                    : Stream.of("h|hr|hour|d|day", "h|hr|hour")
                            .map(times -> plain.replaceAll("(?i)\\b([kmg]wh)/(" + times + ")\\b", "$1_$2"))
                            .flatMap(joined -> whole(joined).stream())
                            .distinct()
                            .toList();
        });
    }

    private List<Dimensions> whole(String text) {
        Deque<String> tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
        List<Dimensions> read = quotient(tokens);
        return tokens.isEmpty() ? read : List.of();
    }

    /** A product binds more tightly than a stroke, as in EUR/100 kWh. */
    private List<Dimensions> quotient(Deque<String> tokens) {
        List<Dimensions> read = "/".equals(tokens.peek()) ? List.of(Dimensions.ONE) : product(tokens);
        while (takes(tokens, "/")) {
            read = Given.each(read, product(tokens), Dimensions::per);
        }
        return read;
    }

    private List<Dimensions> product(Deque<String> tokens) {
        List<Dimensions> read = atom(tokens);
        while (!tokens.isEmpty() && !"/)".contains(tokens.getFirst())) {
            if ("*·×".contains(tokens.getFirst())) {
                tokens.removeFirst();
            }
            read = Given.each(read, atom(tokens), Dimensions::times);
        }
        return read;
    }

    private List<Dimensions> atom(Deque<String> tokens) {
        if (takes(tokens, "(")) {
            List<Dimensions> inner = quotient(tokens);
            return takes(tokens, ")") ? inner : List.of();
        }
        return tokens.isEmpty() ? List.of() : word(tokens.removeFirst().replace('_', '/'));
    }

    private static boolean takes(Deque<String> tokens, String sign) {
        return sign.equals(tokens.peek()) && tokens.poll() != null;
    }

    private List<Dimensions> word(String word) {
        if (word.matches("10{0,9}")) {
            return List.of(Dimensions.ONE.scaled(Fraction.of(Long.parseLong(word))));
        }
        Unit unit = Unit.named(word);
        Fraction scale = Fraction.of(BigDecimal.ONE.scaleByPowerOfTen(unit.exponent()));
        if (unit.isEnergyOrItsRate()) {
            Dimensions gas = unit.per() == Unit.Per.NOTHING
                    ? Dimensions.KWH
                    : Dimensions.of(unit.per() == Unit.Per.DAY ? CapacityUnit.KWH_PER_DAY : CapacityUnit.KWH_PER_HOUR);
            return List.of(gas.scaled(scale));
        }
        if (unit.kind() == Unit.Kind.MONEY) {
            return List.of(Dimensions.of(unit.isIn(list.currency()) ? list.currency() : unit.currency())
                    .scaled(scale));
        }
        if (word.equals(list.currency())
                || Currency.getAvailableCurrencies().stream()
                        .anyMatch(money -> money.getCurrencyCode().equals(word))) {
            return List.of(Dimensions.of(word));
        }
        String one = singular(word);
        boolean isCounted = list.events().values().stream()
                .anyMatch(event -> singular(event.unit()).equals(one)
                        || singular(event.kind()).equals(one));
        return WORDS.getOrDefault(one, isCounted ? List.of(Dimensions.of(one)) : List.of());
    }

    private static String singular(String word) {
        return Text.folded(word).replaceFirst("(?<=..)s$", "").replace('³', '3');
    }
}
