package dev.exactdraw.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import scala.Function1;
import scala.reflect.api.JavaUniverse;
import scala.tools.reflect.ToolBox;
import scala.tools.reflect.ToolBoxFactory;

/** Compiles and runs Scala code that makes a DataFrame of one named {@code policies}. */
final class ScalaSnippet {
  private ScalaSnippet() {}

  /** The types are raw because Java cannot read the bounds of Scala's universes. */
  @SuppressWarnings({"unchecked", "rawtypes"})
  static Dataset<Row> run(String code, Dataset<Row> policies) {
    JavaUniverse universe = scala.reflect.runtime.package$.MODULE$.universe();
    ToolBoxFactory factory =
        scala.tools.reflect.package$.MODULE$.ToolBox(
            universe.runtimeMirror(ScalaSnippet.class.getClassLoader()));
    ToolBox compiler = factory.mkToolBox(factory.mkToolBox$default$1(), "");
    Object function =
        compiler.eval(
            compiler.parse("(policies: org.apache.spark.sql.DataFrame) => {" + code + "}"));
    return ((Function1<Dataset<Row>, Dataset<Row>>) function).apply(policies);
  }
}
