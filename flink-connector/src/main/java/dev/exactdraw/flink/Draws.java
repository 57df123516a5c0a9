package dev.exactdraw.flink;

import dev.exactdraw.VariateSource;

/**
 * The current key's stream of draws. It is valid only during the call that it was passed to.
 *
 * <p>It shows neither the sampler's state nor bit counts: choosing the next distribution by them
 * would bias the draws. Earlier values may be used freely.
 */
public interface Draws extends VariateSource {
  /** How many draws the stream has made so far, which is the number of its next, from 0. */
  long count();

  /**
   * Drops the state of a key that is finished for good. No draw may follow in this call.
   *
   * <p><b>If the key ever draws again, its stream starts over and repeats its values.</b> Where a
   * key may come back, use {@link Sampling#inEpochs} instead.
   */
  void forgetKey();
}
