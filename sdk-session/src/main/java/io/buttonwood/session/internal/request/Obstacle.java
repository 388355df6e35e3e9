package io.buttonwood.session.internal.request;

import io.buttonwood.api.SendResult;

/**
 * Why a request that breaks no rule cannot go now.
 *
 * @param canValue whether the request is complete enough for the risk limits, which are then checked first
 * @param canEncode whether it is complete enough for the encoder, which may find a fault in it
 */
public record Obstacle(SendResult result, boolean canValue, boolean canEncode) {}
