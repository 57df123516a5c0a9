package dev.exactdraw.jobs.epidemic;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.internal.Internal;
import org.apache.flink.api.common.typeinfo.TypeInfo;

/**
 * Asks for one day of one replicate of a place.
 *
 * @param position the number of its row in the output
 * @param betaNumbers the place's numbers for the template of beta
 */
@Internal
public record PlaceDay(
    @TypeInfo(KeyTypeInfo.Factory.class) Key place,
    int replicate,
    int day,
    long position,
    long population,
    long firstInfected,
    String betaNumbers,
    String gammaNumbers) {

  Key key() {
    return Key.tuple(place, Key.of(replicate));
  }
}
