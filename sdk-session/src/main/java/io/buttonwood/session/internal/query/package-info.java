/** Answers questions about the ledger in bounded steps, so that a long answer never holds up the engine. */
@NullMarked
package io.buttonwood.session.internal.query;

import org.jspecify.annotations.NullMarked;
