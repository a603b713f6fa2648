package org.gastariff.internal.lists;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.base.Yaml;

/** The top level of a list.yaml, which knows the keys that nobody has asked for. */
final class Keys {
    private static final List<String> WORDS =
            Stream.of(ListKey.values()).map(ListKey::word).toList();

    private final Yaml root;
    private final Set<ListKey> unread = EnumSet.allOf(ListKey.class);

    Keys(String file, String text) {
        root = Yaml.parse(file, text);
        unread.remove(ListKey.FORMAT);
        root.requireFormat(Descriptor.FORMAT);
        root.allowing(WORDS);
    }

    private String ask(ListKey key) {
        unread.remove(key);
        return key.word();
    }

    Yaml get(ListKey key) {
        return root.get(ask(key));
    }

    Optional<Yaml> find(ListKey key) {
        return root.find(ask(key));
    }

    List<Yaml> itemsOf(ListKey key) {
        return root.itemsOf(ask(key));
    }

    Map<String, Yaml> entriesOf(ListKey key) {
        return root.entriesOf(ask(key));
    }

    /** A key that is accepted and never read would be passed over in silence. */
    void requireAllRead() {
        if (!unread.isEmpty()) {
            throw new IllegalStateException("Descriptor does not read " + unread);
        }
    }
}
