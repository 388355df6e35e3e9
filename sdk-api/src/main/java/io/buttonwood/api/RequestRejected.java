package io.buttonwood.api;

/** The venue rejected the request. */
public interface RequestRejected extends RequestEvent {
    @Override
    RequestRejected copy();
}
