/** A small order management system that counts each fill exactly once. */
@NullMarked
package com.example.oms;

import org.jspecify.annotations.NullMarked;
