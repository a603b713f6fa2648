package org.gastariff.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Setting;
import org.junit.jupiter.api.Test;

class FieldLabelsTest {
    @Test
    void everyLabelThatAHintNamesIsOnThePage() throws IOException {
        String page = Files.readString(Path.of("src/main/resources/org/gastariff/workbench/index.html"));
        Pattern quoted = Pattern.compile("\"([^\"]+)\"");
        assertThat(Stream.of(Setting.values())
                        .flatMap(setting ->
                                quoted.matcher(FieldLabels.of(setting.hint())).results())
                        .map(label -> label.group(1)))
                .contains("Decimal mark")
                .allSatisfy(label -> assertThat(page).containsPattern("> ?" + Pattern.quote(label)));
    }
}
