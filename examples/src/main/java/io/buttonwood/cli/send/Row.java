package io.buttonwood.cli.send;

import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import java.util.Map;

/** One line of input. */
sealed interface Row {
    int line();

    record Good(int line, Request request) implements Row {}

    /** It keeps the session and ids that could be read, so that its refusal can be matched with it. */
    record Bad(int line, String reason, Map<Field, String> names) implements Row {}
}
