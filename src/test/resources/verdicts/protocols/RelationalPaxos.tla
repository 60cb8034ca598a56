---- MODULE RelationalPaxos ----
\* expect: proved
\* Paxos over relations, with rounds and quorums known only through axioms.
CONSTANTS Node, Value, Quorum, Round, none, le, member
AXIOM none \in Round
AXIOM \A x \in Round : <<x, x>> \in le
AXIOM \A x, y, z \in Round : <<x, y>> \in le /\ <<y, z>> \in le => <<x, z>> \in le
AXIOM \A x, y \in Round : <<x, y>> \in le /\ <<y, x>> \in le => x = y
AXIOM \A x, y \in Round : <<x, y>> \in le \/ <<y, x>> \in le
AXIOM \A p, q \in Quorum : \E n \in Node : <<n, p>> \in member /\ <<n, q>> \in member
VARIABLES oneA, oneB, left, proposal, vote, decision
vars == <<oneA, oneB, left, proposal, vote, decision>>
Le(x, y) == <<x, y>> \in le
Init == oneA = {} /\ oneB = {} /\ left = {} /\ proposal = {} /\ vote = {} /\ decision = {}
Start(r) == r # none /\ oneA' = oneA \cup {r} /\ UNCHANGED <<oneB, left, proposal, vote, decision>>
Join(n, r) == /\ r # none /\ r \in oneA /\ <<n, r>> \notin left
              /\ oneB' = oneB \cup {<<n, r>>}
              /\ left' = left \cup {<<n, s>> : s \in {s \in Round : ~Le(r, s)}}
              /\ UNCHANGED <<oneA, proposal, vote, decision>>
Propose(r, q, top, v) ==
  /\ r # none /\ \A w \in Value : <<r, w>> \notin proposal
  /\ \A n \in Node : <<n, q>> \in member => <<n, r>> \in oneB
  /\ \/ top = none /\ \A n \in Node, s \in Round, w \in Value : ~(<<n, q>> \in member /\ ~Le(r, s) /\ <<n, s, w>> \in vote)
     \/ /\ top # none /\ \E n \in Node : <<n, q>> \in member /\ ~Le(r, top) /\ <<n, top, v>> \in vote
        /\ \A n \in Node, s \in Round, w \in Value : <<n, q>> \in member /\ ~Le(r, s) /\ <<n, s, w>> \in vote => Le(s, top)
  /\ proposal' = proposal \cup {<<r, v>>}
  /\ UNCHANGED <<oneA, oneB, left, vote, decision>>
Vote(n, r, v) == /\ r # none /\ <<n, r>> \notin left /\ <<r, v>> \in proposal
                 /\ vote' = vote \cup {<<n, r, v>>} /\ UNCHANGED <<oneA, oneB, left, proposal, decision>>
Decide(n, r, v, q) == /\ r # none /\ \A m \in Node : <<m, q>> \in member => <<m, r, v>> \in vote
                      /\ decision' = decision \cup {<<n, r, v>>} /\ UNCHANGED <<oneA, oneB, left, proposal, vote>>
Next == \E n \in Node, r, top \in Round, v \in Value, q \in Quorum :
          Start(r) \/ Join(n, r) \/ Propose(r, q, top, v) \/ Vote(n, r, v) \/ Decide(n, r, v, q)
Spec == Init /\ [][Next]_vars
TypeOK == /\ oneA \subseteq Round /\ oneB \subseteq Node \X Round /\ left \subseteq Node \X Round
          /\ proposal \subseteq Round \X Value /\ vote \subseteq Node \X Round \X Value
          /\ decision \subseteq Node \X Round \X Value
Agreement == \A a, b \in decision : a[3] = b[3]
OneProposal == \A r \in Round, v, w \in Value : <<r, v>> \in proposal /\ <<r, w>> \in proposal => v = w
VotesAreProposed == \A n \in Node, r \in Round, v \in Value : <<n, r, v>> \in vote => <<r, v>> \in proposal
Backed == \A r \in Round, v \in Value : (\E n \in Node : <<n, r, v>> \in decision) => \E q \in Quorum : \A n \in Node : <<n, q>> \in member => <<n, r, v>> \in vote
NoVoteInNone == \A n \in Node, v \in Value : <<n, none, v>> \notin vote
JoinLeaves == \A n \in Node, r, s \in Round : <<n, s>> \in oneB /\ ~Le(s, r) => <<n, r>> \in left
Choosable == \A r, s \in Round, v, w \in Value, q \in Quorum :
  ~Le(s, r) /\ <<s, w>> \in proposal /\ v # w => \E n \in Node : <<n, q>> \in member /\ <<n, r>> \in left /\ <<n, r, v>> \notin vote
Inv == TypeOK /\ Agreement /\ OneProposal /\ VotesAreProposed /\ Backed /\ NoVoteInNone /\ JoinLeaves /\ Choosable
THEOREM Spec => []Inv
====
