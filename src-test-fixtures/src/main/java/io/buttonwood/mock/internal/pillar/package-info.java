/** The Pillar FIX gateways: one session layer, with options, open outcry and equities over it. Not API. */
@NullMarked
package io.buttonwood.mock.internal.pillar;

import org.jspecify.annotations.NullMarked;
