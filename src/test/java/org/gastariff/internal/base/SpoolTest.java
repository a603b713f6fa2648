package org.gastariff.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SpoolTest {
    private static List<Path> temporaryFiles() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            return files.filter(file -> file.getFileName().toString().matches("gastariff\\d+\\.tmp"))
                    .toList();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSpoolThatIsNeverFinishedLeavesNoFile() throws IOException {
        List<Path> before = temporaryFiles();
        var spool = new Spool(4);
        spool.write(new byte[] {1, 2, 3});
        spool.write(new byte[] {4, 5});
        spool.write(6);

        assertThat(temporaryFiles()).isSubsetOf(before);
        try (var written = spool.written()) {
            assertThat(written).isInstanceOf(FileChannel.class);
            assertThat(Channels.newInputStream(written).readAllBytes()).containsExactly(1, 2, 3, 4, 5, 6);
        }
    }
}
