package io.buttonwood.mock.internal.fix;

import io.buttonwood.api.Price;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An application message that is being built. Setting a tag again replaces its value, and keeps its place. */
public final class OutboundMessage {
    private final String type;
    private final Map<Integer, String> fields = new LinkedHashMap<>();

    public OutboundMessage(String type) {
        this.type = type;
    }

    /** Sets a tag. An empty value leaves the tag out. */
    public OutboundMessage set(int tag, String value) {
        fields.put(tag, value);
        return this;
    }

    public OutboundMessage set(int tag, long value) {
        return set(tag, Long.toString(value));
    }

    /** Sets a price, and writes zero with no decimals. */
    public OutboundMessage price(int tag, long price) {
        return set(tag, price == 0 ? "0" : Price.format(price));
    }

    /** Sets ExecType (150) and OrdStatus (39) to the same code. */
    public OutboundMessage status(String code) {
        return set(Tag.EXEC_TYPE, code).set(Tag.ORD_STATUS, code);
    }

    /** Sets the status, and a Text (58) that explains it. */
    public OutboundMessage status(String code, String text) {
        return status(code).set(Tag.TEXT, text);
    }

    public OutboundMessage copy(FixMessage from, int... tags) {
        for (int tag : tags) {
            set(tag, from.text(tag));
        }
        return this;
    }

    public OutboundMessage copyAll(FixMessage from) {
        from.entries().forEach(entry -> set(entry.tag(), entry.value()));
        return this;
    }

    /** Returns the tag's value, or the empty string if it has none. */
    public String get(int tag) {
        return fields.getOrDefault(tag, "");
    }

    public boolean isExecutionReport() {
        return type.equals(MsgType.EXECUTION_REPORT);
    }

    /** Returns the tags that have a value, in the order in which they were first set. */
    public Stream<Integer> tags() {
        return fields.keySet().stream().filter(tag -> !get(tag).isEmpty());
    }

    /** Writes the header's tags and then the others, each once. */
    public Body toBody(List<Integer> header, Stream<Integer> others) {
        Body body = new Body(type);
        Stream.concat(header.stream(), others).distinct().forEach(tag -> body.add(tag, get(tag)));
        return body;
    }
}
