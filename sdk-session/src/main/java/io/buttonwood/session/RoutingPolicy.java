package io.buttonwood.session;

import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A firm's own choice of session. It runs on the engine's thread, and must not block, send or change the request. */
@FunctionalInterface
public interface RoutingPolicy {
    /**
     * Chooses where a new order or cross goes.
     *
     * @param ready the route's sessions that are logged on, have room and can carry it: never empty, in the route's
     *     order, and valid only during the call
     * @return one of them. Null, any other name or an exception gives {@link SendResult#NO_ROUTE}
     */
    @Nullable
    String choose(Request request, List<String> ready);
}
