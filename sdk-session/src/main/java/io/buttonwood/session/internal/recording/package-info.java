/** Appends each kind of record to the journal, and then has the ledger apply it. */
@NullMarked
package io.buttonwood.session.internal.recording;

import org.jspecify.annotations.NullMarked;
