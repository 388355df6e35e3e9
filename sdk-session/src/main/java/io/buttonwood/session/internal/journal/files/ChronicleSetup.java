package io.buttonwood.session.internal.journal.files;

import net.openhft.chronicle.wire.Wires;

/**
 * Starts Chronicle Wire without letting it change {@code java.class.path}. Wire adds its class loader's jars to that
 * property, for a compiler that we leave out, and in a Spring Boot jar each comes out as "/". The change stays only if
 * the application has that compiler.
 */
public final class ChronicleSetup {
    private static final String CLASS_PATH = "java.class.path";

    private ChronicleSetup() {}

    public static synchronized void ensure() {
        String before = System.getProperty(CLASS_PATH);
        Wires.init();
        if (before != null
                && !before.equals(System.getProperty(CLASS_PATH))
                && Wires.class.getClassLoader().getResource("net/openhft/compiler/CachedCompiler.class") == null) {
            System.setProperty(CLASS_PATH, before);
        }
    }
}
