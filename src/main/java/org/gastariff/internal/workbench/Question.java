package org.gastariff.internal.workbench;

import java.io.Serializable;
import java.util.Map;
import java.util.SortedMap;

/** What the server asks of a worker, with all the files that the answer needs: a worker opens none itself. */
record Question(
        String topic,
        Map<String, String> form,
        SortedMap<String, String> saved,
        SortedMap<String, String> drafted,
        Map<String, byte[]> uploads)
        implements Serializable {
    String field(String name) {
        return form.getOrDefault(name, "");
    }
}
