/**
 * Savepoints that earlier releases wrote, and their jobs. A savepoint is never written twice, so
 * its job must stay as it is.
 */
package dev.exactdraw.flink.stored;
