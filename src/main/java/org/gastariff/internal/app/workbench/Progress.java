package org.gastariff.internal.app.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.report.Json;

/** How far a list's figures have come from those of the older list. */
final class Progress {
    /** Of one grid. */
    public record Count(long figures, long changed) {}

    private Progress() {}

    static Answer of(Workspace work) {
        ListFiles files = work.files();
        Map<String, Count> grids = new LinkedHashMap<>();
        for (String name :
                Stream.concat(Stream.of(""), files.texts().keySet().stream()).toList()) {
            try {
                if (name.isEmpty() || name.equals(ListFiles.DESCRIPTOR)) {
                    grids.put(name, new FigureGrid(work, name).count());
                } else if (Text.folded(name).endsWith(".csv")) {
                    grids.put(name, new TableGrid(work, name).count());
                }
            } catch (RuleException unreadable) {
                // Its own grid says why.
            }
        }
        Optional<ListFiles> saved = Workspace.listIn(work.question().saved(), files.id());
        return Answer.json(Json.object(
                "grids", grids,
                "has_older", work.older().isPresent(),
                "saved", saved.isPresent(),
                "version", versionOf(files),
                "with_scenarios",
                        Draft.stampOf(files.fingerprint()
                                + work.fixtures()
                                        .subMap(files.pathOf(""), files.pathOf(String.valueOf(Character.MAX_VALUE)))),
                "saved_version", saved.map(Progress::versionOf).orElse(""),
                "older_version", work.older().map(Progress::versionOf).orElse("")));
    }

    /** Marking a list as checked makes no other version of it. */
    static String versionOf(ListFiles files) {
        return (files.texts().containsKey(ListFiles.DESCRIPTOR) ? files.checked() : files).fingerprint();
    }
}
