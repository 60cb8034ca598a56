package induct.report.itf;

import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ItfTypesTest {
  @Test
  void aFunctionIsToldFromASequenceByItsDeclaredSet() {
    List<Value> values = List.of(Values.tuple(List.of(Values.TRUE)));
    Expr any = new Expr.Bool(true, Span.NONE);

    assertThat(ItfTypes.of(values, Optional.empty()).text()).isEqualTo("Seq(Bool)");
    assertThat(
            ItfTypes.of(values, Optional.of(Exprs.of(Op.FUNCTION_SET, Span.NONE, any, any))).text())
        .isEqualTo("(Int -> Bool)");
  }
}
