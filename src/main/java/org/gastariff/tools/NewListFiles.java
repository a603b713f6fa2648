package org.gastariff.tools;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.entsog.TariffImport;
import org.gastariff.internal.tool.newlist.NewList;

/**
 * The texts that start a new list. Nothing is written to disk.
 *
 * @param ids of the new lists; an export whose prices change within the year may give several
 * @param rules by path in the rules folder; those of a list that is ended to make room are among them
 * @param scenarios by path in the fixtures folder
 */
public record NewListFiles(List<String> ids, Map<String, String> rules, Map<String, String> scenarios) {

    static Report<NewListFiles> report(Engine engine, NewList.Request request, ScenarioFiles models) {
        NewList made;
        try {
            made = NewList.of(request, engine, models.all);
        } catch (IOException failure) {
            throw Content.unreadable(
                    Optional.ofNullable(request.export())
                            .map(TariffImport.Export::name)
                            .orElse(""),
                    failure);
        }
        var content = new NewListFiles(
                List.copyOf(made.made()),
                Collections.unmodifiableMap(made.rules()),
                Collections.unmodifiableMap(made.scenarios()));
        return new Report<>(() -> content, made.notices())
                .asText(() -> "Made " + String.join(", ", content.ids) + ".\n");
    }
}
