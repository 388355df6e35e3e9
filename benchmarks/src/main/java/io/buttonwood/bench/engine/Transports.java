package io.buttonwood.bench.engine;

import io.buttonwood.session.Router;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The transports that Buttonwood is measured on. A constant added here gets a line in every table. */
public enum Transports {
    DEFAULT("buttonwood", builder -> builder);

    private final String engine;

    @SuppressWarnings("ImmutableEnumChecker")
    private final UnaryOperator<Router.Builder> choice;

    Transports(String engine, UnaryOperator<Router.Builder> choice) {
        this.engine = engine;
        this.choice = choice;
    }

    public static Transports of(String engine) {
        return Stream.of(values())
                .filter(each -> each.engine.equals(engine))
                .findFirst()
                .orElseThrow();
    }

    public String engine() {
        return engine;
    }

    public Router.Builder builder() {
        return choice.apply(Router.builder());
    }
}
