/**
 * What generated code declares about a rule set, which all its engines share. It depends on {@code
 * explain} and {@code forward}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.program;

import org.jspecify.annotations.NullMarked;
