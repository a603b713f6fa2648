package org.gastariff.internal.app.workbench;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.gastariff.internal.base.Workers;

/** The worker process: answers the questions on its standard input until the server goes. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        var out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        System.setOut(System.err);
        ProcessHandle.current()
                .parent()
                .ifPresent(server -> Workers.daemon(() -> {
                            server.onExit().join();
                            Runtime.getRuntime().halt(0);
                        })
                        .start());
        var answers = new Answers();
        while (true) {
            Answer answer = answers.to((Question) new ObjectInputStream(System.in).readObject());
            var objects = new ObjectOutputStream(out);
            objects.writeObject(answer);
            objects.flush();
        }
    }
}
