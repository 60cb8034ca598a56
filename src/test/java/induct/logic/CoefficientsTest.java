package induct.logic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CoefficientsTest {
  private final Term a = Terms.constant("a", Sort.INT);
  private final Term b = Terms.constant("b", Sort.INT);

  @Test
  void partsThatCancelGo() {
    assertThat(Coefficients.reduced(Terms.minus(Terms.plus(Terms.plus(a, b), 2), a)))
        .isEqualTo(Terms.plus(b, 2));
  }

  @Test
  void aSumThatSharesItsPartsIsNotWalkedAsATree() {
    Term doubled = a;
    for (int i = 0; i < 80; i++) {
      doubled = Terms.plus(doubled, doubled);
    }
    assertThat(Coefficients.reduced(doubled).equals(doubled)).isTrue();
  }
}
