package dev.exactdraw.flink.table.call;

import dev.exactdraw.internal.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.flink.table.functions.FunctionDefinition;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.inference.ArgumentCount;
import org.apache.flink.table.types.inference.CallContext;
import org.apache.flink.table.types.inference.ConstantArgumentCount;
import org.apache.flink.table.types.inference.InputTypeStrategy;
import org.apache.flink.table.types.inference.Signature;
import org.jspecify.annotations.Nullable;

/** Turns a check's {@link IllegalArgumentException} into an error of the query's planning. */
@Internal
public final class CheckedArguments implements InputTypeStrategy {
  private final String parameters;
  private final Function<CallContext, List<DataType>> check;

  /** The check returns the types that the function takes its arguments as. */
  public CheckedArguments(String parameters, Function<CallContext, List<DataType>> check) {
    this.parameters = parameters;
    this.check = check;
  }

  /** The argument's value, if the planner knows it. */
  public static <T> @Nullable T literal(CallContext call, int index, Class<T> type) {
    return call.isArgumentLiteral(index) ? call.getArgumentValue(index, type).orElse(null) : null;
  }

  @Override
  public ArgumentCount getArgumentCount() {
    return ConstantArgumentCount.any();
  }

  @Override
  public Optional<List<DataType>> inferInputTypes(CallContext call, boolean throwOnFailure) {
    try {
      return Optional.of(check.apply(call));
    } catch (IllegalArgumentException e) {
      return call.fail(throwOnFailure, "%s", e.getMessage());
    }
  }

  @Override
  public List<Signature> getExpectedSignatures(FunctionDefinition definition) {
    return List.of(Signature.of(Signature.Argument.of(parameters)));
  }
}
