package dev.exactdraw.flink.table;

import dev.exactdraw.internal.Internal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.table.factories.FactoryUtil;
import org.apache.flink.table.factories.ModuleFactory;
import org.apache.flink.table.functions.FunctionDefinition;
import org.apache.flink.table.functions.UserDefinedFunction;
import org.apache.flink.table.functions.UserDefinedFunctionHelper;

/** Answers {@code LOAD MODULE exactdraw}. Flink finds it as a service. */
@Internal
public final class ExactDrawModuleFactory implements ModuleFactory {
  @Override
  public String factoryIdentifier() {
    return "exactdraw";
  }

  @Override
  public Set<ConfigOption<?>> requiredOptions() {
    return Set.of();
  }

  @Override
  public Set<ConfigOption<?>> optionalOptions() {
    return Set.of();
  }

  @Override
  public org.apache.flink.table.module.Module createModule(Context context) {
    FactoryUtil.createModuleFactoryHelper(this, context).validate();
    return new Functions();
  }

  private static final class Functions implements org.apache.flink.table.module.Module {
    private final Map<String, Class<? extends UserDefinedFunction>> classes =
        FunctionClasses.available();

    @Override
    public Set<String> listFunctions() {
      return classes.keySet();
    }

    @Override
    public Optional<FunctionDefinition> getFunctionDefinition(String name) {
      return Optional.ofNullable(classes.get(name.toLowerCase(Locale.ROOT)))
          .map(UserDefinedFunctionHelper::instantiateFunction);
    }
  }
}
