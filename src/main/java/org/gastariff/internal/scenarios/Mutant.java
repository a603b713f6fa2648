package org.gastariff.internal.scenarios;

import org.gastariff.fault.Place;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.pricing.Rule;

/** One small change to a list, which a good suite notices. */
public sealed interface Mutant {
    Place place();

    String change();

    /** A rule with other text. */
    record Rewritten(Place place, String change, Rule rule, String text) implements Mutant {}

    /** A rule left out. */
    record Dropped(Place place, String change, Rule rule) implements Mutant {}

    /** A table with one cell changed. */
    record Retabled(Place place, String change, ListFiles files) implements Mutant {}
}
