package org.gastariff.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Setting;
import org.junit.jupiter.api.Test;

class FieldLabelsTest {
    @Test
    void everyLabelThatAHintNamesIsOnThePage() throws IOException {
        String page = new String(Assets.named("index.html").body(), StandardCharsets.UTF_8);
        Pattern quoted = Pattern.compile("\"([^\"]+)\"");
        assertThat(Stream.of(Setting.values())
                        .flatMap(setting ->
                                quoted.matcher(FieldLabels.of(setting.hint())).results())
                        .map(label -> label.group(1)))
                .contains("Decimal mark")
                .allSatisfy(label -> assertThat(page).containsPattern("> ?" + Pattern.quote(label)));
    }
}
