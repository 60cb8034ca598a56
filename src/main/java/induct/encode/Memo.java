package induct.encode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers results together with the facts that they rely on. */
final class Memo<K, V> {
  /** The notes that went with a result are in force only under the hypotheses of its time. */
  private record Entry<V>(Facts.Reliant<V> found, Facts.Scope hypotheses) {}

  private final Facts facts;
  private final Map<K, List<Entry<V>>> entries = new HashMap<>();

  Memo(Facts facts) {
    this.facts = facts;
  }

  /** The first remembered result that is right under the facts in force, or else a new one. */
  V get(K key, Supplier<V> computation) {
    List<Entry<V>> known = entries.computeIfAbsent(key, unused -> new ArrayList<>(1));
    for (Entry<V> entry : known) {
      if (facts.scope().isWithin(entry.hypotheses()) && facts.reuse(entry.found())) {
        return entry.found().result();
      }
    }
    Facts.Reliant<V> found = facts.track(computation);
    known.add(new Entry<>(found, facts.scope().hypotheses()));
    return found.result();
  }
}
