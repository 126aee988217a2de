/**
 * The stored rules of a program, and what their generated code runs with. It depends on {@code
 * backward}, for stored rules that call on-demand ones.
 */
@NullMarked
package dev.hornbeam.runtime.internal.forward.rules;

import org.jspecify.annotations.NullMarked;
