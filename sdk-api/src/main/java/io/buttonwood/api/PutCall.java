package io.buttonwood.api;

/** The right that an option gives. */
public enum PutCall {
    PUT,
    CALL
}
