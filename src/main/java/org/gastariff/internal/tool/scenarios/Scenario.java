package org.gastariff.internal.tool.scenarios;

import java.util.List;
import org.gastariff.fault.Place;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;

/** One named input, and what the rules must make of it. */
public record Scenario(
        String name,
        Place place,
        int position,
        String list,
        List<Source> sources,
        RunOptions options,
        Expectation expected) {
    @Override
    public String toString() {
        return name + " (" + place.file() + ":" + place.row() + ")";
    }
}
