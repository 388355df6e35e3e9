package io.buttonwood.binary.utp;

import io.buttonwood.api.Fields;
import io.buttonwood.binary.internal.Column;
import io.buttonwood.session.spi.Frame;

/** Builds one message at a time. Whatever is not written is null, as the venue wants it. */
final class MessageWriter {
    private final byte[] bytes = new byte[UtpMessageType.REPLACE_4.layout().length()];
    private final Frame frame = new Frame();
    private UtpMessageType type = UtpMessageType.UNKNOWN;

    MessageWriter begin(UtpMessageType newType, long sequenceNumber) {
        type = newType;
        type.layout().clear(bytes, 0);
        number(UtpField.MESSAGE_TYPE, type.code());
        number(UtpField.MSG_LENGTH, type.layout().length());
        number(UtpField.MSG_SEQ_NUM, sequenceNumber);
        return this;
    }

    void number(UtpField field, long value) {
        if (value != 0 && value != Fields.ABSENT) {
            column(field).put(bytes, 0, value);
        }
    }

    void element(UtpField array, int index, long value) {
        column(array).put(bytes, index * array.length, value);
    }

    void character(UtpField field, char value) {
        if (value != 0) {
            column(field).putCharacter(bytes, 0, value);
        }
    }

    void text(UtpField field, CharSequence value) {
        if (value.length() > 0) {
            column(field).putText(bytes, 0, value);
        }
    }

    /** Returns the message, which is valid until the next is begun. */
    Frame finish() {
        return frame.wrap(bytes, 0, type.layout().length());
    }

    /** Returns a field's column. A variant may lack a field only if there is nothing to put in it. */
    private Column column(UtpField field) {
        Column column = type.column(field);
        if (column == null) {
            throw new IllegalStateException(type + " has no " + field);
        }
        return column;
    }
}
