-------------------------------- MODULE Bank --------------------------------
\* expect: proved
\* Transfers in two steps neither make nor lose money.
EXTENDS Integers, FiniteSets, Functions

CONSTANTS Accounts, Opening
ASSUME IsFiniteSet(Accounts)
ASSUME Opening \in [Accounts -> Nat]

VARIABLES balance, incoming

Sum(f) == FoldFunction(LAMBDA x, total : x + total, 0, f)

Init == /\ balance = Opening
        /\ incoming = [a \in Accounts |-> 0]

Debit(from, to) ==
  \E amount \in 1..balance[from] :
    /\ balance' = [balance EXCEPT ![from] = @ - amount]
    /\ incoming' = [incoming EXCEPT ![to] = @ + amount]

Credit(a) ==
  /\ balance' = [balance EXCEPT ![a] = @ + incoming[a]]
  /\ incoming' = [incoming EXCEPT ![a] = 0]

Next == \E a \in Accounts : Credit(a) \/ \E b \in Accounts \ {a} : Debit(a, b)

Spec == Init /\ [][Next]_<<balance, incoming>>

TypeOK == balance \in [Accounts -> Nat] /\ incoming \in [Accounts -> Nat]

Conserved == Sum(balance) + Sum(incoming) = Sum(Opening)

Inv == TypeOK /\ Conserved

NobodyHasMoreThanAll == \A a \in Accounts : balance[a] <= Sum(Opening)

THEOREM Spec => []Inv
THEOREM Spec => []NobodyHasMoreThanAll
=============================================================================
