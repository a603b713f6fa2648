package org.gastariff.internal.api;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import org.gastariff.Booking;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.runtime.engine.Engine;
import org.jspecify.annotations.Nullable;

/** Leads from the public classes to the engine, and back. {@link Tariffs} installs the only one. */
public abstract class Door {
    private static volatile @Nullable Door installed;

    public static void install(Door door) {
        installed = door;
    }

    public static Door open() {
        if (installed == null) {
            try {
                MethodHandles.lookup().ensureInitialized(Tariffs.class);
            } catch (IllegalAccessException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        return requireNonNull(installed);
    }

    public abstract Tariffs tariffsOf(Engine engine);

    public abstract Engine engineOf(Tariffs tariffs);

    public abstract List<Source> sourcesOf(Input input);

    public abstract RunOptions optionsOf(SettleOptions options);

    public abstract SettleOptions optionsOf(RunOptions options);

    /** From its cells, by column. */
    public abstract Booking bookingOf(Map<String, String> cells);
}
