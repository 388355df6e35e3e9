package io.buttonwood.session.internal.host;

import io.buttonwood.session.ConfigurationException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Chronicle and Agrona fail obscurely without these flags, so they are checked before either is started. */
final class JvmFlags {
    private static final List<String> USERS = List.of("net.openhft.chronicle.core.Jvm", "org.agrona.DirectBuffer");

    private JvmFlags() {}

    static void check() {
        Module base = Object.class.getModule();
        List<Module> users = USERS.stream().map(JvmFlags::moduleOf).distinct().toList();
        String targets = users.stream().map(JvmFlags::nameOf).distinct().collect(Collectors.joining(","));
        StringJoiner missing = new StringJoiner(" ");
        if (!users.stream().allMatch(user -> base.isOpen("java.lang.reflect", user))) {
            missing.add("--add-opens=java.base/java.lang.reflect=" + targets);
        }
        for (String name : List.of("sun.nio.ch", "jdk.internal.ref", "jdk.internal.misc")) {
            if (!users.stream().allMatch(user -> base.isExported(name, user))) {
                missing.add("--add-exports=java.base/" + name + "=" + targets);
            }
        }
        // A program that starts from a module has only the JDK's modules that it names.
        if (ModuleLayer.boot().findModule("jdk.unsupported").isEmpty()) {
            missing.add("--add-modules=ALL-DEFAULT");
        }
        if (missing.length() > 0) {
            if (Runtime.version().feature() >= 24) {
                // Netty's native library is loaded by our own module.
                missing.add("--enable-native-access=" + nameOf(JvmFlags.class.getModule())
                        + " --sun-misc-unsafe-memory-access=allow");
            }
            throw new ConfigurationException(
                    "Buttonwood needs JVM flags that are missing. Add these to the java command:\n" + missing);
        }
    }

    private static String nameOf(Module module) {
        return module.isNamed() ? module.getName() : "ALL-UNNAMED";
    }

    private static Module moduleOf(String name) {
        try {
            return Class.forName(name, false, JvmFlags.class.getClassLoader()).getModule();
        } catch (ClassNotFoundException e) {
            throw new ConfigurationException("Buttonwood cannot load " + name, e);
        }
    }
}
