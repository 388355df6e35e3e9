package io.buttonwood.session.internal.host;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A jar that we depend on. It is examined without loading any of its classes.
 *
 * @param version the one in our POM
 * @param markerClass a class that every version has
 */
record Jar(String group, String artifact, String version, String markerClass) {
    boolean isPresent() {
        return location() != null;
    }

    boolean isOurVersion() {
        return version.equals(foundVersion());
    }

    /** Says which version the application has, and which it should have. */
    String advice() {
        String found = foundVersion();
        String state = !isPresent() ? "missing" : found == null ? "of an unknown version" : found;
        return group + ":" + artifact + " is " + state + ", and should be " + version;
    }

    private @Nullable String foundVersion() {
        URL location = location();
        if (location == null) {
            return null;
        }
        Matcher named = Pattern.compile("/" + artifact + "-(\\d[^/!]*)\\.jar").matcher(location.toString());
        return named.find() ? named.group(1) : recordedVersion();
    }

    /** Reads the version from Maven's properties, which survive a renamed or merged jar. Some libraries lack them. */
    private @Nullable String recordedVersion() {
        try (InputStream in = Jar.class
                .getClassLoader()
                .getResourceAsStream("META-INF/maven/" + group + "/" + artifact + "/pom.properties")) {
            Properties properties = new Properties();
            if (in != null) {
                properties.load(in);
            }
            return properties.getProperty("version");
        } catch (IOException unreadable) {
            return null;
        }
    }

    private @Nullable URL location() {
        return Jar.class.getClassLoader().getResource(markerClass.replace('.', '/') + ".class");
    }
}
