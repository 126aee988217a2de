/**
 * Rewrites checked rules into the few forms that the runtime maintains, and sorts the stored ones
 * into strata. It depends on {@code compare} and {@code model}.
 */
@NullMarked
package dev.hornbeam.processor.rewrite;

import org.jspecify.annotations.NullMarked;
