/**
 * Takes a recursive stratum to its fixpoint: one driver, and the orders in which it can take rows.
 * It depends on {@code run}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.forward.recursion;

import org.jspecify.annotations.NullMarked;
