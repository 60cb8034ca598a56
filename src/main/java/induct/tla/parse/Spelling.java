package induct.tla.parse;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that the user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** A question that names the nearest candidate, and a space; or nothing when none is near. */
  public static String suggestion(String name, Collection<String> candidates) {
    String nearest = "";
    int best = name.length() / 3 + 2;
    for (String candidate : candidates) {
      boolean qualified = candidate.endsWith("!" + name);
      int distance =
          qualified
              ? 1
              : distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < Math.min(best, name.length()) && !candidate.equals(name)) {
        best = distance;
        nearest = candidate;
      }
    }
    return nearest.isEmpty() ? "" : "Did you mean " + nearest + "? ";
  }

  /** Insertions, deletions, replacements and swaps of neighbours each count one. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
