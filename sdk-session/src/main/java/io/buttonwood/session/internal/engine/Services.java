package io.buttonwood.session.internal.engine;

import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Transport;

/** What all the sessions of an engine share. {@code lookup} is for reading records by index. */
record Services(Ledger ledger, Recorder recorder, RecordReader lookup, Transport transport, Clock clock) {}
