/** Reads keys and certificates, and sets up TLS. */
@NullMarked
package io.buttonwood.session.internal.tls;

import org.jspecify.annotations.NullMarked;
