/**
 * The classes that engines of every release link to by name. Nothing in this package or below it is
 * otherwise kept stable between releases.
 */
@NullMarked
package dev.hornbeam.runtime.internal;

import org.jspecify.annotations.NullMarked;
