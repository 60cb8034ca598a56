-------------------------- MODULE BacktickInString --------------------------
\* A string ends at its closing quote, also between a backtick and an apostrophe.
\* expect: proved
\* near miss: Len(marks) = 2 ~> Len(marks) = 1
EXTENDS Sequences
VARIABLE marks

Init == marks = <<"`", "'">>
Next == marks' = <<marks[1], "a`b">>
Spec == Init /\ [][Next]_marks

Inv == marks \in Seq(STRING) /\ Len(marks) = 2 /\ marks[1] = "`" /\ marks[1] # "x"

THEOREM Spec => []Inv
=============================================================================
