/** Finds the order or request that a venue's report is about, and hands it to the rules for its kind. */
@NullMarked
package io.buttonwood.session.internal.ledger.reports;

import org.jspecify.annotations.NullMarked;
