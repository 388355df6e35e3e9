package io.buttonwood.fix.live;

import io.buttonwood.api.Fill;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.support.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;

/** A child JVM's program. It opens a journal and trades one order, or dies of the error that stops it. */
final class OneOrderProgram {
    private OneOrderProgram() {}

    /** The arguments are the journal and the venue's endpoint. With {@code -Dstay=true}, it runs until killed. */
    public static void main(String[] arguments) throws IOException {
        EventRecorder recorder = new EventRecorder();
        try (Router router = LiveFixtures.router()
                .journal(Path.of(arguments[0]))
                .session(LiveFixtures.session(arguments[1]))
                .listener(recorder)
                .start()) {
            Await.logon(router).send(LiveFixtures.order("CHILD"));
            System.out.println("filled " + recorder.await(Fill.class, "CHILD").lastQuantity());
            if (Boolean.getBoolean("stay")) {
                ChildJvm.haltAtEndOfInput();
            }
        }
    }
}
