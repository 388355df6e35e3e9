/** Stores one session's orders, requests and executions for one trading day. */
@NullMarked
package io.buttonwood.session.internal.ledger.book;

import org.jspecify.annotations.NullMarked;
