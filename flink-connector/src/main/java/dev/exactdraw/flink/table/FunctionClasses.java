package dev.exactdraw.flink.table;

import dev.exactdraw.flink.table.call.StreamFunction;
import dev.exactdraw.sql.SqlFunction;
import java.util.Map;
import java.util.TreeMap;
import org.apache.flink.table.functions.UserDefinedFunction;

/** The functions that the running version of Flink can load, by their SQL names. */
final class FunctionClasses {
  private FunctionClasses() {}

  static Map<String, Class<? extends UserDefinedFunction>> available() {
    Map<String, Class<? extends UserDefinedFunction>> functions = new TreeMap<>();
    functions.put(SqlFunction.EXACT_DRAW.sqlName(), ExactDrawFunction.class);
    functions.put(SqlFunction.EXACT_VALUE.sqlName(), ExactValueFunction.class);
    functions.put(SqlFunction.EXACT_DOUBLE.sqlName(), ExactDoubleFunction.class);
    functions.put(SqlFunction.EXACT_TEXT.sqlName(), ExactTextFunction.class);
    functions.put(SqlFunction.EXACT_LAW.sqlName(), ExactLawFunction.class);
    if (hasProcessTableFunctions()) {
      functions.put(StreamFunction.EXACT_DRAWS.sqlName(), load("ExactDrawProcessFunction"));
      functions.put(StreamFunction.EXACT_VALUES.sqlName(), load("ExactValueProcessFunction"));
      functions.put(
          StreamFunction.EXACT_DRAWS_IN_ORDER.sqlName(), load("ExactDrawOrderedFunction"));
      functions.put(
          StreamFunction.EXACT_VALUES_IN_ORDER.sqlName(), load("ExactValueOrderedFunction"));
      functions.put(StreamFunction.EXACT_DOUBLES.sqlName(), load("ExactDoubleProcessFunction"));
      functions.put(
          StreamFunction.EXACT_DOUBLES_IN_ORDER.sqlName(), load("ExactDoubleOrderedFunction"));
    }
    return functions;
  }

  /** They run from Flink 2.1 on. Flink 2.0 has their base class, but not this trait. */
  private static boolean hasProcessTableFunctions() {
    try {
      return Class.forName("org.apache.flink.table.types.inference.StaticArgumentTrait")
          .getField("SET_SEMANTIC_TABLE")
          .isEnumConstant();
    } catch (ClassNotFoundException | NoSuchFieldException e) {
      return false;
    }
  }

  /** By name, so that this class links on a Flink that lacks their base class. */
  private static Class<? extends UserDefinedFunction> load(String simpleName) {
    try {
      return Class.forName(FunctionClasses.class.getPackageName() + "." + simpleName)
          .asSubclass(UserDefinedFunction.class);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "This build of the connector lacks " + simpleName + ". Build it for Flink 2.", e);
    }
  }
}
