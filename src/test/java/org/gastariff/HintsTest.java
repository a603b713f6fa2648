package org.gastariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.fault.Wording;
import org.gastariff.result.Notice;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.NewListWishes;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;

/** Faults and notices carry the settings that they mean. */
class HintsTest {
    private static final Tariffs TARIFFS = Tariffs.bundled();

    private static Input booking(String start, String end) {
        String table = "id,shipper,operator,point,direction,start,end,capacity\nb,A,gascade,Mallnow,entry," + start
                + "," + end + ",1000\n";
        return Input.empty().file("bookings.csv", table.getBytes(UTF_8));
    }

    private static InputException refusalOf(Input input, SettleOptions options) {
        return catchThrowableOfType(InputException.class, () -> TARIFFS.settle(input, options));
    }

    @Test
    void aJavaCallerIsToldTheMethod() {
        InputException refusal = refusalOf(booking("2019-03-01", "2019-03-02"), SettleOptions.defaults());
        Fault fault = refusal.faults().get(0);
        assertThat(fault.hints())
                .containsExactly(Setting.FIRST_MONTH.hint(), Setting.LAST_MONTH.hint(), Setting.ASSUMED_LIST.hint());
        assertThat(refusal)
                .hasMessageEndingWith("all days (SettleOptions.from, SettleOptions.to or SettleOptions.assuming).");
        assertThat(fault.describe(Wording.NEUTRAL)).endsWith("Bill fewer months, or assume a list for all days.");
    }

    @Test
    void aHintHasItsValue() {
        assertThat(refusalOf(booking("01/02/2018", "03/02/2018"), SettleOptions.defaults()))
                .hasMessageContaining("(SettleOptions.dayFirst(true) or SettleOptions.dayFirst(false))");
        assertThat(Setting.COLUMN.hint("a=b=month")).hasToString("SettleOptions.column(\"a=b\", \"month\")");
    }

    @Test
    void aSettingCanBeThePlace() {
        InputException refusal =
                refusalOf(Input.empty(), SettleOptions.defaults().set("vat-prcent", "19"));
        Fault fault = refusal.faults().get(0);
        assertThat(fault.place().hint()).isEqualTo(Setting.PARAMETER.hint("vat-prcent"));
        assertThat(refusal).hasMessageStartingWith("SettleOptions.set(\"vat-prcent\"): ");
        assertThat(fault.describe(Wording.NEUTRAL)).startsWith("settings: ");

        List<Notice> notices = TARIFFS.settle(
                        booking("2018-03-01", "2018-03-02"),
                        SettleOptions.defaults().operator("gascade"))
                .summary()
                .notices();
        assertThat(notices).extracting(Notice::place).containsExactly(Place.of(Setting.OPERATOR.hint()));
    }

    @Test
    void everySettingNamesAMethodThatExists() {
        List<String> methods = Stream.of(SettleOptions.class, Invoices.class, Tools.class, NewListWishes.class)
                .flatMap(type -> Stream.of(type.getMethods())
                        .map(Method::getName)
                        .map(name -> type.getSimpleName() + "." + name))
                .toList();
        assertThat(Stream.of(Setting.values()).map(setting -> setting.hint().toString()))
                .isSubsetOf(methods);
    }

    @Test
    void hintsSurviveJsonAndSerialisation() throws Exception {
        Fault fault =
                Fault.at(Place.of(Setting.ZONE.hint()), "wrong", "Mend it.").withHints(Setting.ZONE.hint("UTC"));
        assertThat(JsonForm.read(JsonForm.write(fault), Fault.class))
                .usingRecursiveComparison()
                .isEqualTo(fault);
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(fault);
        }
        assertThat(deserialised(bytes.toByteArray())).usingRecursiveComparison().isEqualTo(fault);
    }

    @Test
    void aFaultThatTheSecondReleaseSerialisedHasNoHints() throws Exception {
        Object read = deserialised(
                Base64.getDecoder()
                        .decode(
                                "rO0ABXNyABlvcmcuZ2FzdGFyaWZmLmZhdWx0LkZhdWx0AAAAAAAAAAACAAVMAAVjYXVzZXQAEkxqYXZhL2xhbmcvU3RyaW5nO0wABGNvZGVxAH4AAUwAA2ZpeHEAfgABTAAFcGxhY2V0ABtMb3JnL2dhc3RhcmlmZi9mYXVsdC9QbGFjZTtMAARydWxlcQB+AAF4cHQAA3doeXQAAWt0AANmaXhzcgAZb3JnLmdhc3RhcmlmZi5mYXVsdC5QbGFjZQAAAAAAAAAAAgADSgADcm93TAAGY29sdW1ucQB+AAFMAARmaWxlcQB+AAF4cAAAAAAAAAACdAABY3QAAWZ0AAFy"));
        assertThat(read)
                .usingRecursiveComparison()
                .isEqualTo(new Fault(new Place("f", 2, "c"), "r", "why", "fix", "k"));
    }

    private static Object deserialised(byte[] bytes) throws IOException, ClassNotFoundException {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }
}
