/** Takes a request to the journal and the socket: it is routed, completed, checked and encoded. */
@NullMarked
package io.buttonwood.session.internal.request;

import org.jspecify.annotations.NullMarked;
