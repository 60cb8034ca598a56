---------------------------- MODULE RaftElection ----------------------------
\* expect: proved
\* Leader election in the manner of Raft: at most one leader in each term.
EXTENDS Naturals, FiniteSets

\* The set of server ids.
CONSTANTS Server

\* Server states, and a value that is no server.
CONSTANTS Follower, Candidate, Leader, Nil

ASSUME IsFiniteSet(Server)
ASSUME Nil \notin Server
ASSUME Follower /= Candidate /\ Follower /= Leader /\ Candidate /= Leader

VARIABLES currentTerm, state, votedFor
serverVars == <<currentTerm, state, votedFor>>

VARIABLE votesGranted
VARIABLE messages

vars == <<serverVars, votesGranted, messages>>

Quorum == {Q \in SUBSET(Server) : Cardinality(Q) * 2 > Cardinality(Server)}

Send(m) == messages' = messages \cup {m}

Grant(from, to, term) ==
    [mtype |-> "Response", mterm |-> term, msource |-> from, mdest |-> to, mgranted |-> TRUE]

Init == /\ currentTerm  = [i \in Server |-> 1]
        /\ state        = [i \in Server |-> Follower]
        /\ votedFor     = [i \in Server |-> Nil]
        /\ votesGranted = [i \in Server |-> {}]
        /\ messages     = {}

Timeout(i) ==
    /\ state[i] \in {Follower, Candidate}
    /\ state' = [state EXCEPT ![i] = Candidate]
    /\ currentTerm' = [currentTerm EXCEPT ![i] = currentTerm[i] + 1]
    /\ votedFor' = [votedFor EXCEPT ![i] = Nil]
    /\ votesGranted' = [votesGranted EXCEPT ![i] = {}]
    /\ Send([mtype |-> "Request", mterm |-> currentTerm'[i], msource |-> i])

BecomeLeader(i) ==
    /\ state[i] = Candidate
    /\ votesGranted[i] \in Quorum
    /\ state' = [state EXCEPT ![i] = Leader]
    /\ UNCHANGED <<currentTerm, votedFor, votesGranted, messages>>

UpdateTerm(i, m) ==
    /\ m.mterm > currentTerm[i]
    /\ currentTerm' = [currentTerm EXCEPT ![i] = m.mterm]
    /\ state' = [state EXCEPT ![i] = Follower]
    /\ votedFor' = [votedFor EXCEPT ![i] = Nil]
    /\ votesGranted' = [votesGranted EXCEPT ![i] = {}]
    /\ UNCHANGED messages

HandleRequest(i, m) ==
    LET j == m.msource
        grant == m.mterm = currentTerm[i] /\ votedFor[i] \in {Nil, j}
    IN /\ m.mtype = "Request"
       /\ m.mterm <= currentTerm[i]
       /\ \/ grant  /\ votedFor' = [votedFor EXCEPT ![i] = j]
          \/ ~grant /\ UNCHANGED votedFor
       /\ Send([Grant(i, j, currentTerm[i]) EXCEPT !.mgranted = grant])
       /\ UNCHANGED <<currentTerm, state, votesGranted>>

HandleResponse(i, m) ==
    /\ m.mtype = "Response"
    /\ m.mdest = i /\ m.mterm = currentTerm[i] /\ m.mgranted
    /\ votesGranted' = [votesGranted EXCEPT ![i] = @ \cup {m.msource}]
    /\ UNCHANGED <<serverVars, messages>>

Receive(i, m) == UpdateTerm(i, m) \/ HandleRequest(i, m) \/ HandleResponse(i, m)

Next == \E i \in Server : \/ Timeout(i)
                          \/ BecomeLeader(i)
                          \/ \E m \in messages : Receive(i, m)

Spec == Init /\ [][Next]_vars

Message == [mtype : {"Request"}, mterm : Nat, msource : Server] \cup
           [mtype : {"Response"}, mterm : Nat, msource : Server, mdest : Server, mgranted : BOOLEAN]

TypeOK == /\ currentTerm \in [Server -> Nat]
          /\ state \in [Server -> {Follower, Candidate, Leader}]
          /\ votedFor \in [Server -> Server \cup {Nil}]
          /\ votesGranted \in [Server -> SUBSET Server]
          /\ messages \subseteq Message

Grants == {m \in messages : m.mtype = "Response" /\ m.mgranted}

GrantsAreRemembered ==
    \A m \in Grants : /\ m.mterm <= currentTerm[m.msource]
                      /\ m.mterm = currentTerm[m.msource] => votedFor[m.msource] = m.mdest

OneGrantPerTerm ==
    \A m, n \in Grants : m.msource = n.msource /\ m.mterm = n.mterm => m.mdest = n.mdest

VotesWereGranted ==
    \A i \in Server : \A j \in votesGranted[i] : Grant(j, i, currentTerm[i]) \in messages

LeaderHasQuorum == \A i \in Server : state[i] = Leader => votesGranted[i] \in Quorum

Inv == TypeOK /\ GrantsAreRemembered /\ OneGrantPerTerm /\ VotesWereGranted /\ LeaderHasQuorum

ElectionSafety ==
    \A i, j \in Server :
        state[i] = Leader /\ state[j] = Leader /\ currentTerm[i] = currentTerm[j] => i = j

THEOREM Spec => []Inv
THEOREM Spec => []ElectionSafety
=============================================================================
