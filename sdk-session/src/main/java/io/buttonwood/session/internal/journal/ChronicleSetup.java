package io.buttonwood.session.internal.journal;

import net.openhft.chronicle.wire.Wires;

/**
 * Starts Chronicle Wire, which adds its class loader's jars to {@code java.class.path} for a compiler that we leave out. In a
 * Spring Boot jar each comes out as "/", so the property is put back unless the application has that compiler.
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
