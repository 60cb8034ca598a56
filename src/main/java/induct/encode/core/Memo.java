package induct.encode.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A memo table for results that depend on the path condition. */
public final class Memo<K, V> {
  /** A result, and the hypotheses under which it was computed. */
  private record Entry<V>(PathCondition.Tracked<V> found, PathCondition.Scope hypotheses) {}

  private final PathCondition path;
  private final Map<K, List<Entry<V>>> entries = new HashMap<>();

  public Memo(PathCondition path) {
    this.path = path;
  }

  /**
   * A remembered result that is right on the present path, or else a new one. The key must
   * determine all that the computation reads but the path condition.
   *
   * <p>An entry is taken only if the conditions that it used hold here: {@code f[x]} from under
   * {@code x \in DOMAIN f} is not reused in the ELSE branch. Its hypotheses must be in force too,
   * since the {@linkplain Axioms#note notes} that its computation made are stated only under those.
   */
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
