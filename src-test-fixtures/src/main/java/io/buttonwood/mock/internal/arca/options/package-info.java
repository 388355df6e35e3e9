/** CGW's options product: single and complex orders, crosses, allocations and risk limits. Not API. */
@NullMarked
package io.buttonwood.mock.internal.arca.options;

import org.jspecify.annotations.NullMarked;
