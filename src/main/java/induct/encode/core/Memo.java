package induct.encode.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers results together with the facts that they rely on. */
public final class Memo<K, V> {
  /** The notes that went with a result are in force only under the hypotheses of its time. */
  private record Entry<V>(PathCondition.Tracked<V> found, PathCondition.Scope hypotheses) {}

  private final PathCondition path;
  private final Map<K, List<Entry<V>>> entries = new HashMap<>();

  public Memo(PathCondition path) {
    this.path = path;
  }

  /** The first remembered result that is right under the facts in force, or else a new one. */
  public V get(K key, Supplier<V> computation) {
    List<Entry<V>> known = entries.computeIfAbsent(key, unused -> new ArrayList<>(1));
    for (Entry<V> entry : known) {
      if (path.scope().isWithin(entry.hypotheses()) && path.reuse(entry.found())) {
        return entry.found().result();
      }
    }
    PathCondition.Tracked<V> found = path.track(computation);
    known.add(new Entry<>(found, path.scope().hypotheses()));
    return found.result();
  }
}
