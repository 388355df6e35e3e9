package io.buttonwood.fix.live;

import static io.buttonwood.fix.live.LiveFixtures.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Fill;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.support.ChildJvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What stops a router from starting: a journal that is in use, and a JVM without the flags. */
class StartupTest {
    @TempDir
    Path directory;

    private final EventRecorder recorder = new EventRecorder();

    @AutoClose
    private final StubVenue venue = new StubVenue();

    @Test
    void aJournalThatAnotherProcessHoldsIsRefusedUnharmedUntilThatProcessDies() throws IOException {
        try (ChildJvm holder = startChild(ChildJvm.flags("-Dstay=true"))) {
            holder.awaitLine("filled");

            assertThatThrownBy(() -> builder().build())
                    .isInstanceOf(JournalException.class)
                    .hasMessage("the journal " + directory + " is in use by another process");
            assertThat(venue.hangUps()).isZero();
        }

        try (Router router = Await.logon(builder().start())) {
            assertThat(router.order("CHILD").orElseThrow().status()).isEqualTo(OrderStatus.FILLED);
            assertThat(recorder.disconnects()).containsExactly(DisconnectCause.PROCESS_DIED);
        }
    }

    @Test
    void aSecondRouterInThisProcessIsRefusedAndOtherProcessesStayLockedOut() throws IOException {
        // Nothing is written between polls, so any change to a file would be the intruders'.
        try (Router router = Await.logon(builder().build())) {
            List<String> before = JournalFiles.fingerprints(directory);

            for (Path spelling : List.of(directory, directory.resolve("."))) {
                assertThatThrownBy(() -> builder().journal(spelling).build())
                        .isInstanceOf(JournalException.class)
                        .hasMessage("the journal " + spelling + " is in use by another router in this process");
            }
            JournalReader.open(directory).close();
            try (ChildJvm intruder = startChild(ChildJvm.flags())) {
                assertThat(intruder.awaitExit()).isEqualTo(1);
                assertThat(intruder.output())
                        .contains("JournalException: the journal " + directory + " is in use by another process");
            }

            assertThat(JournalFiles.fingerprints(directory)).isEqualTo(before);
            assertThat(router.send(order("A"))).isEqualTo(SendResult.SENT);
        }
        assertThat(recorder.all(Fill.class)).hasSize(1);
    }

    @Test
    void aJvmWithoutTheFlagsIsToldWhichToAddAndThoseAreEnough() throws IOException {
        List<String> flags;
        try (ChildJvm bare = startChild(List.of())) {
            assertThat(bare.awaitExit()).isEqualTo(1);
            List<String> lines = bare.output()
                    .lines()
                    .filter(line -> !line.startsWith("\tat "))
                    .toList();
            assertThat(lines).hasSize(2);
            assertThat(lines.get(0)).contains("ConfigurationException", "Add these to the java command");
            flags = List.of(lines.get(1).split(" "));
        }
        assertThat(directory).isEmptyDirectory();

        try (ChildJvm told = startChild(flags)) {
            assertThat(told.awaitSuccess())
                    .as("all that was printed or logged as a warning")
                    .isEqualTo("filled 100");
        }
    }

    @Test
    void withALibraryOnTheModulePathTheFlagsThatAreAskedForNameItsModule() throws IOException {
        String agrona = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> Path.of(entry).getFileName().toString().startsWith("agrona-"))
                .findFirst()
                .orElseThrow();
        List<String> flags = new ArrayList<>(ChildJvm.flags("--module-path=" + agrona, "--add-modules=org.agrona"));
        try (ChildJvm usual = startChild(flags)) {
            assertThat(usual.awaitExit()).isEqualTo(1);
            String asked = usual.output()
                    .lines()
                    .filter(line -> line.startsWith("--add"))
                    .findFirst()
                    .orElseThrow();
            assertThat(asked).contains("--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED,org.agrona");
            flags.addAll(List.of(asked.split(" ")));
        }

        try (ChildJvm told = startChild(flags)) {
            assertThat(told.awaitSuccess()).isEqualTo("filled 100");
        }
    }

    private Router.Builder builder() {
        return LiveFixtures.router()
                .journal(directory)
                .session(LiveFixtures.session(venue.endpoint()))
                .listener(recorder);
    }

    private ChildJvm startChild(List<String> flags) throws IOException {
        List<String> options = new ArrayList<>(flags);
        options.add(LiveFixtures.dayOption());
        return ChildJvm.start(options, OneOrderProgram.class, directory.toString(), venue.endpoint());
    }
}
