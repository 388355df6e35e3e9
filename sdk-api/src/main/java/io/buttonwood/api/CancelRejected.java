package io.buttonwood.api;

/** The venue rejected the cancel or replace named by {@link #requestId()}. The order stays as it was. */
public interface CancelRejected extends OrderEvent {

    @Override
    CancelRejected copy();
}
