package org.gastariff.internal.cli;

import picocli.CommandLine.Command;

@Command(name = "workbench")
final class WorkbenchCommand implements Job {
    @Override
    public int run(Terminal terminal) {
        return 0;
    }
}
