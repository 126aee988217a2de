/**
 * Runs variants and has their conclusions stored, on one thread or on several. It depends on {@code
 * rules}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.forward.run;

import org.jspecify.annotations.NullMarked;
