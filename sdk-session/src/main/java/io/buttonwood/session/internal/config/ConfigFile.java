package io.buttonwood.session.internal.config;

import io.buttonwood.api.Printable;
import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.Durability;
import io.buttonwood.session.Route;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.DialectLookup;
import io.buttonwood.session.internal.Names;
import io.buttonwood.session.internal.engine.EngineConfig;
import io.buttonwood.session.internal.journal.files.ChronicleJournal;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.RateLimit;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Gives the keys of a configuration file their meaning. */
public record ConfigFile(
        Path journal,
        Durability durability,
        long journalReserve,
        Duration maxQueueAge,
        List<SessionConfig> sessions,
        List<Route> routes,
        RiskKeys risk,
        @Nullable String jmxName) {
    public static ConfigFile load(Path file) {
        YamlSection root = new YamlSection(file, parse(file), "the file");
        root.require("journal", "sessions");
        Path journal = root.path("journal", file, (unused, path) -> path);
        Durability durability = root.text("durability", Durability.PROCESS, (unused, name) -> durability(name));
        long reserve = root.number(
                "journalReserveMegabytes",
                ChronicleJournal.DEFAULT_RESERVE,
                (unused, megabytes) -> ChronicleJournal.checkReserve((long) megabytes << 20));
        Duration maxQueueAge = root.number(
                "maxQueueAgeMillis", EngineConfig.DEFAULT_MAX_QUEUE_AGE, (unused, millis) -> positive(millis));
        List<YamlSection> sections = root.sections("sessions");
        List<YamlSection> routes = root.sections("routes");
        RiskKeys risk = root.section("risk", RiskKeys.NONE, (unused, keys) -> RiskKeys.read(keys));
        String jmxName = root.text("jmxName", "", (unused, name) -> Names.check("jmxName", name));
        root.finish();
        List<SessionConfig> sessions = new ArrayList<>();

        Map<String, DialectProvider> providers = DialectLookup.providers();

        for (YamlSection section : sections) {

            sessions.add(session(section, providers, sessions));
        }
        return new ConfigFile(
                journal,
                durability,
                reserve,
                maxQueueAge,
                List.copyOf(sessions),
                routes.stream().map(route -> RouteKeys.read(route, sessions)).toList(),
                risk,
                jmxName.isEmpty() ? null : jmxName);
    }

    private static SessionConfig session(
            YamlSection keys, Map<String, DialectProvider> providers, List<SessionConfig> earlier) {
        keys.require("name", "endpoints");
        Dialect dialect = keys.choice("dialect", providers).configure(keys);
        SessionConfig session = keys.text("name", SessionConfig.of("unnamed", dialect), (unused, name) -> {
            if (earlier.stream().anyMatch(other -> other.name().equals(name))) {
                throw new IllegalArgumentException(Printable.quote(name) + " is the name of an earlier session");
            }
            return SessionConfig.of(name, dialect);
        });
        session = keys.list(
                "endpoints", session, (config, endpoints) -> config.endpoints(endpoints.toArray(String[]::new)));
        session = keys.list(
                "backupEndpoints",
                session,
                (config, endpoints) -> config.backupEndpoints(endpoints.toArray(String[]::new)));
        session = keys.number(
                "reconnectMillis", session, (config, millis) -> config.reconnectDelay(Duration.ofMillis(millis)));
        session = keys.number(
                "maxResendAgeMillis", session, (config, millis) -> config.maxResendAge(Duration.ofMillis(millis)));
        session = keys.number("maxFrameBytes", session, (config, bytes) -> config.maxFrameBytes(bytes));
        session = keys.number(
                "maxMessagesPerSecond",
                session,
                (config, rate) -> config.rateLimit(new RateLimit(rate, Duration.ofSeconds(1))));
        session = TimeKeys.read(keys, session);
        session = TlsKeys.read(keys, session);
        keys.finish();
        return session;
    }

    private static Node parse(Path file) {
        try {
            return new Compose(LoadSettings.builder().build())
                    .composeString(TextFiles.read(file))
                    .orElseThrow(() -> new ConfigurationException(file + ": the file is empty"));
        } catch (NoSuchFileException e) {
            throw new ConfigurationException(file + ": there is no such file", e);
        } catch (MarkedYamlEngineException e) {
            // Not its message, which quotes the file.
            throw new ConfigurationException(
                    file + YamlSection.line(e.getProblemMark()) + ": not valid YAML: "
                            + Printable.of(e.getProblem().strip()),
                    e);
        } catch (IOException | YamlEngineException e) {
            throw new ConfigurationException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static Durability durability(String name) {
        return Arrays.stream(Durability.values())
                .filter(value -> value.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Printable.quote(name) + " must be process or sync"));
    }

    private static Duration positive(int millis) {
        if (millis <= 0) {
            throw new IllegalArgumentException("must be above zero");
        }
        return Duration.ofMillis(millis);
    }
}
