package io.buttonwood.testing.internal;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import org.jspecify.annotations.Nullable;

/** One request of the OMS's, and what it has been told of it. */
final class TrackedRequest {
    final String id;
    final Request request;

    /** The id as the wire has it. */
    final String bytes;

    final long madeAt;

    /** What {@code send} returned, or null if the process died before it could say. */
    @Nullable
    SendResult result;

    boolean queued;
    boolean notDelivered;

    /** The venue's answer has come. */
    boolean answered;

    /** The journal's size when it was answered, given up or killed. No record from there on may resend it. */
    int noResendFrom = Integer.MAX_VALUE;

    TrackedRequest(String id, Request request, String bytes, long madeAt) {
        this.id = id;
        this.request = request;
        this.bytes = bytes;
        this.madeAt = madeAt;
    }

    /** Returns the first id of the order that the request creates or names. */
    String order() {
        return request.has(Field.ORIGINAL_CLIENT_ORDER_ID)
                ? request.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID).toString()
                : id;
    }

    boolean isRefused() {
        return result != null && !result.isTaken();
    }

    boolean addsRisk() {
        return request instanceof NewOrder
                || request instanceof ComplexOrder
                || request instanceof CancelReplace
                || request instanceof Cross;
    }

    void forbidResendFrom(int journalSize) {
        noResendFrom = Math.min(noResendFrom, journalSize);
    }

    @Override
    public String toString() {
        return request.toString();
    }
}
