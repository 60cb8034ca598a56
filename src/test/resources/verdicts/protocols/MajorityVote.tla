---------------------------- MODULE MajorityVote ----------------------------
\* expect: proved
\* One round of voting, won by more than half of the N voters.
EXTENDS Naturals, FiniteSets
CONSTANTS N, Candidates
ASSUME N \in Nat

Voters == 1..N
None == CHOOSE c : c \notin Candidates

VARIABLES ballot, elected

Tally(c) == Cardinality({v \in Voters : ballot[v] = c})

Init == ballot = [v \in Voters |-> None] /\ elected = {}

Vote(v, c) == ballot[v] = None /\ ballot' = [ballot EXCEPT ![v] = c] /\ UNCHANGED elected

Declare(c) == 2 * Tally(c) > N /\ elected' = elected \cup {c} /\ UNCHANGED ballot

Next == \E c \in Candidates : Declare(c) \/ \E v \in Voters : Vote(v, c)

Spec == Init /\ [][Next]_<<ballot, elected>>

TypeOK == ballot \in [Voters -> Candidates \cup {None}] /\ elected \subseteq Candidates
Inv == TypeOK /\ \A c \in elected : 2 * Tally(c) > N
OneWinner == IsFiniteSet(elected) /\ Cardinality(elected) <= 1

THEOREM Spec => []Inv
THEOREM Spec => []OneWinner
=============================================================================
