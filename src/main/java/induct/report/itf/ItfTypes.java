package induct.report.itf;

import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.report.model.ValueParts;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the type of values. {@code <<1, 2>>} is at once a sequence, a tuple and a function; the set
 * that the specification says it belongs to, if there is one, tells which the author means.
 */
final class ItfTypes {
  private ItfTypes() {}

  /** The type of a variable's values, guided by a conjunct such as {@code name \in S}. */
  static ItfType ofVariable(Matrix matrix, String name, List<Value> values) {
    for (Conjunct conjunct : matrix.invariant()) {
      if (conjunct.formula() instanceof Expr.Builtin test
          && (test.op() == Op.IN || test.op() == Op.SUBSET_OR_EQUAL)
          && test.argument(0) instanceof Expr.VariableRef ref
          && ref.variable().name().equals(name)) {
        Expr set = test.argument(1);
        return of(
            values, Optional.of(test.op() == Op.IN ? set : Exprs.of(Op.POWERSET, set.span(), set)));
      }
    }
    return of(values, Optional.empty());
  }

  static ItfType of(List<Value> values, Optional<Expr> declared) {
    Optional<Expr> set = declared.map(ItfTypes::unfold);
    if (values.isEmpty()) {
      return ItfType.ANY;
    } else if (values.stream().allMatch(Table.class::isInstance)) {
      return ofTables(values.stream().map(Table.class::cast).toList(), set);
    } else if (values.stream().allMatch(FiniteSet.class::isInstance)) {
      List<Value> elements =
          values.stream().flatMap(one -> ValueParts.elements(one).stream()).toList();
      return new ItfType.SetOf(of(elements, operand(set, Op.POWERSET, 0)));
    }
    List<ItfType> types = values.stream().map(ItfTypes::ofOther).distinct().toList();
    return types.size() == 1 ? types.get(0) : ItfType.ANY;
  }

  private static ItfType ofOther(Value value) {
    if (value instanceof Value.Bool) {
      return new ItfType.Basic("Bool");
    } else if (value instanceof Value.Int) {
      return new ItfType.Basic("Int");
    } else if (value instanceof Value.Str) {
      return new ItfType.Basic("Str");
    }
    return value instanceof Value.Model ? new ItfType.Basic(ItfType.MODEL) : ItfType.ANY;
  }

  private static ItfType ofTables(List<Table> tables, Optional<Expr> set) {
    List<Value> results = tables.stream().flatMap(table -> table.values().stream()).toList();
    Optional<Expr> range = operand(set, Op.FUNCTION_SET, 1);
    if (range.isEmpty() && tables.stream().allMatch(Table::isRecord)) {
      return ofRecords(tables, set);
    } else if (range.isEmpty() && tables.stream().allMatch(Table::isSequence)) {
      ItfType element = of(results, operand(set, Op.SEQ, 0));
      int length = tables.get(0).values().size();
      boolean tuples =
          length > 0
              && tables.stream().allMatch(table -> table.values().size() == length)
              && (operand(set, Op.PRODUCT, 0).isPresent() || element.equals(ItfType.ANY));
      return tuples ? ofTuples(tables, length, set) : new ItfType.SeqOf(element);
    }
    List<Value> keys =
        tables.stream().flatMap(table -> table.domain().elements().stream()).toList();
    return new ItfType.FunctionOf(of(keys, operand(set, Op.FUNCTION_SET, 0)), of(results, range));
  }

  private static ItfType ofTuples(List<Table> tuples, int length, Optional<Expr> set) {
    List<ItfType> components = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      int position = i;
      List<Value> column = tuples.stream().map(tuple -> tuple.values().get(position)).toList();
      components.add(of(column, operand(set, Op.PRODUCT, i)));
    }
    return new ItfType.TupleOf(components);
  }

  private static ItfType ofRecords(List<Table> records, Optional<Expr> set) {
    Map<String, List<Value>> columns = new HashMap<>();
    for (Table record : records) {
      for (Map.Entry<Value, Value> entry : record.entries().entrySet()) {
        String field = ((Value.Str) entry.getKey()).value();
        columns.computeIfAbsent(field, name -> new ArrayList<>()).add(entry.getValue());
      }
    }
    SortedMap<String, ItfType> fields = new TreeMap<>();
    columns.forEach((name, values) -> fields.put(name, of(values, field(set, name))));
    return new ItfType.RecordOf(
        fields, columns.values().stream().allMatch(values -> values.size() == records.size()));
  }

  private static Optional<Expr> field(Optional<Expr> set, String name) {
    return set.orElse(null) instanceof Expr.RecordSet records
        ? records.fields().stream()
            .filter(field -> field.name().equals(name))
            .map(Expr.Field::value)
            .findFirst()
        : Optional.empty();
  }

  private static Optional<Expr> operand(Optional<Expr> set, Op op, int index) {
    return set.orElse(null) instanceof Expr.Builtin builtin
            && builtin.op() == op
            && index < builtin.arguments().size()
        ? Optional.of(builtin.argument(index))
        : Optional.empty();
  }

  private static Expr unfold(Expr expr) {
    return expr instanceof Expr.Call call && !call.definition().recursive()
        ? unfold(call.definition().body())
        : expr;
  }
}
