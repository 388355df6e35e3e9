/** The FIX 4.2 variant of Acme, a made-up stock broker, written against the public SPI alone. */
@NullMarked
package com.example.acme;

import org.jspecify.annotations.NullMarked;
