package induct.api;

import induct.report.Checked;
import induct.spec.InputException;
import induct.spec.NotChecked;
import induct.verify.Verdict;
import java.util.List;

/**
 * What a check found. The classes of {@link induct.report} render the claims.
 *
 * @param claims one for each claim of each module that could be read, and for each lemma that is
 *     false
 * @param errors why the other modules could not be read, or that there was no goal at all
 * @param cancelled whether the check was stopped before its end
 */
public record Findings(List<Checked> claims, List<InputException> errors, boolean cancelled) {
  public Findings {
    claims = List.copyOf(claims);
    errors = List.copyOf(errors);
  }

  /** What the input states and the check left out. It has no bearing on the verdict. */
  public List<NotChecked> notChecked() {
    return claims.stream().flatMap(claim -> claim.notChecked().stream()).toList();
  }

  /** The worst verdict. It is {@code PROVED} only if everything was read, checked and proved. */
  public Verdict verdict() {
    Verdict worst = claims.isEmpty() ? Verdict.UNKNOWN : Checked.worst(claims);
    return worst == Verdict.PROVED && (cancelled || !errors.isEmpty()) ? Verdict.UNKNOWN : worst;
  }
}
