package io.buttonwood.session.internal.host;

import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.internal.journal.ChronicleSetup;

/** Checks the application before a library is used. Each fault is a {@link ConfigurationException} that gives the cure. */
public final class Host {
    private Host() {}

    /** Settings are made before any flag is needed, but their classes refer to these libraries. */
    public static void checkForSettings() {
        Library.SLF4J.requirePresent();
        Library.AGRONA.requirePresent();
        Library.CHRONICLE.requirePresent();
    }

    public static void checkForYaml() {
        checkForSettings();
        Library.SNAKEYAML.requireUsable(() -> Trials.Yaml.run());
    }

    public static void prepareForReading() {
        checkForSettings();
        JvmFlags.check();
        Library.AGRONA.requireUsable(() -> Trials.Agrona.run());
        Library.CHRONICLE.requireUsable(() -> Trials.Chronicle.run());
        ChronicleSetup.ensure();
    }

    public static void prepareForTrading() {
        prepareForReading();
        Library.HDR_HISTOGRAM.requireUsable(() -> Trials.Histograms.run());
    }
}
