/** What Buttonwood needs of the application that it runs in: libraries and JVM flags. Not API. */
@NullMarked
package io.buttonwood.session.internal.host;

import org.jspecify.annotations.NullMarked;
