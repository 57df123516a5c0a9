package dev.exactdraw.spark;

import dev.exactdraw.sql.SqlFunction;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.Inline;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.types.DataType;

/** Writes the Java code of a call, so that its query keeps whole-stage code generation. */
final class CallCode {
  private CallCode() {}

  static ExprCode generate(
      SqlFunction function,
      List<Expression> arguments,
      DataType type,
      CodegenContext context,
      ExprCode result) {
    String evaluatorClass = CallEvaluator.class.getName();
    String construction =
        evaluatorClass + "(\"" + function.name() + "\", " + arguments.size() + ")";
    String evaluator =
        context.addMutableState(
            evaluatorClass,
            "exactDraw",
            name -> name + " = new " + construction + ";",
            false,
            true);

    StringBuilder code = new StringBuilder();
    StringJoiner anyNull = new StringJoiner(" || ");
    StringJoiner values = new StringJoiner(", ");
    for (Expression argument : arguments) {
      ExprCode evaluated = argument.genCode(context);
      code.append(evaluated.code()).append('\n');
      anyNull.add("(" + evaluated.isNull() + ")");
      values.add(
          "(" + CodeGenerator.boxedType(argument.dataType()) + ") (" + evaluated.value() + ")");
    }
    code.append(
        String.format(
            Locale.ROOT,
            """
            boolean %1$s = %2$s;
            %3$s %4$s = %5$s;
            if (!%1$s) {
              %4$s = (%6$s) %7$s.apply(new Object[] {%8$s});
            }
            """,
            result.isNull(),
            anyNull,
            CodeGenerator.javaType(type),
            result.value(),
            CodeGenerator.defaultValue(type, false),
            CodeGenerator.boxedType(type),
            evaluator,
            values));
    CodeBlock block =
        new CodeBlock(
            SparkTypes.toScala(List.of("", "")),
            SparkTypes.toScala(List.<JavaCode>of(new Inline(code.toString()))));
    return new ExprCode(block, result.isNull(), result.value());
  }
}
