package induct.encode.core;

import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of the locals, and the states that unprimed and primed variables are read from. */
public record Env(Locals locals, Frame frame) {

  /** What a local stands for. */
  public sealed interface Binding {}

  /** A value that is the same in every state. */
  public record Known(Sym value) implements Binding {
    @Override
    public boolean equals(Object other) {
      return other instanceof Known known && Sym.SAME.equivalent(value, known.value);
    }

    @Override
    public int hashCode() {
      return Sym.SAME.hash(value);
    }
  }

  /**
   * An argument passed by name, or an operator. It is read in the states of the place of its use.
   */
  public static final class Deferred implements Binding {
    public final Expr expr;
    public final Locals locals;

    public Deferred(Expr expr, Locals locals) {
      this.expr = expr;
      this.locals = locals;
    }
  }

  /** The recursive calls in the body of a definition, which take their arguments by value. */
  public record Native(Function<List<Sym>, Sym> operator) implements Binding {}

  /** A persistent map from locals to what they stand for. */
  public static final class Locals {
    public static final Locals NONE = new Locals(new Local(""), new Known(SymSet.EMPTY), null);

    private final Local local;
    private final Binding binding;
    private final @Nullable Locals outer;

    private Locals(Local local, Binding binding, @Nullable Locals outer) {
      this.local = local;
      this.binding = binding;
      this.outer = outer;
    }

    public Locals with(Local name, Binding value) {
      return new Locals(name, value, this);
    }

    /** The values of the locals that have one. */
    public List<Sym> values() {
      List<Sym> values = new ArrayList<>();
      for (Locals at = this; at.outer != null; at = at.outer) {
        if (at.binding instanceof Known known) {
          values.add(0, known.value());
        }
      }
      return values;
    }

    public Binding get(Local name) {
      for (Locals at = this; at != null; at = at.outer) {
        if (at.local.equals(name)) {
          return at.binding;
        }
      }
      throw new IllegalStateException("unbound local " + name);
    }
  }

  /** The values of some constants or variables, by name. States are compared by identity. */
  public static final class State {
    public static final State EMPTY = new State(Map.of());

    private final Map<String, Sym> values;

    private State(Map<String, Sym> values) {
      this.values = values;
    }

    public State with(String name, Sym value) {
      Map<String, Sym> extended = new HashMap<>(values);
      extended.put(name, value);
      return new State(extended);
    }

    public boolean has(String name) {
      return values.containsKey(name);
    }

    public Sym get(String name, Span span) {
      Sym value = values.get(name);
      if (value == null) {
        throw new Unencodable("a use of " + name + " where it has no value", span);
      }
      return value;
    }
  }

  /** The constants and the two states of a step. */
  public record Frame(State constants, State current, State next) {
    public static final Frame EMPTY = new Frame(State.EMPTY, State.EMPTY, State.EMPTY);

    /** The frame under a prime. */
    public Frame primed() {
      return new Frame(constants, next, State.EMPTY);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Frame frame
          && constants.equals(frame.constants)
          && current.equals(frame.current)
          && next.equals(frame.next);
    }

    @Override
    public int hashCode() {
      return 31 * current.hashCode() + next.hashCode();
    }
  }

  public Env with(Local local, Sym value) {
    return new Env(locals.with(local, new Known(value)), frame);
  }

  public Env in(Frame other) {
    return new Env(locals, other);
  }
}
