package org.gastariff.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.lists.Catalog;

/** What the readers of one run share. */
public record ReadingContext(Catalog catalog, RunOptions options, Faults faults, Notices notices, List<Doubt> doubts) {
    public ReadingContext(Catalog catalog, RunOptions options, Faults faults, Notices notices) {
        this(catalog, options, faults, notices, new ArrayList<>());
    }
}
