package org.gastariff.internal.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Random;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.fault.InputException;

/** Seeded changes to a file, of the kinds that trouble readers. */
public final class Damage {
    public static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);

    private static final Tariffs TARIFFS = Tariffs.bundled();
    private static final String[] TROUBLE =
            "\"|\"\"|,|;|\t|\n|\r|\0|\ufeff|ø|-|.|e99|99999999999999999999|T25:00|+19:00|/|'|{|]|<|0|9| ".split("\\|");

    private Damage() {}

    public static byte[] of(byte[] whole, Random random) {
        byte[] bytes = whole;
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(bytes.length);
            int resume = random.nextInt(20) == 0 ? bytes.length : Math.min(bytes.length, at + random.nextInt(3));
            var out = new ByteArrayOutputStream();
            out.write(bytes, 0, at);
            out.writeBytes(
                    random.nextInt(4) == 0
                            ? new byte[] {(byte) random.nextInt()}
                            : TROUBLE[random.nextInt(TROUBLE.length)].getBytes(UTF_8));
            out.write(bytes, resume, bytes.length - resume);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    /** Anything thrown but a refusal that names the file fails the test. */
    public static void assertSurvived(Path file) {
        try {
            TARIFFS.settle(
                    Input.files(file),
                    SettleOptions.defaults().exportShipper("S").skippingUnknown());
        } catch (InputException refusal) {
            assertThat(refusal.faults())
                    .isNotEmpty()
                    .allMatch(fault -> fault.place().file().startsWith(file.toString()));
        }
    }
}
