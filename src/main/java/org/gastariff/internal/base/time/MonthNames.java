package org.gastariff.internal.base.time;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.gastariff.internal.base.Text;

/** The months' names in rules, whatever the locale. */
public final class MonthNames {
    public static final List<String> ALL = Arrays.stream(Month.values())
            .map(month -> month.name().charAt(0) + Text.folded(month.name().substring(1)))
            .toList();

    private MonthNames() {}
}
