package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.report.Grid;

/** The words, numbers and dates of a letter, in one language. */
public final class LetterLanguage {
    public static final List<String> LANGUAGES = List.of("en", "de");

    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    private static final String ROUND = "round(";

    private final String language;
    private final Map<String, String> phrases = new HashMap<>();

    public LetterLanguage(String language) {
        if (!LANGUAGES.contains(language)) {
            throw BadValue.unknown(language, "a language of the letter", LANGUAGES);
        }
        this.language = language;
        Text.resource("/org/gastariff/letter-" + language + ".txt")
                .lines()
                .filter(line -> line.contains(" = "))
                .forEach(line ->
                        phrases.put(line.substring(0, line.indexOf(" = ")), line.substring(line.indexOf(" = ") + 3)));
    }

    public String language() {
        return language;
    }

    /** {0} and so on stand for the arguments. */
    public String say(String key, Object... arguments) {
        return filled(requireNonNull(phrases.get(key), key), List.of(arguments));
    }

    static String filled(String phrase, List<Object> arguments) {
        return PLACE.matcher(phrase)
                .replaceAll(place -> Matcher.quoteReplacement(
                        arguments.get(Integer.parseInt(place.group(1))).toString()));
    }

    /** A list's own word, translated if it is a usual one. */
    String word(String own) {
        return phrases.getOrDefault("word." + own, own.replace('-', ' '));
    }

    public String number(BigDecimal number) {
        return isGerman()
                ? Grid.shown(number).replace(',', '_').replace('.', ',').replace('_', '.')
                : Grid.shown(number);
    }

    public String money(BigDecimal amount, String currency) {
        return number(amount) + "\u00a0" + currency;
    }

    /** Long fractions are cut, and whole numbers of five digits or more are grouped. */
    String formula(String text) {
        return Pattern.compile("\\d+(\\.\\d+)?(\\.\\.\\.)?")
                .matcher(withoutRound(text))
                .replaceAll(figure -> {
                    var number = new BigDecimal(figure.group().replace("...", ""));
                    String shown = number(figure.group(2) == null ? number : number.round(new MathContext(10)));
                    return (number.precision() - number.scale() == 4 ? shown.replaceFirst("[.,]", "") : shown)
                            + (figure.group(2) == null ? "" : "…");
                })
                .replace(", ", isGerman() ? "; " : ", ");
    }

    /** From the innermost, each {@code round(x, 2)} in words. */
    private String withoutRound(String formula) {
        int start = formula.lastIndexOf(ROUND);
        if (start < 0) {
            return formula;
        }
        int end = start + ROUND.length();
        for (int depth = 1; depth > 0; end++) {
            depth += formula.charAt(end) == '(' ? 1 : formula.charAt(end) == ')' ? -1 : 0;
        }
        int comma = formula.lastIndexOf(", ", end - 1);
        String said =
                say("rounded", formula.substring(start + ROUND.length(), comma), formula.substring(comma + 2, end - 1));
        return withoutRound(formula.substring(0, start) + said + formula.substring(end));
    }

    String day(LocalDate day) {
        return isGerman()
                ? day.format(DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT))
                : day.getDayOfMonth() + " " + month(YearMonth.from(day));
    }

    String month(YearMonth month) {
        return word(Days.monthName(month.atDay(1))) + " " + month.getYear();
    }

    String period(Days days) {
        YearMonth first = YearMonth.from(days.first());
        return days.equals(Days.of(first))
                ? month(first)
                : days.count() == 1 ? day(days.first()) : say("period", day(days.first()), day(days.last()));
    }

    private boolean isGerman() {
        return language.equals("de");
    }
}
