package org.gastariff.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gastariff.internal.base.AtomicFile;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;

class SurroundingsTest extends Scratch {
    @Test
    void aUserWithoutAHomeGetsNoCache() {
        assertThat(RulesOptions.cacheFolder(Map.of(), "?")).isEmpty();
        assertThat(RulesOptions.cacheFolder(Map.of("HOME", folder + "/missing", "XDG_CACHE_HOME", "relative"), "?"))
                .isEmpty();
        assertThat(RulesOptions.cacheFolder(Map.of(), folder.toString())).contains(folder.resolve(".cache/gastariff"));
    }

    @Test
    void noOutputIsReplacedUnlessAllAre() throws IOException {
        Path first = file("first.csv", "old");
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put(first, out -> out.write('x'));
        files.put(folder.resolve("second.csv"), out -> {
            throw new IOException("No space left on device");
        });

        assertThatThrownBy(() -> AtomicFile.writeAll(files)).isInstanceOf(IOException.class);
        assertThat(Cli.run("settle", EXAMPLE, "--out", first, "--out", first.resolve("below-a-file.json"))
                        .refusal())
                .contains("below-a-file.json");
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("first.csv");
    }
}
