package io.buttonwood.cli.decode;

import io.buttonwood.cli.decode.DecodeOutput.Place;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Explanation;
import io.buttonwood.session.spi.Frame;
import java.io.IOException;

/** Splits a binary stream into messages. After damage, it goes on from the next sound one. */
final class BinaryCapture {
    /** Bounds the memory, whatever a dialect makes of a damaged length. */
    private static final int LONGEST = 1 << 20;

    private final PeekableInput in;
    private final Explainer explainer;
    private final DecodeOutput output;

    BinaryCapture(PeekableInput in, Explainer explainer, DecodeOutput output) {
        this.in = in;
        this.explainer = explainer;
        this.output = output;
    }

    void read() throws IOException {
        while (in.at(0) != PeekableInput.END) {
            Place place = new Place("offset", in.position());
            int length = measure(0);
            if (length < 0) {
                output.unreadable(place, "no message starts here, so " + skipNoise() + " bytes were passed over");
                continue;
            }
            Explanation explanation = explainer.explain(in.frame(0, length));
            if (!isSound(explanation)) {
                // Its length is not to be trusted, and must not swallow the next message.
                int end = 1;
                while (end < length && !isSoundAt(end)) {
                    end++;
                }
                length = end;
                explanation = explainer.explain(in.frame(0, length));
            }
            output.message(place, explanation);
            in.skip(length);
        }
    }

    private long skipNoise() throws IOException {
        long from = in.position();
        do {
            in.skip(1);
        } while (in.at(0) != PeekableInput.END && !isSoundAt(0));
        return in.position() - from;
    }

    private boolean isSoundAt(int index) throws IOException {
        int length = measure(index);
        return length > 0 && isSound(explainer.explain(in.frame(index, length)));
    }

    private static boolean isSound(Explanation explanation) {
        return explanation.faults().isEmpty() && !explanation.name().isEmpty();
    }

    /** Returns the length of the message at an index, or of as much as the stream has of it, or -1 if none starts. */
    private int measure(int index) throws IOException {
        for (int wanted = 1; wanted <= LONGEST; wanted++) {
            Frame front = in.frame(index, wanted);
            if (front.length() < wanted) {
                return front.length();
            }
            int length = explainer.frameLength(front.bytes(), front.offset(), wanted);
            if (length != 0) {
                return length < 0 || length > LONGEST
                        ? -1
                        : in.frame(index, length).length();
            }
        }
        return -1;
    }
}
