package com.example.host;

import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.Router;
import io.buttonwood.session.internal.net.NettyTransport;
import java.io.File;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Trades in the clear and under TLS, and then asks its own web server for the position. It throws if anything is amiss. */
@SpringBootApplication
@RestController
public class Host {
    private static final Instrument IBM = Instrument.parse("IBM");
    private static final String CONFIGURATION = """
            journal: journal
            durability: sync
            sessions:
              - {name: plain, endpoints: ["%s"], senderCompId: FIRM1, %s}
              - {name: secure, endpoints: ["%s"], senderCompId: FIRM2, %2$s, tls: {trustedCertificates: venue.pem}}
            """;

    @GetMapping("/position")
    String position() {
        try (JournalReader reader = JournalReader.open(Path.of("journal"))) {
            return Long.toString(reader.positions().get(0).quantity());
        }
    }

    public static void main(String[] arguments) throws Exception {
        try (ConfigurableApplicationContext context = SpringApplication.run(Host.class, arguments)) {
            Map<Object, Object> properties = Map.copyOf(System.getProperties());
            trade();
            System.getProperties()
                    .forEach((name, value) -> require(
                            value.equals(properties.get(name)), "the property " + name + " is left alone " + value));

            String port = context.getEnvironment().getProperty("local.server.port");
            try (InputStream answer =
                    URI.create("http://127.0.0.1:" + port + "/position").toURL().openStream()) {
                require(new String(answer.readAllBytes()).equals("200"), "the web server gives the position");
            }
            System.out.println("Traded, on " + transports());
        }
    }

    private static void trade() throws Exception {
        BlockingQueue<Long> fills = new LinkedBlockingQueue<>();
        try (MockExchange plain = MockExchange.start("fix44");
                MockExchange secure = MockExchange.builder("fix44").tls(venue()).start();
                Router router = Router.builder()
                        .configuration(configuration(plain, secure))
                        .listener(new Listener() {
                            @Override
                            public void onFill(Fill fill) {
                                fills.add(fill.lastQuantity());
                            }
                        })
                        .start()) {
            plain.fillAutomatically(true);
            secure.fillAutomatically(true);
            require(router.awaitLogon(Duration.ofSeconds(60)), "both sessions log on");
            for (String session : new String[] {"plain", "secure"}) {
                router.send(new NewOrder().session(session).instrument(IBM).buy(100).limit(Price.of("182.50")));
                require(Long.valueOf(100).equals(fills.poll(60, TimeUnit.SECONDS)), session + " gets its fill");
            }
            require(router.metrics("plain").getAnswerLatency().count() == 1, "the latency is measured");
        }
    }

    private static Path configuration(MockExchange plain, MockExchange secure) throws Exception {
        // The day must not turn meanwhile.
        LocalTime dayStart = LocalTime.now(ZoneOffset.UTC).plusHours(12).truncatedTo(ChronoUnit.MINUTES);
        String shared = "dialect: fix44, targetCompId: MOCK, timeZone: UTC, dayStart: \"" + dayStart + "\"";
        return Files.writeString(
                Path.of("buttonwood.yaml"), CONFIGURATION.formatted(plain.endpoint(), shared, secure.endpoint()));
    }

    private static SSLContext venue() throws Exception {
        char[] password = "password".toCharArray();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(new File("venue.p12"), password), password);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }

    /** Which transport the router has, and which the application's own Netty has. */
    private static String transports() throws ReflectiveOperationException {
        String ours = NettyTransport.hasEpoll() ? "epoll" : "NIO";
        try {
            Class<?> epoll = Class.forName("io.netty.channel.epoll.Epoll");
            boolean loaded = (Boolean) epoll.getMethod("isAvailable").invoke(null);
            String version = epoll.getPackage().getImplementationVersion().substring(0, 3);
            return ours + ", beside Netty " + version + " on " + (loaded ? "epoll" : "NIO");
        } catch (ClassNotFoundException e) {
            return ours + ", beside no Netty";
        }
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("expected that " + what);
        }
    }
}
