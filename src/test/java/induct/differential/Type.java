package induct.differential;

import java.util.List;
import java.util.stream.Stream;

/** The generator's types, which keep TLC from comparing values that it cannot compare. */
sealed interface Type {
  enum Simple implements Type {
    INT,
    BOOL,
    /** "a", "b" or "c", which are also the fields of records. */
    STR,
    /** An element of the constant set P. */
    ATOM,
    /** An integer, or {@code CHOOSE v : v \notin Int}. */
    INT_OR_NONE,
    /** An integer, or the string "nil". */
    INT_OR_NIL,
    /** {@code [kind |-> "a", n |-> Int]} or {@code [kind |-> "b", ok |-> BOOLEAN]}. */
    MESSAGE
  }

  record SetOf(Type element) implements Type {}

  record SeqOf(Type element) implements Type {}

  /** A function on any finite set of keys. */
  record Fn(Type key, Type value) implements Type {}

  record Bag(Type element) implements Type {}

  record Pair(Type first, Type second) implements Type {}

  /** A record with the fields a and b. */
  record Rec(Type a, Type b) implements Type {}

  /** A record with the field a, which may have the field b too. */
  record Mixed(Type a, Type b) implements Type {}

  default List<Type> arguments() {
    if (this instanceof SetOf set) {
      return List.of(set.element());
    } else if (this instanceof SeqOf seq) {
      return List.of(seq.element());
    } else if (this instanceof Bag bag) {
      return List.of(bag.element());
    } else if (this instanceof Fn fn) {
      return List.of(fn.key(), fn.value());
    } else if (this instanceof Pair pair) {
      return List.of(pair.first(), pair.second());
    } else if (this instanceof Mixed mixed) {
      return List.of(mixed.a(), mixed.b());
    }
    return this instanceof Rec rec ? List.of(rec.a(), rec.b()) : List.of();
  }

  /** This type and all those within it. */
  default List<Type> parts() {
    return Stream.concat(
            Stream.of(this), arguments().stream().flatMap(type -> type.parts().stream()))
        .toList();
  }
}
