package org.gastariff;

import java.util.List;
import java.util.Map;
import org.gastariff.internal.api.Door;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.runtime.engine.Engine;

final class Doorway extends Door {
    @Override
    public Tariffs tariffsOf(Engine engine) {
        return new Tariffs(engine);
    }

    @Override
    public Engine engineOf(Tariffs tariffs) {
        return tariffs.engine;
    }

    @Override
    public List<Source> sourcesOf(Input input) {
        return input.parts;
    }

    @Override
    public RunOptions optionsOf(SettleOptions options) {
        return options.run;
    }

    @Override
    public SettleOptions optionsOf(RunOptions options) {
        return new SettleOptions(options);
    }

    @Override
    public Booking bookingOf(Map<String, String> cells) {
        return Booking.of(Cells.named(Schemas.BOOKINGS, cells));
    }
}
