package io.buttonwood.session.internal.request;

import io.buttonwood.api.SendResult;
import io.buttonwood.session.spi.Text;

/** What became of a request on the engine's thread. It is reused, and is valid until the next request. */
public final class SendOutcome {
    private final Text sentId = new Text();
    private SendResult result = SendResult.SENT;
    private String session = "";
    private String reason = "";

    public SendResult result() {
        return result;
    }

    /** Returns the session that the request was for, or empty. */
    public String session() {
        return session;
    }

    public String reason() {
        return reason;
    }

    /** Returns the id of the last request that was sent. A refusal leaves it as it was. */
    public Text sentId() {
        return sentId;
    }

    /** An empty detail stands for the result's own reason. */
    SendOutcome set(SendResult newResult, String newSession, String detail) {
        result = newResult;
        session = newSession;
        reason = detail.isEmpty() ? newResult.reason() : detail;
        if (newResult == SendResult.SENT) {
            sentId.clear();
        }
        return this;
    }
}
