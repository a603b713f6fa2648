package org.gastariff.internal.app.cli;

import java.io.IOException;

/** A command, with its arguments filled in. */
interface Job {
    /** Returns the exit status. */
    int run(Terminal terminal) throws IOException;
}
