package org.gastariff.internal.tool.scenarios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;

/** One named input, and what the rules must make of it. */
public record Scenario(
        String name,
        Yaml written,
        int position,
        String list,
        List<Source> sources,
        RunOptions options,
        Expectation expected) {
    public Place place() {
        return written.place();
    }

    /** Of what stands under these keys and positions from 0, or of the last of them that is written. */
    Place placeOf(Object... path) {
        Yaml at = written;
        for (Object step : path) {
            Optional<Yaml> inner = step instanceof Integer index
                    ? at.items().stream().skip(index).findFirst()
                    : at.isText() ? Optional.empty() : at.find(step.toString());
            if (inner.isEmpty()) {
                break;
            }
            at = inner.get();
        }
        return at.place();
    }

    /** A place in its input or its settings, as a line of its file. */
    Place placeOf(Place given) {
        Hint hint = given.hint();
        if (hint != null) {
            return placeOf(Map.of(
                            Setting.PARAMETER,
                            "set",
                            Setting.ASSUMED_LIST,
                            "assume",
                            Setting.FIRST_MONTH,
                            "from",
                            Setting.LAST_MONTH,
                            "to")
                    .getOrDefault(hint.setting(), ""));
        }
        return given.row() > 0 && written.find(given.file()).isPresent()
                ? placeOf(given.file(), (int) given.row() - 1, given.column())
                : place();
    }

    @Override
    public String toString() {
        return name + " (" + place().file() + ":" + place().row() + ")";
    }
}
