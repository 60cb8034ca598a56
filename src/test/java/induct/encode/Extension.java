package induct.encode;

import com.google.common.collect.Lists;
import induct.encode.core.Templates.Template;
import induct.encode.rules.Families.Family;
import induct.encode.shape.Layout;
import induct.logic.Sort;
import induct.logic.Term.Var;
import induct.testing.Element;
import induct.testing.Structure;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The members of a described set in a structure, found by trying every candidate. */
record Extension(Map<Element, Member> members) {
  /** The layout that a member has, whether it is at the edge of the range, and its weight. */
  record Member(int layout, boolean atEdge, long weight) {}

  static Extension of(Structure structure, Family family, List<Element> arguments) {
    Template template = family.template();
    List<Layout> layouts = family.shape().layouts();
    Map<Var, Element> scope = scope(template, arguments);
    Map<Element, Member> members = new LinkedHashMap<>();
    int offset = 0;
    for (int i = 0; i < layouts.size(); i++) {
      List<Sort> sorts = layouts.get(i).sorts();
      for (List<Element> leaves :
          Lists.cartesianProduct(sorts.stream().map(structure::range).toList())) {
        for (int leaf = 0; leaf < leaves.size(); leaf++) {
          scope.put(template.own().get(offset + leaf), leaves.get(leaf));
        }
        if (structure.holds(template.bodies().get(i), scope)) {
          long weight =
              template.bodies().size() > layouts.size()
                  ? structure.value(template.bodies().get(layouts.size() + i), scope).number()
                  : 1;
          members.put(
              assemble(structure, layouts.get(i), leaves.iterator()),
              new Member(i, leaves.stream().anyMatch(SmallValues::isAtEdge), weight));
        }
      }
      offset += sorts.size();
    }
    return new Extension(members);
  }

  /** The parameters of the template, bound to the first of the arguments. */
  static Map<Var, Element> scope(Template template, List<Element> arguments) {
    Map<Var, Element> scope = new HashMap<>();
    template.parameters().forEach(parameter -> scope.put(parameter, arguments.get(scope.size())));
    return scope;
  }

  private static Element assemble(Structure structure, Layout layout, Iterator<Element> leaves) {
    if (layout instanceof Layout.Fields fields) {
      Map<Element, Element> entries = new LinkedHashMap<>();
      for (int i = 0; i < fields.parts().size(); i++) {
        entries.put(
            structure.value(fields.keys().terms().get(i), Map.of()),
            assemble(structure, fields.parts().get(i), leaves));
      }
      return new Element.Table(entries);
    }
    return layout instanceof Layout.Tag tag ? new Element.Str(tag.text()) : leaves.next();
  }

  boolean isFinite() {
    return members.values().stream().noneMatch(Member::atEdge);
  }

  /** The sum of the weights, which is the size where there are none; nothing if it is infinite. */
  Optional<Element> total() {
    return isFinite()
        ? Optional.of(Element.of(members.values().stream().mapToLong(Member::weight).sum()))
        : Optional.empty();
  }

  /** What is in this set, and in the other or not. */
  Extension restricted(Extension other, boolean inside) {
    Map<Element, Member> kept = new LinkedHashMap<>(members);
    kept.keySet().removeIf(member -> other.members.containsKey(member) != inside);
    return new Extension(kept);
  }

  List<Element> ascending() {
    return members.keySet().stream().sorted(Comparator.comparing(Element::number)).toList();
  }
}
