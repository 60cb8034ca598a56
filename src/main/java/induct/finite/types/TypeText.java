package induct.finite.types;

import induct.finite.types.Type.Part;
import induct.finite.types.Type.Trait;
import induct.spec.Constant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes the set that a type suggests, for an assumption to propose. */
public final class TypeText {
  private static final int MAX_DEPTH = 4;

  private final Types types;
  private final Set<Constant> carriers;

  private TypeText(Types types, Set<Constant> carriers) {
    this.types = types;
    this.carriers = carriers;
  }

  /** Empty when some part of the type is unknown. */
  public static Optional<String> of(Type type, Types types, Set<Constant> carriers) {
    return new TypeText(types, carriers).text(type, 0);
  }

  private Optional<String> text(Type type, int depth) {
    Function<Part, Optional<String>> part =
        which -> type.known(which).flatMap(inner -> text(inner, depth + 1));
    List<String> sets =
        carriers.stream()
            .filter(set -> types.of(set).known(Part.MEMBER).equals(Optional.of(type)))
            .map(Constant::name)
            .toList();
    if (depth > MAX_DEPTH) {
      return Optional.empty();
    } else if (!sets.isEmpty()) {
      return Optional.of(sets.size() == 1 ? sets.get(0) : "(" + String.join(" \\cup ", sets) + ")");
    } else if (type.known(Part.MEMBER).isPresent()) {
      return part.apply(Part.MEMBER).map(members -> "SUBSET " + members);
    } else if (type.has(Trait.SEQUENCE)) {
      return part.apply(Part.RESULT).map(items -> "Seq(" + items + ")");
    } else if (type.isCompound()) {
      return part.apply(Part.KEY)
          .flatMap(
              keys -> part.apply(Part.RESULT).map(results -> "[" + keys + " -> " + results + "]"));
    } else if (type.has(Trait.NUMBER)) {
      return Optional.of("Nat");
    }
    return type.has(Trait.BOOLEAN) ? Optional.of("BOOLEAN") : Optional.empty();
  }
}
