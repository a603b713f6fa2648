package org.gastariff.internal.io.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzTest extends Scratch {
    @ParameterizedTest
    @Timeout(120)
    @ValueSource(
            strings = {
                "fixtures/example/bookings.csv",
                "fixtures/example/flows.csv",
                "fixtures/example/events.csv",
                "fixtures/example/parameters.csv",
                "src/test/resources/exports/entsog.csv",
                "src/test/resources/exports/gasflow.json"
            })
    @Tag("slow")
    void damageGivesAResultOrARefusal(Path sample) throws IOException {
        var random = new Random(2018);
        for (Charset encoding : List.of(UTF_8, UTF_16LE)) {
            byte[] whole = Files.readString(sample).getBytes(encoding);
            for (int round = 0; round < Damage.ROUNDS; round++) {
                Damage.assertSurvived(file("damaged", Damage.of(whole, random)));
            }
        }
    }
}
