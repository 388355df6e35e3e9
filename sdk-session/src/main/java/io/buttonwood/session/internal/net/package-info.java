/** TCP and TLS on Netty. Not API. */
@NullMarked
package io.buttonwood.session.internal.net;

import org.jspecify.annotations.NullMarked;
