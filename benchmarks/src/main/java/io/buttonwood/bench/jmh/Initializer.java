package io.buttonwood.bench.jmh;

/** Tells NullAway that JMH calls this method before any other. */
@interface Initializer {}
