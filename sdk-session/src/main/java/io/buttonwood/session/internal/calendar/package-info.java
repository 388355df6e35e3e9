/** Says which trading day it is, and turns a session's day. */
@NullMarked
package io.buttonwood.session.internal.calendar;

import org.jspecify.annotations.NullMarked;
