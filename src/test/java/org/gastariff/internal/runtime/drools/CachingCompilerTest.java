package org.gastariff.internal.runtime.drools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.gastariff.Input;
import org.gastariff.Tariffs;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CachingCompilerTest extends Scratch {
    private Path cache;

    @BeforeEach
    void copyTheRules() throws IOException {
        copy(TOY, "");
        cache = folder.resolve("cache");
    }

    private String total() {
        Tariffs tariffs = Tariffs.load(rules()).cachedIn(cache);
        return tariffs.settle(Input.files(TOY)).summary().totals().get(0).net().toString();
    }

    @Test
    void unchangedRulesAreLoadedAndEditedOnesCompiled() throws IOException {
        assertThat(total()).isEqualTo("320.00");
        File entry = cache.toFile().listFiles()[0];
        assertThat(entry.setLastModified(1000)).isTrue();

        assertThat(total()).isEqualTo("320.00");
        assertThat(entry.lastModified()).isEqualTo(1000);
        edit(TOY_DRL, "\"80%\"", "\"70%\"");
        assertThat(total()).isEqualTo("305.00");
    }

    @Test
    void aDamagedOrSwappedEntryIsHarmless() throws IOException {
        total();
        byte[] other = Files.readAllBytes(cache.toFile().listFiles()[0].toPath());
        edit(TOY_DRL, "\"80%\"", "\"70%\"");
        total();

        for (byte[] wrong : List.of(other, Arrays.copyOf(other, other.length / 2), new byte[0])) {
            for (File entry : cache.toFile().listFiles()) {
                Files.write(entry.toPath(), wrong);
            }
            assertThat(total()).isEqualTo("305.00");
        }
    }

    @Test
    void aFolderThatOthersCanWriteToIsNotUsed() throws IOException {
        Files.setPosixFilePermissions(Files.createDirectory(cache), PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(total()).isEqualTo("320.00");
        assertThat(cache).isEmptyDirectory();
    }
}
