package org.gastariff;

import java.util.List;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;

/** Not part of the API: the door through which the command line and the adapters reach the engine. */
public final class Internals {
    private Internals() {}

    public static Tariffs tariffsOf(Engine engine) {
        return new Tariffs(engine);
    }

    public static Engine engineOf(Tariffs tariffs) {
        return tariffs.engine;
    }

    public static List<Source> sourcesOf(Input input) {
        return input.sources;
    }

    public static RunOptions optionsOf(SettleOptions options) {
        return options.run;
    }

    public static SettleOptions optionsOf(RunOptions options) {
        return new SettleOptions(options);
    }
}
