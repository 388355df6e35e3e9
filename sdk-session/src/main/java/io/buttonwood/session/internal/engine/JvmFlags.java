package io.buttonwood.session.internal.engine;

import io.buttonwood.session.ConfigurationException;
import java.util.List;
import java.util.StringJoiner;

/** Chronicle and Agrona fail obscurely without these flags, so they are checked before either is loaded. */
public final class JvmFlags {
    private JvmFlags() {}

    public static void check() {
        Module base = Object.class.getModule();
        Module ours = JvmFlags.class.getModule();
        StringJoiner missing = new StringJoiner(" ");
        if (!base.isOpen("java.lang.reflect", ours)) {
            missing.add("--add-opens=java.base/java.lang.reflect=ALL-UNNAMED");
        }
        for (String name : List.of("sun.nio.ch", "jdk.internal.ref", "jdk.internal.misc")) {
            if (!base.isExported(name, ours)) {
                missing.add("--add-exports=java.base/" + name + "=ALL-UNNAMED");
            }
        }
        if (missing.length() > 0) {
            if (Runtime.version().feature() >= 24) {
                missing.add("--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow");
            }
            throw new ConfigurationException(
                    "Buttonwood needs JVM flags that are missing. Add these to the java command:\n" + missing);
        }
    }
}
