package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.SendResult;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual against the code. */
class ManualTest {
    private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?(?:final )?class (\\w+)");
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?^ *```");

    /** The target of a link or image, or of a reference's definition, unless it has a scheme such as https. */
    private static final Pattern LINK =
            Pattern.compile("(?m)(?:]\\(|^\\[[^]]+]: +)(?!\\w+:)(?=[^)\\s])([^)#\\s]*)(?:#([^)\\s]*))?");

    /** The imports and variables that a page's Java block may use without declaring them. */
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
            import java.time.LocalDate;
            import java.util.*;
            abstract class %s {
                Router.Builder builder; Router router; Dialect dialect; Instrument call; Fill fill; Rejected reject;
                CgwBondsMessage view; String password; String secret; javax.net.ssl.SSLContext sslContext;
                interface Database { long lastPosition(); void saveInOneTransaction(Event event, long position); }
                Database database;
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
        for (Path page : files(Jvm.ROOT, ".md")) {
            for (MatchResult block : JAVA.matcher(read(page)).results().toList()) {
                String code = block.group(1);
                Matcher whole = CLASS.matcher(code);
                String name = Jvm.ROOT.relativize(page).toString().replaceAll("\\W", "_") + "_" + block.start();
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
        assertThat(files(Jvm.ROOT, ".md")).contains(Jvm.ROOT.resolve("examples/starter/README.md"));
        assertThat(brokenLinks(Jvm.ROOT)).isEmpty();
    }

    @Test
    void aLinkIsBrokenUnlessItsFileAndHeadingExistInTheSameLetterCase(@TempDir Path root) throws IOException {
        Files.writeString(Files.createDirectory(root.resolve("docs")).resolve("page.md"), """
                # What `send` says
                ```sh
                # comment [in code](ignored.md)
                ```
                [good](#what-send-says) [good](../README.md) [bad](#comment)
                """);
        Files.writeString(root.resolve("README.md"), """
                [good](docs) [good](docs/page.md#what-send-says "title") [good](https://example.com/a#b)
                [bad](gone.md "title") ![bad](gone.svg) [bad](docs/page.md#gone) [bad](docs#gone) [bad](..)
                [bad](Docs/page.md) [bad](docs/Page.md) [bad](docs/page.md#What-send-says)

                [bad]: reference.md
                """);

        assertThat(brokenLinks(root))
                .containsExactlyInAnyOrder(
                        Path.of("docs", "page.md") + " -> #comment",
                        "README.md -> gone.md",
                        "README.md -> gone.svg",
                        "README.md -> docs/page.md#gone",
                        "README.md -> docs#gone",
                        "README.md -> ..",
                        "README.md -> Docs/page.md",
                        "README.md -> docs/Page.md",
                        "README.md -> docs/page.md#What-send-says",
                        "README.md -> reference.md");
    }

    @Test
    void theReadmeLinksToTheIndexAndTheIndexToEveryPage() throws IOException {
        Path index = Jvm.ROOT.resolve("docs/README.md");
        List<Path> pages = new ArrayList<>(files(index.getParent(), ".md"));
        pages.remove(index);

        assertThat(links(Jvm.ROOT.resolve("README.md"))).extracting(Link::file).contains(index);
        assertThat(links(index)).extracting(Link::file).containsAll(pages);
    }

    @Test
    void theTableOfResultsHasExactlyThoseOfSendResult() {
        Stream<String> listed = read(Jvm.ROOT.resolve("docs/guide/orders.md"))
                .lines()
                .dropWhile(line -> !line.equals("| Result | Meaning |"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(row -> row.split("`", -1)[1]);

        assertThat(listed.map(SendResult::valueOf)).containsExactlyInAnyOrder(SendResult.values());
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

    /** Returns the keys that a provider asks for when it is given no settings. */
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

    private static List<String> brokenLinks(Path root) throws IOException {
        // Names are compared as text, because some file systems ignore letter case.
        Set<String> existing = files(root, "").stream().map(Path::toString).collect(Collectors.toSet());
        return files(root, ".md").stream()
                .flatMap(page -> links(page).stream())
                .filter(link -> !existing.contains(link.file().toString()) || !link.hasItsHeading())
                .map(link -> root.relativize(link.page()) + " -> " + link.path()
                        + (link.anchor() == null ? "" : "#" + link.anchor()))
                .toList();
    }

    private static List<Link> links(Path page) {
        return LINK.matcher(prose(page))
                .results()
                .map(link -> new Link(page, link.group(1), link.group(2)))
                .toList();
    }

    private static String prose(Path page) {
        return FENCED.matcher(read(page)).replaceAll("");
    }

    /** Returns the files and folders with this ending, at any depth. It skips Git's and the build's own folders. */
    private static List<Path> files(Path path, String ending) throws IOException {
        List<Path> found = new ArrayList<>(path.toString().endsWith(ending) ? List.of(path) : List.of());
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> children = Files.list(path)) {
                for (Path child : children.sorted().toList()) {
                    if (!child.endsWith(".git") && !child.endsWith("target")) {
                        found.addAll(files(child, ending));
                    }
                }
            }
        }
        return found;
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

    /** A link as it is written on a page. An empty path means that page itself. */
    private record Link(Path page, String path, @Nullable String anchor) {
        Path file() {
            return path.isEmpty() ? page : page.resolveSibling(path).normalize();
        }

        boolean hasItsHeading() {
            return anchor == null
                    || (file().toString().endsWith(".md")
                            && prose(file())
                                    .lines()
                                    .filter(line -> line.matches("#+ .*"))
                                    .map(Link::anchorOf)
                                    .anyMatch(anchor::equals));
        }

        private static String anchorOf(String heading) {
            return heading.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .replace(' ', '-');
        }
    }
}
