---- MODULE Cell ----
\* The generated specs instantiate this module. Its names are those of their own variables.
EXTENDS Integers
CONSTANT Step
VARIABLES x, y
Same == x = y
Pick(first) == IF first THEN x ELSE y
Weighted == x + Step * y
Copy == x' = y
====
