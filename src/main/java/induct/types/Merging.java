package induct.types;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import induct.types.Type.Alternative;
import induct.types.Type.Fields;
import induct.types.Type.Literal;
import induct.types.Type.Member;
import induct.types.Type.Partial;
import induct.types.Type.Plain;
import induct.types.Type.Sequence;
import induct.types.Type.Subset;
import induct.types.Type.Total;
import induct.types.Type.Tuple;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** When two alternatives of a type become one. */
final class Merging {
  static final Expr POSITIVE =
      Exprs.of(
          Op.SET_MINUS,
          Span.NONE,
          Exprs.of(Op.NAT, Span.NONE),
          Exprs.of(Op.SET, Span.NONE, Exprs.number(0)));

  private Merging() {}

  /** An alternative that holds both, if they are of one kind. */
  static Optional<Alternative> of(Alternative first, Alternative second) {
    return first.equals(second)
        ? Optional.of(first)
        : into(first, second).or(() -> into(second, first));
  }

  private static Optional<Alternative> into(Alternative wide, Alternative other) {
    if (wide instanceof Plain plain) {
      return Optional.of(wide).filter(unused -> includes(plain, other));
    } else if (wide instanceof Member member) {
      return Optional.of(wide).filter(unused -> includes(member.set().expr(), other));
    } else if (wide instanceof Subset a && other instanceof Subset b) {
      return Optional.of(new Subset(a.members().join(b.members())));
    } else if (wide instanceof Sequence sequence) {
      return items(other).map(items -> new Sequence(sequence.items().join(items)));
    } else if (wide instanceof Total a
        && other instanceof Total b
        && a.domain().equals(b.domain())) {
      return Optional.of(new Total(a.domain(), a.values().join(b.values())));
    } else if (wide instanceof Partial a) {
      return asPartial(other)
          .map(b -> new Partial(a.keys().join(b.keys()), a.values().join(b.values())));
    } else if (wide instanceof Tuple a
        && other instanceof Tuple b
        && a.items().size() == b.items().size()) {
      List<Type> items = Streams.zip(a.items().stream(), b.items().stream(), Type::join).toList();
      return Optional.of(new Tuple(items));
    } else if (wide instanceof Fields a
        && other instanceof Fields b
        && a.fields().keySet().equals(b.fields().keySet())
        && !areTaggedApart(a, b)) {
      return Optional.of(
          new Fields(Maps.toMap(a.fields().keySet(), name -> field(a, name).join(field(b, name)))));
    }
    return Optional.empty();
  }

  private static Type field(Fields record, String name) {
    return record.fields().getOrDefault(name, Type.NONE);
  }

  /**
   * Whether the first field names two kinds of message. They stay apart unless their other fields
   * agree, so that a field is not given the values of another kind's.
   */
  private static boolean areTaggedApart(Fields a, Fields b) {
    String tag = a.fields().keySet().iterator().next();
    Predicate<Type> isTag =
        type ->
            type.alternatives().stream()
                .allMatch(
                    each ->
                        each instanceof Literal literal
                            && literal.value().expr() instanceof Expr.Str);
    return a.fields().size() > 1
        && isTag.test(field(a, tag))
        && isTag.test(field(b, tag))
        && Collections.disjoint(field(a, tag).alternatives(), field(b, tag).alternatives());
  }

  /** The items, if the alternative consists of sequences. */
  static Optional<Type> items(Alternative alternative) {
    if (alternative instanceof Sequence sequence) {
      return Optional.of(sequence.items());
    } else if (alternative instanceof Tuple tuple) {
      return Optional.of(Type.join(tuple.items().stream()));
    } else if (alternative instanceof Total total
        && lowerBound(total.domain().expr()).equals(Optional.of(BigInteger.ONE))) {
      return Optional.of(total.values());
    }
    return Optional.empty();
  }

  static Optional<Partial> asPartial(Alternative alternative) {
    if (alternative instanceof Partial partial) {
      return Optional.of(partial);
    } else if (alternative instanceof Total total) {
      return Optional.of(new Partial(Type.of(new Member(total.domain())), total.values()));
    }
    return items(alternative)
        .map(items -> new Partial(items.equals(Type.NONE) ? Type.NONE : Type.NAT, items));
  }

  private static boolean includes(Plain set, Alternative other) {
    if (set == Plain.ANY) {
      return true;
    } else if (other instanceof Plain plain) {
      return set.isNumbers() && plain.compareTo(set) < 0;
    } else if (set == Plain.STRING) {
      return other instanceof Literal literal && literal.value().expr() instanceof Expr.Str;
    }
    return set.isNumbers()
        && least(other).filter(least -> set == Plain.INT || least.signum() >= 0).isPresent();
  }

  /** The least number of the alternative, if it consists of numbers and that is written out. */
  static Optional<BigInteger> least(Alternative alternative) {
    if (alternative instanceof Literal literal) {
      return numeral(literal.value().expr());
    }
    if (alternative instanceof Member member && Exprs.same(member.set().expr(), POSITIVE)) {
      return Optional.of(BigInteger.ONE);
    }
    return alternative instanceof Member member
        ? lowerBound(member.set().expr())
        : Optional.empty();
  }

  private static Optional<BigInteger> lowerBound(Expr set) {
    return Exprs.operands(Exprs.unfolded(set), Op.INTERVAL).stream()
        .findFirst()
        .flatMap(Merging::numeral);
  }

  static Optional<BigInteger> numeral(Expr expr) {
    Expr core = Exprs.unfolded(expr);
    if (core instanceof Expr.Int number) {
      return Optional.of(number.value());
    }
    return Exprs.operands(core, Op.NEGATE).stream()
        .findFirst()
        .flatMap(Merging::numeral)
        .map(BigInteger::negate);
  }

  /** Whether the text of a constant set shows that it holds the alternative. */
  private static boolean includes(Expr set, Alternative other) {
    Expr core = Exprs.unfolded(set);
    if (other instanceof Member member) {
      Expr part = Exprs.unfolded(member.set().expr());
      if (Exprs.same(core, part)
          || (Exprs.is(part, Op.SET_MINUS) && Exprs.same(core, Exprs.children(part).get(0)))) {
        return true;
      }
    } else if (other instanceof Literal literal) {
      Expr value = literal.value().expr();
      if (Exprs.operands(core, Op.SET).stream().anyMatch(element -> Exprs.same(element, value))) {
        return true;
      }
    }
    return Exprs.operands(core, Op.CUP).stream().anyMatch(part -> includes(part, other));
  }
}
