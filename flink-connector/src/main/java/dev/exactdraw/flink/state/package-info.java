/** What the connector stores, and the checks that keep a stream from being reused. Internal. */
@NullMarked
package dev.exactdraw.flink.state;

import org.jspecify.annotations.NullMarked;
