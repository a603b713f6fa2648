package org.gastariff.tools;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.lists.ListId;
import org.gastariff.internal.tool.entsog.TariffImport;
import org.gastariff.internal.tool.newlist.NewList;
import org.jspecify.annotations.Nullable;

/**
 * How a new list starts: by default as a copy of its operator's list before it, or else as a small skeleton. Immutable;
 * each method gives a changed copy. Of {@link #like}, {@link #skeleton} and {@code export}, the last one counts.
 *
 * <pre>{@code
 * NewListWishes.of("acme-2027").like("acme-2026").validFrom(LocalDate.of(2027, 4, 1))
 * }</pre>
 */
public final class NewListWishes {
    private final String id;
    private final String title;
    private final @Nullable LocalDate firstDay;
    private final Model model;

    private record Model(
            String like, boolean skeleton, @Nullable Supplier<NamedFile> export) {}

    private NewListWishes(String id, String title, @Nullable LocalDate firstDay, Model model) {
        this.id = id;
        this.title = title;
        this.firstDay = firstDay;
        this.model = model;
    }

    /** For the list with this id, which is the operator and the first year, such as {@code acme-2027}. */
    public static NewListWishes of(String id) {
        return new NewListWishes(id, "", null, new Model("", false, null));
    }

    /** With this title, unless it is empty. */
    public NewListWishes title(String text) {
        return new NewListWishes(id, text, firstDay, model);
    }

    /** From this gas day. The operator's list that is in force then is ended. */
    public NewListWishes validFrom(LocalDate day) {
        return new NewListWishes(id, title, day, model);
    }

    /** As a copy of this list, with its scenarios. */
    public NewListWishes like(String listId) {
        return new NewListWishes(id, title, firstDay, new Model(listId, false, null));
    }

    /** As a skeleton, even if the operator has a list. */
    public NewListWishes skeleton() {
        return new NewListWishes(id, title, firstDay, new Model("", true, null));
    }

    /** From ENTSOG's tariff export, as CSV, xlsx or JSON. It is read when it is used. */
    public NewListWishes export(Path file) {
        return new NewListWishes(id, title, firstDay, new Model("", false, () -> NamedFile.of(file)));
    }

    /** From the content of such an export, whose name is for messages. */
    public NewListWishes export(String name, byte[] content) {
        return new NewListWishes(id, title, firstDay, new Model("", false, Invoices.inMemory(name, content)));
    }

    NewList.Request request(Notation notation) {
        ListId listId = ListId.of(id);
        TariffImport.Export export = Optional.ofNullable(model.export)
                .map(Supplier::get)
                .map(file -> new TariffImport.Export(
                        file.name(),
                        file.content(),
                        notation,
                        notation.supplied().getOrDefault("operator", "")))
                .orElse(null);
        return new NewList.Request(listId, title, model.like, model.skeleton, export, firstDay);
    }
}
