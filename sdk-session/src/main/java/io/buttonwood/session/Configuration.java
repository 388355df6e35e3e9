package io.buttonwood.session;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.session.internal.config.ConfigFile;
import io.buttonwood.session.internal.host.HostChecks;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings in a configuration file. Give them to {@link Router.Builder#configuration(Configuration)}. */
public final class Configuration {
    private final ConfigFile file;

    private Configuration(ConfigFile file) {
        this.file = file;
    }

    /**
     * Reads a YAML file.
     *
     * @throws ConfigurationException naming the line and the fault
     */
    public static Configuration load(Path file) {
        HostChecks.checkForYaml();
        return new Configuration(ConfigFile.load(file));
    }

    /** Returns the journal's directory, as an absolute path. */
    public Path journal() {
        return file.journal();
    }

    /** Returns what a journaled record survives. */
    public Durability durability() {
        return file.durability();
    }

    /** Returns how many bytes the journal keeps for cancels and fills on a full disk. */
    public long journalReserve() {
        return file.journalReserve();
    }

    /** Returns how long a request from another thread may wait for the engine before it is refused. */
    public Duration maxQueueAge() {
        return file.maxQueueAge();
    }

    /** Returns the sessions' settings, in the file's order. */
    public List<SessionConfig> sessions() {
        return file.sessions();
    }

    /** Returns the routes, in the file's order. */
    public List<Route> routes() {
        return file.routes();
    }

    /** Returns the pre-trade limits to start with. */
    public RiskLimits riskLimits() {
        return file.risk().limits();
    }

    /** Returns the reference {@link Price} that each instrument starts with. */
    public Map<Instrument, Long> referencePrices() {
        return file.risk().referencePrices();
    }

    /** Returns the name under which metrics are shown over JMX, or null if they are not shown. */
    public @Nullable String jmxName() {
        return file.jmxName();
    }
}
