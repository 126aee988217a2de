/**
 * Keeps stored conclusions exact as facts change, stratum by stratum. It depends on {@code
 * recursion}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.forward;

import org.jspecify.annotations.NullMarked;
