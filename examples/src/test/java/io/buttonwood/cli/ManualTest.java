package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual against the code. */
class ManualTest {
    private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?(?:final )?class (\\w+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    /** What a page's few lines may take for granted. */
    private static final String SURROUNDINGS = """
            import static org.junit.jupiter.api.Assertions.*;
            import io.buttonwood.api.*;
            import io.buttonwood.binary.mm.*;
            import io.buttonwood.binary.utp.*;
            import io.buttonwood.fix.cgw.bonds.*;
            import io.buttonwood.fix.cgw.options.*;
            import io.buttonwood.fix.codec.*;
            import io.buttonwood.fix.gccg.*;
            import io.buttonwood.fix.pillar.equities.*;
            import io.buttonwood.fix.pillar.options.*;
            import io.buttonwood.fix.plain.*;
            import io.buttonwood.mock.*;
            import io.buttonwood.session.*;
            import io.buttonwood.session.spi.*;
            import io.buttonwood.testing.*;
            import java.math.BigDecimal;
            import java.nio.file.*;
            import java.time.Duration;
            import java.time.Instant;
            import java.util.*;
            abstract class %s {
                Router.Builder builder; Router router; Dialect dialect; Instrument call; Fill fill; Rejected reject;
                CgwBondsMessage view; String password; String secret; javax.net.ssl.SSLContext sslContext;
                abstract void settleWith(CharSequence broker, long money, long days);
                void run() throws Exception {
            %s
                }
            }
            """;

    @Test
    void everyJavaBlockCompilesOrIsTakenFromAnExampleThatDoes(@TempDir Path directory) throws IOException {
        String examples = squeeze(files(Jvm.ROOT.resolve("examples"), ".java").stream()
                .filter(file -> !file.startsWith(Jvm.ROOT.resolve("examples/src")))
                .map(ManualTest::read)
                .collect(Collectors.joining()));
        List<Path> sources = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult block : JAVA.matcher(read(page)).results().toList()) {
                String code = block.group(1);
                Matcher whole = CLASS.matcher(code);
                String name = page.getFileName().toString().replaceAll("\\W", "_") + "_" + block.start();
                if (whole.find()) {
                    sources.add(Files.writeString(directory.resolve(whole.group(1) + ".java"), code));
                } else if (!examples.contains(squeeze(code))) {
                    sources.add(
                            Files.writeString(directory.resolve(name + ".java"), SURROUNDINGS.formatted(name, code)));
                }
            }
        }
        assertThat(sources).hasSizeGreaterThan(15);
        Jvm.compile(directory, sources);
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link : LINK.matcher(read(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + " " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        assertThat(read(Jvm.ROOT.resolve("README.md")))
                .contains(files(Jvm.ROOT.resolve("docs"), ".md").stream()
                        .map(page -> "(" + Jvm.ROOT.relativize(page))
                        .toList());
    }

    @Test
    void theIndexOfSettingsHasExactlyTheKeysOfEachDialect() {
        List<String> index = read(Jvm.ROOT.resolve("docs/operations/configuration.md"))
                .lines()
                .dropWhile(line -> !line.equals("## Each dialect"))
                .toList();
        List<DialectProvider> providers = ServiceLoader.load(DialectProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> provider.getClass().getName().startsWith("io.buttonwood"))
                .toList();

        assertThat(providers).hasSize(9).allSatisfy(provider -> {
            List<String> listed = index.stream()
                    .map(line -> line.split("\\|", -1))
                    .filter(cells -> cells.length > 2 && cells[1].contains("`" + provider.id() + "`"))
                    .flatMap(cells ->
                            Pattern.compile("`(\\w+)`").matcher(cells[2]).results())
                    .map(key -> key.group(1))
                    .toList();
            assertThat(listed).as(provider.id()).containsExactlyInAnyOrderElementsOf(keys(provider));
        });
    }

    /** Those that it asks for, given none. */
    private static Set<String> keys(DialectProvider provider) {
        Set<String> keys = new HashSet<>();
        provider.configure((Settings) Proxy.newProxyInstance(
                Settings.class.getClassLoader(), new Class<?>[] {Settings.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("require")) {
                        return null;
                    }
                    keys.add((String) arguments[0]);
                    return arguments[arguments.length - 2];
                }));
        return keys;
    }

    private static List<String> anchors(Path page) {
        return read(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(files(Jvm.ROOT.resolve("docs"), ".md"));
        pages.add(Jvm.ROOT.resolve("README.md"));
        return pages;
    }

    private static List<Path> files(Path directory, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(directory)) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s+", "");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
