/**
 * What an order management system says and hears, on any venue: requests, events, instruments and prices.
 *
 * <p>Unless a member says otherwise, these hold throughout Buttonwood.
 *
 * <ul>
 *   <li><b>Units.</b> A price is a {@code long} with eight decimals: see {@link Price}. A time is in nanoseconds since
 *       the epoch. A quantity counts shares, contracts, bonds or whole spreads.
 *   <li><b>Absence.</b> An absent number reads as {@link Fields#ABSENT}, absent text as empty, and anything else as null.
 *   <li><b>Threads.</b> A {@link Request} belongs to one thread at a time. Events come on the engine's thread.
 *       Instruments, and all that {@code copy()} or a router's query returns, are safe on any.
 *   <li><b>Lifetime.</b> An {@link Event}, with its order, message and text, is valid until its callback returns. A setter
 *       copies the text that it is given, and a getter's {@code CharSequence} is valid until that field next changes.
 *   <li><b>Growth.</b> Of these interfaces, only {@link Listener} is for you to implement: later releases may add methods
 *       to the others. They may also add events and enum constants, so give a {@code switch} a default.
 * </ul>
 */
@NullMarked
package io.buttonwood.api;

import org.jspecify.annotations.NullMarked;
