package org.gastariff.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;

class AtomicFileTest extends Scratch {
    @Test
    void theOldFileStaysWholeWhileWritingAndAfterAFullDisk() throws IOException {
        Path file = file("charges.csv", "earlier");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    assertThat(file).hasContent("earlier");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(IOException.class);

        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("charges.csv");
    }

    @Test
    void aPrivateFileStaysPrivate() throws IOException {
        Path file = Files.setPosixFilePermissions(
                file("charges.csv", "earlier"), PosixFilePermissions.fromString("rw-------"));

        AtomicFile.write(file, "later");

        assertThat(file).hasContent("later");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
