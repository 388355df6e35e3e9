/** Applies each journal record, by handing it to the package for its subject. Nothing else changes state. */
@NullMarked
package io.buttonwood.session.internal.ledger;

import org.jspecify.annotations.NullMarked;
