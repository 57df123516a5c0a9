package dev.exactdraw.jobs.sample;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.internal.Internal;
import org.apache.flink.api.common.typeinfo.TypeInfo;

/**
 * Some of the draws of one row. Public because Flink serializes only public records.
 *
 * @param line the row's line in the input
 * @param cells the row as it is written before each value
 * @param law what {@link RowLaws} needs to make the row's distribution
 * @param position the number of the first value among all the output's rows
 * @param count how many draws; 0 for a row that is written with no result
 * @param last whether these are known to be the key's last draws
 */
@Internal
public record Request(
    @TypeInfo(KeyTypeInfo.Factory.class) Key key,
    long line,
    String cells,
    String law,
    long position,
    int count,
    boolean last) {}
