package org.gastariff.internal.app.workbench;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Sha256;

/** What the server asks of a worker, with all the files that the answer needs: a worker opens none itself. */
record Question(
        Route route,
        Map<String, String> form,
        SortedMap<String, String> saved,
        SortedMap<String, String> drafted,
        List<Uploads.Upload> uploads)
        implements Serializable {
    String field(String name) {
        return form.getOrDefault(name, "");
    }

    List<Uploads.Upload> uploaded(Uploads.Role role) {
        return uploads.stream()
                .filter(file -> file.role() == role)
                .sorted(Comparator.comparing(Uploads.Upload::name))
                .toList();
    }

    Question with(SortedMap<String, String> files) {
        return new Question(route, form, saved, files, uploads);
    }

    Question withField(String name, String value) {
        Map<String, String> fields = new TreeMap<>(form);
        fields.put(name, value);
        return new Question(route, fields, saved, drafted, uploads);
    }

    /** The same for two questions that differ only in what they want of a result: a format, one line, or a letter. */
    String subject() {
        var sum = new Sha256();
        Map<String, String> fields = new TreeMap<>(form);
        fields.keySet().removeIf(name -> name.matches("format|seen|line|letter_.*"));
        Stream.of(fields, saved, drafted)
                .forEach(texts -> texts.forEach((name, text) -> sum.add(name).add(text)));
        uploads.forEach(file -> sum.add(file.role().name()).add(file.name()).add(file.content()));
        return sum.hex();
    }
}
