/** Rules that compare rows with each other: their results in every spelling, and their cost. */
package dev.hornbeam.conformance.comparisons;
