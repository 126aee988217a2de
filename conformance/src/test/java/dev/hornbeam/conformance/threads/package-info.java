/** Races real threads against one engine, and requires that each sees some commit of its time. */
package dev.hornbeam.conformance.threads;
