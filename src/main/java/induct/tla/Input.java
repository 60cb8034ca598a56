package induct.tla;

import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.ExprPrinter;
import induct.spec.NotChecked;
import induct.spec.Source;
import induct.spec.Variable;
import java.util.List;

/**
 * All that was read from a module.
 *
 * @param claims one for each behaviour formula with a goal; empty when the module states no goal
 * @param lemmas the theorems whose conclusions the claims reach from other premises, or with
 *     another subscript, each as it is stated
 * @param notChecked all else that the module and its configurations state
 * @param provedOnTheWay the theorems about one state or step that the claims prove only as long as
 *     nothing is added to their invariants, as they are to be listed otherwise
 * @param expressions the translations of {@link Request#expressions}, which share their constants,
 *     variables and definitions with the claims
 * @param sources the text of each of the user's files that was read, the root module first
 * @param printer writes expressions of these claims as TLA+ for the root module
 * @param suggestions commands that would give the module a goal, if it has none
 */
public record Input(
    String module,
    List<Claim> claims,
    List<Claim> lemmas,
    List<NotChecked> notChecked,
    List<NotChecked> provedOnTheWay,
    List<Constant> constants,
    List<Variable> variables,
    List<Expr> expressions,
    List<Source> sources,
    ExprPrinter printer,
    List<String> suggestions) {}
