package io.buttonwood.api;

/** Whether an option order opens or closes a position. */
public enum OpenClose {
    OPEN,
    CLOSE
}
