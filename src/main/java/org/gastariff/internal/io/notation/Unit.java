package org.gastariff.internal.io.notation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * A unit as a file writes it.
 *
 * @param exponent the power of ten that turns it into kWh, or into the currency's main unit
 * @param currency a code, or "kr" for any crown; empty unless it is money
 */
public record Unit(String written, Kind kind, int exponent, Per per, String currency) {
    private static final String TIMES =
            "(?<times>1[.,' ]?000|tsd\\.?|tausend|thousands?|tusinde?r?|(?<million>mio\\.?|millions?|millionen))";
    private static final String ENERGY = "(?<prefix>[kmgt])w(?<hours>h)?";
    private static final String FOREIGN = "(?<foreign>[ns]?m[³3]|m?scm|mcm|[mgt]j|therms?|mmbtu|wh)";
    private static final String MONEY =
            "(?<thousand>[tk])?(?<money>€|euros?|eur\\.?|dkk\\.?|kr\\.?|chf|gbp|£|pln|czk|huf|sek|nok|ron|bgn|usd)|(?<cents>ct|cents?|øre)";
    private static final String PER = "(?:(?: ?/ ?| (?:per|pro|pr\\.?|je) | (?=[hd]\\b))"
            + "(?:(?<hour>h|hr|hour|stunde|std|time|t)|(?<day>d|day|tag|dag|døgn)|(?<by>[kmg])wh|(?<other>\\([\\p{L}\\d³/()]*|\\p{L}[\\p{L}\\d³/]*(?:\\(\\p{L}+\\))?)))?"
            + "(?<more>(?:/\\p{L}+)*)";
    private static final Pattern FORM = Pattern.compile("(?iu)(?<![\\p{L}/])(?:(?<!\\d)(?:x ?)?" + TIMES
            + "(?: of)? ?)?(?:(?:" + ENERGY + "|" + FOREIGN + "|" + MONEY + ")" + PER + ")?(?![\\p{L}\\d])");

    private static final Pattern CUBIC_METRES = Pattern.compile("(?i)m[³3]");

    private static final int MOST_REMEMBERED = 500;
    private static final Map<String, Unit> KNOWN = new ConcurrentHashMap<>();

    /** A bare SCALE, such as "in thousands", leaves the column's usual unit. */
    public enum Kind {
        ENERGY,
        MONEY,
        SCALE,
        OTHER
    }

    /** What it is counted for. */
    public enum Per {
        NOTHING,
        HOUR,
        DAY,
        KWH,
        OTHER
    }

    /** A unit in a longer text, and where it stands. */
    public record Mention(Unit unit, int from, int to) {}

    /** Of the kind OTHER if the text is no known unit. */
    public static Unit named(String text) {
        Unit unit = KNOWN.get(text);
        if (unit == null) {
            unit = read(text);
            if (unit.per != Per.OTHER && KNOWN.size() < MOST_REMEMBERED) {
                KNOWN.put(text, unit);
            }
        }
        return unit;
    }

    private static Unit read(String text) {
        String bare = text.replaceAll("^[(\\[] *| *[)\\]]$", "").replace('_', ' ');
        Matcher found = FORM.matcher(bare);
        return !bare.isEmpty() && found.matches() ? of(found) : new Unit(text, Kind.OTHER, 0, Per.OTHER, "");
    }

    /** The first unit of energy that the text mentions, or null. */
    public static @Nullable Unit energyIn(String text) {
        return mentionsIn(text).stream()
                .map(Mention::unit)
                .filter(Unit::isEnergyOrItsRate)
                .findFirst()
                .orElse(null);
    }

    public boolean isEnergyOrItsRate() {
        return kind == Kind.ENERGY && (per == Per.NOTHING || per == Per.HOUR || per == Per.DAY);
    }

    /** Cubic metres, or so many in an hour or day. */
    public boolean isVolume() {
        return kind == Kind.OTHER
                && per != Per.OTHER
                && CUBIC_METRES.matcher(written).find();
    }

    public static List<Mention> mentionsIn(String text) {
        List<Mention> mentions = new ArrayList<>();
        for (Matcher found = FORM.matcher(text.replace('_', ' ')); found.find(); ) {
            if (!found.group().isBlank()) {
                mentions.add(new Mention(of(found), found.start(), found.end()));
            }
        }
        return mentions;
    }

    private static Unit of(Matcher found) {
        String written = found.group().strip();
        int exponent = found.group("times") == null ? 0 : found.group("million") == null ? 3 : 6;
        if (found.group("prefix") != null) {
            boolean isPower = found.group("hours") == null;
            Per per = perOf(found);
            return new Unit(
                    written,
                    Kind.ENERGY,
                    exponent + exponentOf(found.group("prefix")),
                    !isPower ? per : per == Per.NOTHING ? Per.HOUR : Per.OTHER,
                    "");
        }
        if (found.group("money") == null && found.group("cents") == null) {
            return found.group("foreign") == null
                    ? new Unit(written, Kind.SCALE, exponent, Per.NOTHING, "")
                    : new Unit(written, Kind.OTHER, exponent, perOf(found), "");
        }
        exponent += (found.group("thousand") != null ? 3 : 0) - (found.group("cents") != null ? 2 : 0);
        return new Unit(
                written,
                Kind.MONEY,
                exponent - (found.group("by") == null ? 0 : exponentOf(found.group("by"))),
                perOf(found),
                currencyOf(Text.folded(requireNonNullElse(found.group("money"), found.group("cents")))));
    }

    private static int exponentOf(String prefix) {
        return 3 * "kmgt".indexOf(Text.folded(prefix));
    }

    private static Per perOf(Matcher found) {
        if (found.group("other") != null
                || !requireNonNullElse(found.group("more"), "").isEmpty()) {
            return Per.OTHER;
        }
        return found.group("hour") != null
                ? Per.HOUR
                : found.group("day") != null ? Per.DAY : found.group("by") != null ? Per.KWH : Per.NOTHING;
    }

    private static String currencyOf(String word) {
        if (word.startsWith("kr") || word.equals("øre")) {
            return "kr";
        }
        return word.equals("€") || word.startsWith("eur") || word.startsWith("ce") || word.equals("ct")
                ? "EUR"
                : word.equals("£") ? "GBP" : word.replace(".", "").toUpperCase(Locale.ROOT);
    }

    /** Whether both say the same, however they are spelt. */
    public boolean isLike(Unit other) {
        return kind == other.kind
                && exponent == other.exponent
                && per == other.per
                && (kind == Kind.OTHER
                        ? written.equalsIgnoreCase(other.written)
                        : isIn(other.currency) || other.isIn(currency));
    }

    public boolean isIn(String code) {
        return currency.equals(code) || (currency.equals("kr") && code.endsWith("K"));
    }

    @Override
    public String toString() {
        return Text.quoted(written);
    }
}
