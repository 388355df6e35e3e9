package io.buttonwood.session.internal.connection;

import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Transport;

/** What all the sessions of an engine share. {@code lookup} is for reading records by index. */
public record SessionServices(
        Ledger ledger, Recorder recorder, RecordReader lookup, Transport transport, Clock clock) {}
