/** What an order management system says and hears, on any venue: requests, events, instruments and prices. */
@NullMarked
package io.buttonwood.api;

import org.jspecify.annotations.NullMarked;
