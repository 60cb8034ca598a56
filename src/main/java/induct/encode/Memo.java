package induct.encode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers results together with the facts that they rely on. */
final class Memo<K, V> {
  private final Facts facts;
  private final Map<K, List<Facts.Reliant<V>>> entries = new HashMap<>();

  Memo(Facts facts) {
    this.facts = facts;
  }

  /** The first remembered result that is right under the facts in force, or else a new one. */
  V get(K key, Supplier<V> computation) {
    List<Facts.Reliant<V>> known = entries.computeIfAbsent(key, unused -> new ArrayList<>(1));
    for (Facts.Reliant<V> entry : known) {
      if (facts.reuse(entry)) {
        return entry.result();
      }
    }
    Facts.Reliant<V> entry = facts.track(computation);
    known.add(entry);
    return entry.result();
  }
}
