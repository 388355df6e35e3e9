package io.buttonwood.api;

/** Reports a floor trade. It becomes an order, which the venue fills once it counts the trade as agreed. */
public final class FloorCross extends FloorRequest<FloorCross> {}
