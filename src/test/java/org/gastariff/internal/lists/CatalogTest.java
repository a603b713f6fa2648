package org.gastariff.internal.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.Booking;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.fault.RuleException;
import org.gastariff.generated.MadeUpList;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A list is read when a run needs it. */
class CatalogTest {
    private static final ListFiles SOUND = MadeUpList.files(
            MadeUpList.DESCRIPTOR, MadeUpList.rule("All", "$c : Capacity()", "price.of($c).factor(\"a\", \"7\");"));
    private static final ListFiles OTHER = new ListFiles(
            "other-2030",
            SOUND.setting("operator", "other").setting("title", "Other").texts());

    @TempDir
    Path folder;

    static Stream<ListFiles> malformed() {
        return Stream.of(
                OTHER.with(ListFiles.POINTS, "id,direction\nN,sideways\n"),
                OTHER.setting("charges", "{"),
                OTHER.setting("valid-to", "soon"),
                OTHER.with(ListFiles.DESCRIPTOR, "["));
    }

    private Tariffs load(ListFiles... lists) throws IOException {
        for (ListFiles list : lists) {
            Path own = Files.createDirectories(folder.resolve(list.id()));
            for (Map.Entry<String, String> file : list.texts().entrySet()) {
                Files.writeString(own.resolve(file.getKey()), file.getValue());
            }
        }
        return Tariffs.load(folder);
    }

    private static Booking bookingAt(String operator) {
        return Booking.of(Map.of(
                "operator",
                operator,
                "point",
                "N",
                "direction",
                "entry",
                "start",
                "2030-03-01",
                "end",
                "2030-03-01",
                "capacity",
                "1"));
    }

    @ParameterizedTest
    @MethodSource("malformed")
    void aMalformedListStopsOnlyWhatNeedsIt(ListFiles other) throws IOException {
        String alone = load(SOUND).fingerprint();
        Tariffs tariffs = load(other);

        var settled = tariffs.settle(
                Input.empty().bookings(List.of(bookingAt("made"))),
                SettleOptions.defaults().set("limit", "1"));

        assertThat(settled.lines().get(0).amount()).isEqualByComparingTo("7");
        assertThat(settled.summary().rulesFingerprint())
                .isEqualTo(tariffs.fingerprint())
                .isNotEqualTo(alone);
        assertThat(tariffs.listIds()).containsExactly("made-2030", "other-2030");
        assertThatThrownBy(() -> tariffs.quote(bookingAt("other")))
                .isInstanceOf(RuleException.class)
                .hasMessageContaining("other-2030/");
        assertThatThrownBy(tariffs::compiled).isInstanceOf(RuleException.class).hasMessageContaining("other-2030/");
        assertThatThrownBy(() -> Tools.of(tariffs).check().content().requireNoFaults())
                .hasMessageContaining("other-2030/");
    }

    @Test
    void aListWithoutAHeadStopsTheOperatorWhomItMentions() throws IOException {
        Tariffs tariffs = load(
                SOUND, new ListFiles("next", SOUND.setting("valid-to", "soon").texts()));

        assertThatThrownBy(() -> tariffs.quote(bookingAt("made")))
                .isInstanceOf(RuleException.class)
                .hasMessageContaining("next/list.yaml");
    }

    @Test
    void listsThatOverlapAreRefusedAtOnce() {
        assertThatThrownBy(() -> load(SOUND, OTHER, new ListFiles("other-again", OTHER.texts())))
                .isInstanceOf(RuleException.class)
                .hasMessageContaining("overlaps that of other-2030");
    }

    @Test
    void aHeadMayReferToAnAnchorInASection() {
        ListFiles list = SOUND.with(
                ListFiles.DESCRIPTOR,
                MadeUpList.DESCRIPTOR.replace("All}", "&name All}") + "operator-aliases: [*name]\n");

        assertThat(Catalog.of(List.of(list)).operator("all").id()).isEqualTo("made");
    }
}
