package org.gastariff.internal.lists;

import java.util.Arrays;
import java.util.List;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;

/** The units in which capacity is booked and priced. A day counts as 24 hours between them. */
public enum CapacityUnit {
    KWH_PER_HOUR("kWh/h", 1, false),
    MWH_PER_HOUR("MWh/h", 1000, false),
    KWH_PER_DAY("kWh/d", 1, true),
    MWH_PER_DAY("MWh/d", 1000, true);

    public static final List<String> WORDS =
            Arrays.stream(values()).map(CapacityUnit::word).toList();

    private final String word;
    private final int kwh;
    private final boolean daily;

    CapacityUnit(String word, int kwh, boolean daily) {
        this.word = word;
        this.kwh = kwh;
        this.daily = daily;
    }

    public static CapacityUnit named(String text) {
        String shortened =
                Text.folded(text).replace(" ", "").replace("/day", "/d").replace("/hour", "/h");
        for (CapacityUnit unit : values()) {
            if (unit.word.equalsIgnoreCase(shortened)) {
                return unit;
            }
        }
        throw new BadValue(
                Text.quoted(text) + " is not a unit of capacity", "Use one of: " + String.join(", ", WORDS) + ".");
    }

    public String word() {
        return word;
    }

    public boolean isDaily() {
        return daily;
    }

    /** The kWh that one of this unit allows in each hour of a day with so many hours. */
    public Fraction kwhPerHour(int hoursInDay) {
        return Fraction.of(kwh, daily ? hoursInDay : 1);
    }

    public Fraction convert(Fraction amount, CapacityUnit target) {
        return this == target ? amount : amount.times(kwhPerHour(24)).dividedBy(target.kwhPerHour(24));
    }
}
