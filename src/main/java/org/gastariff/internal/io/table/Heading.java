package org.gastariff.internal.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.notation.Zones;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, without what it says of a unit, a zone or a format.
 *
 * @param key the whole heading, in the form in which headings are compared
 * @param bare the same without those additions
 * @param zone as written; may be empty
 */
record Heading(
        String text, String key, String bare, @Nullable Unit unit, String zone) {
    private static final Pattern HARMLESS = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:[dtmyjå]{2,4}[./-][dtm]{2}[./-][dtyjå]{2,4}|hh:mm(?::ss)?|in|i|local time|ortszeit|lokal tid|optional)(?!\\p{L})");
    /** Beside a unit of energy. {@link Titles} refuses the net ones. */
    private static final Pattern BASIS = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:h[soiu]|[gn]cv|[hl]hv|brennwert|heizwert|(?:øvre|nedre) brændværdi|(?:boven|onder)waarde)(?!\\p{L})");

    private static final int LONGEST = 200;

    static Heading plain(String name) {
        String key = Schema.headingKey(name);
        return new Heading(name, key, key, null, "");
    }

    static Heading of(String text) {
        if (text.length() > LONGEST || text.chars().allMatch(c -> c >= 'a' && c <= 'z')) {
            return plain(text);
        }
        var rest = new StringBuilder(text.replace('_', ' '));
        List<Unit.Mention> units = Unit.mentionsIn(text);
        Unit.Mention unit = units.size() == 1 ? units.get(0) : null;
        if (unit != null) {
            rest.replace(unit.from(), unit.to(), " ");
            if (unit.unit().isEnergyOrItsRate()) {
                rest = new StringBuilder(BASIS.matcher(rest).replaceAll(" "));
            }
        }
        Matcher zones = Zones.mentionsIn(rest.toString());
        String zone = zones.find() ? zones.group() : "";
        String bare = HARMLESS.matcher(zones.replaceFirst(" ")).replaceAll(" ");
        return new Heading(
                text, Schema.headingKey(text), Schema.headingKey(bare), unit == null ? null : unit.unit(), zone);
    }

    /** With the unit or zone of another, where that has one. */
    Heading with(Heading other) {
        return new Heading(
                text, key, bare, other.unit != null ? other.unit : unit, other.zone.isEmpty() ? zone : other.zone);
    }
}
