package io.buttonwood.session;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.session.internal.config.ConfigFile;
import io.buttonwood.session.internal.host.Host;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a configuration file says. Give it to {@link Router.Builder#configuration(Configuration)}. */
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
        Host.checkForYaml();
        return new Configuration(ConfigFile.load(file));
    }

    /** The journal's directory, as an absolute path. */
    public Path journal() {
        return file.journal();
    }

    public Durability durability() {
        return file.durability();
    }

    /** In bytes. */
    public long journalReserve() {
        return file.journalReserve();
    }

    public Duration maxQueueAge() {
        return file.maxQueueAge();
    }

    /** In the file's order. */
    public List<SessionConfig> sessions() {
        return file.sessions();
    }

    /** In the file's order. */
    public List<Route> routes() {
        return file.routes();
    }

    public RiskLimits riskLimits() {
        return file.risk().limits();
    }

    /** The {@link Price}s to start with. */
    public Map<Instrument, Long> referencePrices() {
        return file.risk().referencePrices();
    }

    public @Nullable String jmxName() {
        return file.jmxName();
    }
}
