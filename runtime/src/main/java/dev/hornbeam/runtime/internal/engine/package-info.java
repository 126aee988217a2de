/**
 * One engine, as its generated methods reach it: queries, explanations and forks. It depends on
 * {@code transaction}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.engine;

import org.jspecify.annotations.NullMarked;
