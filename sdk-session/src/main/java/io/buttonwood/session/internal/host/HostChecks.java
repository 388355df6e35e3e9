package io.buttonwood.session.internal.host;

import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.internal.journal.files.ChronicleSetup;

/** Checks the application's libraries and JVM flags. Each {@link ConfigurationException} says what to change. */
public final class HostChecks {
    private HostChecks() {}

    /** Checks the libraries that the settings' classes refer to. No JVM flag is needed that early. */
    public static void checkForSettings() {
        Library.SLF4J.requirePresent();
        Library.AGRONA.requirePresent();
        Library.CHRONICLE.requirePresent();
    }

    public static void checkForYaml() {
        checkForSettings();
        Library.SNAKEYAML.requireUsable(() -> LinkageProbes.Yaml.run());
    }

    public static void prepareForReading() {
        checkForSettings();
        JvmFlags.check();
        Library.AGRONA.requireUsable(() -> LinkageProbes.Agrona.run());
        Library.CHRONICLE.requireUsable(() -> LinkageProbes.Chronicle.run());
        ChronicleSetup.ensure();
    }

    public static void prepareForTrading() {
        prepareForReading();
        Library.HDR_HISTOGRAM.requireUsable(() -> LinkageProbes.Histograms.run());
    }
}
